import { UsageError } from "../../util/errors";
import type { Preset } from "./preset";
import { hasProse, passagesOf } from "./prose";

const FINDS = ["all", "listed"];

export const names: Preset = {
  name: "names",
  title: "People, places and organisations in a text",
  settings: { text: { title: "Text", takes: "column" }, find: { title: "Names to find", takes: FINDS } },

  // It fits any prose, but less well than trios, which the command gives when no preset is named.
  fit: ({ sample }) => (hasProse(sample) ? 0.001 : 0),

  propose(subject) {
    const { find = FINDS[0] } = subject.settings;
    if (!FINDS.includes(find)) throw new UsageError(`The setting find cannot be "${find}": expected all or listed.`);
    const { text, steps, yearColumn } = passagesOf(subject);
    const prose = { for: "names" as const, text, ...(find === "listed" && { onlyListed: true }) };
    return { steps, model: { nodes: [], edges: [], yearColumn, prose } };
  },
};
