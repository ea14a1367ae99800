import { flatMapped } from "../../util/arrays";
import { UsageError } from "../../util/errors";
import { columnOf, valuesOf } from "../../model/table";
import { allWordsOf, languagesOf } from "../../text/languages";
import { spread } from "../profile/column-profile";
import { chosenColumns } from "./columns";
import { documentColumn, type Preset, type Subject } from "./preset";
import { hasProse, passagesOf, splitting } from "./prose";

/** The starts of so many passages tell the language. */
const JUDGED = { passages: 300, letters: 400 };

function languagesIn(subject: Subject): string[] {
  const { cells } = columnOf(subject.sample, documentColumn(subject).name);
  const texts = flatMapped(spread(cells, JUDGED.passages), valuesOf).map((text) => text.slice(0, JUDGED.letters));
  return languagesOf(allWordsOf(texts, "segmented"));
}

export const terms: Preset = {
  name: "terms",
  title: "Terms: what the text is about",
  settings: {
    text: { title: "Text", takes: "column" },
    nodes: { title: "Columns to join to the terms", takes: "columns" },
  },

  // It fits less well than trios, which a command that names no preset has always given.
  fit({ sample, settings }) {
    if (settings.nodes !== undefined) return 9;
    return hasProse(sample) ? 0.3 : 0;
  },

  propose(subject) {
    const { text, steps, yearColumn } = passagesOf(subject);
    const own = chosenColumns(subject, "nodes") ?? [];
    if (own.some(({ name }) => name === documentColumn(subject).name))
      throw new UsageError(`The column ${text} holds the text, so it cannot also give nodes. Choose another column.`);
    return {
      steps: [...own.flatMap(splitting), ...steps],
      model: {
        nodes: own.map(({ name }) => ({ column: name, type: name })),
        edges: [],
        yearColumn,
        prose: { for: "terms", text, type: "Term", languages: languagesIn(subject) },
      },
    };
  },
};
