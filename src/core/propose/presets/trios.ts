import type { Table } from "../../model/table";
import { TEXT_COLUMN } from "../../read/formats/text";
import { derivation, documentColumn, type Preset } from "./preset";
import { presetColumns } from "./profile";

export const isProse = ({ columns }: Table): boolean => columns.length === 1 && columns[0].name === TEXT_COLUMN;

export const trios: Preset = {
  name: "trios",
  title: "Words in a row, weighted by how alike they are",
  settings: { text: { title: "Text", takes: "column" } },

  fit({ sample }) {
    return isProse(sample) ? 6 : presetColumns(sample).some(({ meanWords }) => meanWords > 20) ? 0.4 : 0;
  },

  propose(subject) {
    const text = documentColumn(subject).name;
    const words = derivation(subject.sample, "words", text, "Word", { minLength: 5 });
    return { steps: [words], model: { nodes: [], edges: [], trios: { text, words: words.as, type: "Word" } } };
  },
};
