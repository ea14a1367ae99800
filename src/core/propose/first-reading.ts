// The page reads a text for its terms, its names or its documents, where the command gives trios or keywords.
import { total } from "../util/arrays";
import type { ProseRule, Source } from "../model/recipe";
import { cellText, type Table } from "../model/table";
import { wordCount } from "../text/passages/lengths";
import { isStory } from "../text/passages/story";
import { proposeByPreset } from "./presets/apply";
import { isProse } from "./presets/trios";
import type { TableSample } from "./profile/table-profile";

/** Fewer documents than this make no map. */
const FEWEST_DOCUMENTS = 10;
/** Keywords are found without holding the documents, so they serve a table of any length. */
const MOST_DOCUMENTS = 100_000;
/** In a shorter text, hardly a word comes up twice. */
const FEWEST_WORDS = 300;

function readingFor({ preset, files }: Source, { sample, rowCount }: TableSample): ProseRule["for"] | undefined {
  if (preset === "keywords")
    return rowCount >= FEWEST_DOCUMENTS && rowCount <= MOST_DOCUMENTS ? "documents" : undefined;
  if (files.length >= FEWEST_DOCUMENTS) return "documents";
  const paragraphs = sample.columns[0].cells.map(cellText);
  if (total(paragraphs.map(wordCount)) < FEWEST_WORDS) return undefined;
  return isStory(paragraphs) ? "names" : "terms";
}

/** Whether most of many files are prose. The others are then notes or poems that only look like tables. */
export function isUnevenPile(drafts: readonly { files: readonly string[]; head: Table }[]): boolean {
  const counts = drafts.map(({ files }) => files.length);
  const texts = total(counts.filter((_, at) => isProse(drafts[at].head)));
  const areDocuments = drafts.every(({ files }) => files.every((name) => /\.(txt|md|pdf|docx|odt)$/i.test(name)));
  return drafts.length > 1 && areDocuments && texts >= FEWEST_DOCUMENTS && texts > total(counts) / 2;
}

/** The guessed sources, with each text read as `wanted`, or as suits it. */
export const withProseRead = (
  sources: readonly Source[],
  samples: readonly TableSample[],
  wanted: ProseRule["for"] | "as suits",
): Source[] =>
  sources.map((source, at) => {
    const { draft, sample } = samples[at];
    const isText = source.preset === "keywords" || (source.preset === "trios" && isProse(sample));
    const preset = !isText ? undefined : wanted === "as suits" ? readingFor(source, samples[at]) : wanted;
    return preset ? proposeByPreset([draft], [sample], { preset })[0] : source;
  });
