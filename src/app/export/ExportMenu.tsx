import { ChevronDown } from "lucide-react";
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from "react-aria-components";
import { useSummary } from "../state/store";
import { saveExport, saveRecipe } from "./save";

type Entry = [name: string, hint: string, save: () => unknown];

const SECTIONS: Record<string, Entry[]> = {
  "What you see": [
    ["DOT", "for Graphviz and Gephi", () => saveExport("dot")],
    ["PNG", "an image with a legend", () => saveExport("png")],
    ["SVG", "for print, or to edit", () => saveExport("svg")],
  ],
  More: [
    ["The whole view", "all that the filters leave, as DOT", () => saveExport("dot", "view")],
    ["The whole graph", "as DOT", () => saveExport("dot", "graph")],
    ["Recipe", "to do the same to another file", saveRecipe],
  ],
};

const VECTORS: Entry = ["Word vectors", "as .vec, for gensim", () => saveExport("vec")];

export function ExportMenu() {
  const sections = useSummary().hasVectors ? { ...SECTIONS, More: [...SECTIONS.More, VECTORS] } : SECTIONS;
  return (
    <MenuTrigger>
      <Button className="button primary">
        Export <ChevronDown aria-hidden="true" />
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu>
          {Object.entries(sections).map(([heading, entries]) => (
            <MenuSection key={heading}>
              <Header>{heading}</Header>
              {entries.map(([name, hint, save]) => (
                <MenuItem key={name} className="item" textValue={name} onAction={() => void save()}>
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
  );
}
