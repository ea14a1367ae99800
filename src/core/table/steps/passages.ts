import * as z from "zod";
import { groupBy, indices } from "../../util/arrays";
import { counted, listed } from "../../util/wording";
import { cellAt, cellText, type Column } from "../../model/table";
import { withoutBoilerplate, withoutTags } from "../../text/passages/boilerplate";
import { headingsOf } from "../../text/passages/headings";
import { joined, piecesOf, wordCount, type Passage } from "../../text/passages/lengths";
import { defineStep } from "../step";
import { fileNumbers } from "./file-name";

/** A text with no headings is divided into this many parts. */
const PARTS = 20;

const options = z.object({
  isRunningText: z
    .boolean()
    .default(true)
    .meta({ title: "The rows of a file are one text", description: "Otherwise each cell is a text of its own." }),
  minWords: z.int().min(1).default(60).meta({ title: "Fewest words" }),
  maxWords: z.int().min(10).default(250).meta({ title: "Most words" }),
  keepsBoilerplate: z.boolean().default(false).meta({ title: "Keep licences, contents, indexes and notices" }),
  partAs: z.string().min(1).optional().meta({ title: "Column for the number of the chapter or part" }),
  headingAs: z.string().min(1).optional().meta({ title: "Column for the chapter's heading" }),
});

interface Placed extends Passage {
  part: number;
  heading: string;
}

/** One text's passages. None runs over the end of a chapter, and what comes before the first chapter is part 0. */
function placed(paragraphs: readonly Passage[], { minWords, maxWords }: z.infer<typeof options>): Placed[] {
  const between = (from: number, to?: number) =>
    joined(
      paragraphs
        .slice(from, to)
        .flatMap(({ text, row }) => piecesOf(text, maxWords).map((own) => ({ text: own, row }))),
      minWords,
      maxWords,
    );
  const headings = headingsOf(paragraphs.map(({ text }) => text));
  if (headings.length === 0)
    return between(0).map((passage, at, { length }) => ({
      ...passage,
      part: 1 + Math.floor(at * Math.min(1, PARTS / length)),
      heading: "",
    }));
  return [{ end: 0, title: "" }, ...headings].flatMap(({ end, title }, part) =>
    between(end, headings.at(part)?.at).map((passage, _, { length }) => ({
      ...passage,
      // A title alone would make an empty first picture.
      part: part === 0 && length === 1 && wordCount(passage.text) < minWords ? 1 : part,
      heading: title,
    })),
  );
}

function columnOfTexts(name: string | undefined, texts: readonly string[]): Column[] {
  const known = new Map<string, number>();
  const codes = Uint32Array.from(texts, (text) => known.get(text) ?? known.set(text, known.size).get(text)!);
  return name === undefined ? [] : [{ name, codes, cells: [...known.keys()] }];
}

export const passages = defineStep({
  name: "passages",
  title: "Divide into passages",
  description: "Makes a row of each passage of a text, by joining short paragraphs and cutting long ones.",
  options,
  changesRows: true,
  needsAllRows: true,
  alsoMakes: ({ partAs, headingAs }) => [partAs, headingAs].filter((name) => name !== undefined),
  run({ table, column, notice }, chosen) {
    const files = fileNumbers(table);
    const rows = [...column.codes.keys()].filter((row) => table.kept?.[row] !== 0);
    const paragraphsAt = (row: number) => {
      const whole = cellText(cellAt(column, row)).trim();
      return (chosen.isRunningText ? [whole] : whole.split(/\s*\n\s*\n\s*/)).map((text) => ({ text, row }));
    };
    const kindsLeftOut = new Set<string>();
    let leftOut = 0;
    const found = [...groupBy(rows, (row) => (chosen.isRunningText ? files[row] : row)).values()].flatMap((own) => {
      const paragraphs = own.flatMap(paragraphsAt);
      if (chosen.keepsBoilerplate) return placed(paragraphs, chosen);
      const { left, kinds } = withoutBoilerplate(paragraphs.map(({ text }) => text));
      for (const kind of kinds) kindsLeftOut.add(kind);
      leftOut += paragraphs.length - left.length;
      return placed(
        left.map((at) => ({ ...paragraphs[at], text: withoutTags(paragraphs[at].text) })),
        chosen,
      );
    });
    if (leftOut > 0)
      notice(
        `${counted(leftOut, "paragraph is", "paragraphs are")} left out: ${listed([...kindsLeftOut], { most: 5 })}.`,
      );
    const [parts, headings] = [found.map(({ part }) => String(part)), found.map(({ heading }) => heading)];
    return {
      codes: indices(found.length),
      cells: found.map(({ text }) => text),
      others: [...columnOfTexts(chosen.partAs, parts), ...columnOfTexts(chosen.headingAs, headings)],
      origins: Uint32Array.from(found, ({ row }) => row),
    };
  },
});
