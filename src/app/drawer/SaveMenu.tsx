import { Download } from "lucide-react";
import { Button, Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import type { ListFormat } from "../state/workers";

export const SaveMenu = ({ onSave }: { onSave: (format: ListFormat) => unknown }) => (
  <MenuTrigger>
    <Button className="button square" aria-label="Save the table">
      <Download aria-hidden="true" />
    </Button>
    <Popover className="popover" placement="top end" offset={4}>
      <Menu>
        {(["csv", "xlsx"] as const).map((format) => (
          <MenuItem key={format} className="item" onAction={() => void onSave(format)}>
            {format === "csv" ? "As CSV" : "As an Excel workbook"}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  </MenuTrigger>
);
