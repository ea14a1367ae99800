import type { Source } from "../../model/recipe";
import { cellAt, cellText, columnOf, valuesOf, type Table } from "../../model/table";
import { counted, formatNumber } from "../../util/wording";
import { trioJoiner } from "../../graph/trios";
import { TEXT_COLUMN } from "../../read/formats/text";
import { SourceData } from "../../read/source-data";
import { readVectors } from "../../read/vector-file";
import { Corpus } from "../../text/vectors/corpus";
import { trainVectors } from "../../text/vectors/train";
import type { Vectors } from "../../text/vectors/vectors";
import { fileNamed } from "../../propose/sources/companions";
import type { Builder, SourceInputs } from "./builder";

const FEW_WORDS = 20_000;
export const USUAL_MIN_COUNT = 5;
/** Below about this many words, vectors say little about meaning. */
const ENOUGH_WORDS = 100_000;

export const lettersOf = ({ steps }: Source) =>
  (["ascii", "segmented"] as const).find((kind) => steps.some(({ letters }) => letters === kind)) ?? "any";

/** The vectors that weigh a source's trios: read from a file, or trained on its text and any background. */
async function vectorsFor({ source, table, files, trained, notice, onProgress }: SourceInputs): Promise<Vectors> {
  const rule = source.model.trios!;
  if (rule.vectors !== undefined) {
    onProgress({ stage: `Reading ${rule.vectors}` });
    const wanted = new Set(columnOf(table, rule.words).cells.flatMap(valuesOf));
    const vectors = await readVectors(fileNamed(files, rule.vectors), wanted);
    if (vectors.words.length < wanted.size)
      notice(
        `${rule.vectors} lacks ${formatNumber(wanted.size - vectors.words.length)} of ${counted(wanted.size, "word")}.`,
      );
    return vectors;
  }

  const corpus = new Corpus(lettersOf(source));
  const addAll = (texts: Table, name: string) => {
    const column = columnOf(texts, name);
    for (let row = 0; row < texts.rowCount; row++) corpus.add(cellText(cellAt(column, row)));
  };
  addAll(table, rule.text);
  for (const name of rule.background ?? [])
    addAll(
      (await SourceData.read([fileNamed(files, name)], { format: "text" }, () => true, onProgress)).table,
      TEXT_COLUMN,
    );

  const { length } = corpus.tokens;
  const minCount = rule.minCount ?? (length < FEW_WORDS ? 1 : USUAL_MIN_COUNT);
  if (length < ENOUGH_WORDS) {
    const lowered = minCount === 1 && rule.minCount === undefined ? ", so minCount falls to 1" : "";
    notice(
      `With ${counted(length, "word")}, the text is too short for useful word vectors${lowered}. Weights are rough: add background texts, or load ready vectors.`,
    );
  }
  const fingerprint = `${corpus.fingerprint}-${minCount}`;
  const known = trained?.find((vectors) => vectors.fingerprint === fingerprint);
  return (
    known ?? {
      ...trainVectors(corpus, minCount, (fraction) => onProgress({ stage: "Training word vectors", fraction })),
      fingerprint,
    }
  );
}

export const trios: Builder = {
  serves: (model) => model.trios !== undefined,

  async prepare(inputs) {
    const vectors = await vectorsFor(inputs);
    return { vectors, fill: (assembly) => trioJoiner(inputs.table, inputs.source.model.trios!, vectors, assembly) };
  },

  whyNoEdges({ model }, { name, scans }) {
    const { text, vectors } = model.trios!;
    if (vectors !== undefined)
      return `${name} has no three long words in a row whose first and last are in ${vectors}. Vectors serve only running text that is read for its words in a row.`;
    if (scans[0].options.format !== "text")
      return `${name} has no three long words in a row in its column ${text}. Choose another column or preset.`;
    return `${name} reads as running text, but has no three long words in a row. If it is a table or records, set its separator or recordLines.`;
  },
};
