import { derivation, documentColumn, type Preset } from "./preset";
import { presetColumns } from "./profile";
import { namedDate } from "./roles";

export const keywords: Preset = {
  name: "keywords",
  title: "Keywords that occur together",
  settings: { text: { title: "Documents", takes: "column" } },

  fit: ({ sample }) => (presetColumns(sample).some(({ meanWords }) => meanWords > 30) ? 1.5 : 0),

  propose(subject) {
    const text = documentColumn(subject);
    const others = presetColumns(subject.sample).filter((column) => column !== text);
    const date = namedDate(others) ?? others.find(({ header, years }) => /\bdate\b/.test(header) && years > 0.6);
    // A document with several dates, as arXiv's versions are, was written at the first.
    const years = date && derivation(subject.sample, "year", date.name, "Year", { pick: "earliest" });
    return {
      steps: years ? [years] : [],
      model: { nodes: [], edges: [], yearColumn: years?.as, keywords: { text: text.name, type: "Keyword" } },
    };
  },
};
