import { identityOf } from "../../util/cache";
import { InputError } from "../../util/errors";
import { resolveName, suggestion } from "../../util/suggest";
import { listed } from "../../util/wording";
import type { ProseRule } from "../../model/recipe";
import { cellAt, cellText, columnOf, type Column, type Table } from "../../model/table";
import { loneTerms, termFiller } from "../../graph/terms";
import { LANGUAGES, type Language } from "../../text/stop-words";
import { chooseTerms, rankText } from "../../text/terms/terms";
import type { Builder } from "./builder";

function languageNamed(name: string): Language {
  const found = resolveName(name, LANGUAGES);
  if (found === undefined) throw new InputError(`There are no stop words for "${name}".${suggestion(name, LANGUAGES)}`);
  return found as Language;
}

/** A row that a step has filtered out keeps its number, and has no text. */
function* textsOf({ rowCount, kept }: Table, column: Column) {
  for (let row = 0; row < rowCount; row++) yield kept?.[row] === 0 ? "" : cellText(cellAt(column, row));
}

/** The subject words and phrases of a column of prose, joined where they share passages. */
export const terms: Builder = {
  serves: ({ prose }) => prose?.for === "terms",

  prepare({ source, table, cache, notice, onProgress }) {
    const rule = source.model.prose as ProseRule<"terms">;
    const { languages = ["English"], keepWords = [] } = rule;
    const column = columnOf(table, rule.text);
    onProgress({ stage: "Finding the terms" });
    const text = cache.keep(
      ["terms", ...[column.cells, column.codes, table.kept].map(identityOf), languages, keepWords],
      () => rankText(textsOf(table, column), languages.map(languageNamed), keepWords),
    );
    const found = chooseTerms(text, rule);
    const missing = found.missing.map((word) => `“${word}”`);
    if (missing.length > 0) notice(`The text does not have ${listed(missing, { most: 5, word: "or" })}.`);
    const lone = source.model.nodes.length > 0 ? [] : loneTerms(found).map((label) => `“${label}”`);
    if (lone.length > 0)
      notice(
        `No other term shares a passage with ${listed(lone, { most: 5, word: "or" })}, which the graph leaves out.`,
      );
    const forms = new Map(found.labels.map((label, term) => [label, found.forms[term]]));
    return { fill: termFiller(found, rule.type, table), wordsOf: (label) => forms.get(label) ?? [] };
  },

  whyNoEdges: ({ model }, { name }) =>
    `${name} has too little prose in its column ${model.prose!.text}: no two words that recur share a passage. Choose another column or preset.`,
};
