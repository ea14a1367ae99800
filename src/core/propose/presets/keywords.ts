import { documentColumn, type Preset } from "./preset";
import { presetColumns } from "./profile";
import { yearsOf } from "./prose";

export const keywords: Preset = {
  name: "keywords",
  title: "Keywords that occur together",
  settings: { text: { title: "Documents", takes: "column" } },

  fit: ({ sample }) => (presetColumns(sample).some(({ meanWords }) => meanWords > 30) ? 1.5 : 0),

  propose(subject) {
    const text = documentColumn(subject);
    const others = presetColumns(subject.sample).filter((column) => column !== text);
    const years = yearsOf(subject.sample, others);
    return {
      steps: years ? [years] : [],
      model: { nodes: [], edges: [], yearColumn: years?.as, keywords: { text: text.name, type: "Keyword" } },
    };
  },
};
