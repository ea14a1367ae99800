import { useState } from "react";
import { Button, Menu, MenuItem, MenuTrigger, Popover } from "react-aria-components";
import { useStore } from "../state/store";
import { MANUAL_LINK } from "./manual";
import { OfflineDialog } from "./OfflineDialog";

export function HelpMenu() {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <MenuTrigger>
        <Button className="plain">Help</Button>
        <Popover className="popover help-menu" placement="bottom end" offset={4} containerPadding={12}>
          <Menu>
            <MenuItem className="item" {...MANUAL_LINK}>
              Manual
            </MenuItem>
            <MenuItem className="item" onAction={() => useStore.setState({ showsShortcuts: true })}>
              Keyboard shortcuts
            </MenuItem>
            <MenuItem className="item" onAction={() => setAsking(true)}>
              Work offline
            </MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
      {isAsking && <OfflineDialog onClose={() => setAsking(false)} />}
    </>
  );
}
