import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from "react-aria-components";
import { useSummary } from "../state/store";
import { FigureDialog, type FigureFormat } from "./FigureDialog";
import { GraphFileDialog } from "./GraphFileDialog";
import { saveExport, saveProject, saveRecipe, saveSparkJob } from "./save";
import "./export.css";

type Entry = [name: string, hint: string, act: () => unknown];

export function ExportMenu() {
  const [dialog, setDialog] = useState<FigureFormat | "graph">();
  const vectors: Entry = ["Word vectors", "as .vec, for gensim", () => saveExport("vec")];
  const sections: Record<string, Entry[]> = {
    "What you see": [
      ["PNG", "an image with a legend", () => setDialog("png")],
      ["SVG", "for print, or to edit", () => setDialog("svg")],
      ["PDF", "for print, with real text", () => setDialog("pdf")],
      ["Web page", "interactive, to mail or embed", () => setDialog("html")],
      ["DOT", "for Graphviz and Gephi", () => saveExport("dot")],
    ],
    Data: [
      ["Graph file", "GEXF, JSON, CSV and more", () => setDialog("graph")],
      ...(useSummary().hasVectors ? [vectors] : []),
    ],
    "Your work": [
      ["Project", "everything, to open anywhere", saveProject],
      ["Recipe", "to do the same to another file", saveRecipe],
      ["Spark job", "to do the same on a cluster", saveSparkJob],
    ],
  };
  const close = () => setDialog(undefined);
  return (
    <>
      <MenuTrigger>
        <Button className="button primary">
          Export <ChevronDown aria-hidden="true" />
        </Button>
        <Popover className="popover" placement="bottom end" offset={4} containerPadding={12}>
          <Menu>
            {Object.entries(sections).map(([heading, entries]) => (
              <MenuSection key={heading}>
                <Header>{heading}</Header>
                {entries.map(([name, hint, act]) => (
                  <MenuItem key={name} className="item" textValue={name} onAction={() => void act()}>
                    <Text slot="label" className="name">
                      {name}
                    </Text>
                    <Text slot="description" className="muted">
                      {hint}
                    </Text>
                  </MenuItem>
                ))}
              </MenuSection>
            ))}
          </Menu>
        </Popover>
      </MenuTrigger>
      {dialog === "graph" ? (
        <GraphFileDialog onClose={close} />
      ) : (
        dialog && <FigureDialog format={dialog} onClose={close} />
      )}
    </>
  );
}
