// A better guess may give a type a better name. The words that a guess could have named it by still find it.
import type { TypeWords } from "../model/graph";
import type { Source } from "../model/recipe";
import { tableName } from "../model/source-name";
import { lineageOf } from "../table/lineage";
import { rowNoun, singular, typeOfHeader } from "./naming";
import { hintsOf, wordsOf } from "./profile/lexicon";

/** For each type, the words of its columns' headers, and the general names that it could have had. */
export function typeWordsOf(sources: readonly Source[]): TypeWords {
  const found = new Map<string, string[]>();
  for (const source of sources) {
    const { nodes, nodeTable } = source.model;
    const listed = nodeTable ? [{ type: nodeTable.type, column: nodeTable.labelColumn ?? nodeTable.idColumn }] : [];
    for (const { type, column } of [...nodes, ...listed]) {
      const { steps, headers } = lineageOf(source.steps, column);
      // The words of a title are not titles.
      if (steps.some(({ step }) => step === "words" || step === "year")) continue;
      const words = [column, ...headers].flatMap(wordsOf);
      const isShared = nodes.filter((rule) => rule.type === type).length > 1;
      const general = [
        (isShared || nodeTable?.type === type) && "node",
        isShared && hintsOf(words).has("place") && "place",
        steps.some(({ step }) => step === "names") && "person or organisation",
        typeOfHeader(column) === undefined && rowNoun(tableName(source)),
      ].flatMap((name) => (name ? wordsOf(name) : []));
      const forms = [...words, ...general].flatMap((word) => [word, singular(word), word.replace(/s$/, "")]);
      found.set(type, [...(found.get(type) ?? []), ...forms]);
    }
  }
  return found;
}
