// Each colour word's share of the rows through the years, as stacked bars.
import { total } from "../util/arrays";
import type { ColourWord } from "./style";
import { periodLabel, type Period } from "./periods";

export interface ColourShares {
  words: ColourWord[];
  /** `counts` is parallel to `words`. A bin with too few rows for a share has no counts. */
  bins: { period: Period; rows: number; counts: number[] }[];
  ticks: { year: number; at: number }[];
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(share < 0.01 ? 1 : 2))}%`;

/** A row may have several colour words, so a whole bar is no share of the rows, and can pass 100. */
export const perHundred = (rate: number): string => String(Number((100 * rate).toPrecision(2)));

/** Lengths are fractions of the chart, from its bottom left corner. `top` is the words for each row at its full height. */
export function stackedBars({ words, bins }: ColourShares) {
  const most = Math.max(...bins.map(({ rows, counts }) => total(counts) / (rows || 1)), 0.001);
  // A quarter of it is a round number too.
  const unit = 10 ** Math.floor(Math.log10(most));
  const top = unit * [1, 1.2, 1.6, 2, 2.4, 3.2, 4, 6, 8, 10].find((round) => round * unit >= most)!;
  const bars = bins.flatMap(({ period, rows, counts }, bin) =>
    counts.flatMap((count, at) => {
      const [y, height] = [total(counts.slice(0, at)), count].map((own) => own / rows / top);
      const title = `${words[at].word}, ${periodLabel(period)}: ${percent(count / rows)} of rows (${count} of ${rows})`;
      return count > 0
        ? { x: (bin + 0.06) / bins.length, width: 0.88 / bins.length, y, height, colour: words[at].colour, title }
        : [];
    }),
  );
  return { top, bars };
}
