import { plural } from "../../util/wording";
import { inLowerCase } from "../attribute";
import { keepEdges } from "../view";
import { defineFilter } from "./define";
import { few } from "./wording";

export const types = defineFilter({
  fields: (z) => ({ types: z.array(z.name).default([]) }),
  options: (z) => ({
    types: z
      .array(z.string())
      .describe("keep these types, as Artist,Year")
      .optional()
      .meta({ value: "types", written: "parted by commas" }),
  }),
  stage: "edges",
  off: { types: [] },
  chips: ({ types }) => [
    { label: `Only ${few(types)}`, subtitle: `Only ${few(types.map((type) => plural(inLowerCase(type))))}` },
  ],
  fromOptions: ({ types }, tools) => ({ types: types?.map((name) => tools.typeNamed(name)) }),
  renameTypes: ({ types }, rename) => ({ types: types.map(rename) }),
  fit: ({ types }, { hasType }) => ({ types: types.every(hasType) ? types : [] }),
  apply(view, { types }) {
    const { nodeTypes } = view.graph;
    // A group of several types has only the members whose types are kept.
    const isKept = view.graph.types.map(({ name, isMixed }) => isMixed ?? types.includes(name));
    return keepEdges(view, (source, target) => isKept[nodeTypes[source]] && isKept[nodeTypes[target]]);
  },
});
