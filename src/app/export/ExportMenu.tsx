import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from "react-aria-components";
import { isOfRows, isOfTable } from "../../core/model/corrections";
import { tableName } from "../../core/model/source-name";
import { useSummary } from "../state/store";
import { FigureDialog, type FigureFormat } from "./FigureDialog";
import { GraphFileDialog } from "./GraphFileDialog";
import { saveExport, saveList, saveProject, saveRecipe, saveSparkJob } from "./save";
import "./export.css";

type Entry = [name: string, hint: string, act: () => unknown];

export function ExportMenu() {
  const [dialog, setDialog] = useState<FigureFormat | "graph">();
  const vectors: Entry = ["Word vectors", "as .vec, for gensim", () => saveExport("vec")];
  const { sources, corrections = [] } = useSummary().recipe;
  const tables = sources.flatMap((source, at): Entry[] => {
    const save = () => saveList("correctedTable", { source: at });
    if (source.rows) return [["Rows by hand", "the nodes and edges that you added", save]];
    const isCorrected = corrections.some((each) => isOfRows(each) && isOfTable(each, source));
    return isCorrected ? [[`Corrected table: ${tableName(source)}`, "as CSV", save]] : [];
  });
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
      ...tables,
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
