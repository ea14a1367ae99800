import { dateWords, daysOfUnit, unitOf, type DaySpan, type Grain } from "../model/days";

const MOST_TICKS = 12;
const STEPS: [Grain, number[]][] = [
  ["day", [1, 2, 7]],
  ["month", [1, 2, 3, 6]],
  ["year", [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 2e5]],
];

export interface Tick {
  /** The first day of what it names, and the day that its text is centred on. */
  day: number;
  textDay: number;
  text: string;
}

/** Round dates across a span, at a grain no finer than the rows have. A month or a year is named where it changes. */
export function ticksOf([first, last]: DaySpan, finest: Grain): Tick[] {
  const choices = STEPS.slice(STEPS.findIndex(([grain]) => grain === finest)).flatMap(([grain, steps]) =>
    steps.map((step) => ({
      grain,
      step,
      from: Math.ceil(unitOf(first, grain) / step),
      to: Math.floor(unitOf(last, grain) / step),
    })),
  );
  const { grain, step, from, to } = choices.find((each) => each.to - each.from < MOST_TICKS) ?? choices.at(-1)!;
  const units = Array.from({ length: to - from + 1 }, (_, at) => daysOfUnit((from + at) * step, grain));
  let year: string | undefined;
  return units.flatMap(([start, end]) => {
    // The name of a whole month or year stands over its middle.
    const textDay = step === 1 ? (Math.max(start, first) + Math.min(end, last) + 1) / 2 : start;
    if (textDay < first) return [];
    const words = dateWords(start, grain);
    const isSameYear = grain !== "year" && words.at(-1) === year;
    year = words.at(-1);
    return { day: start, textDay, text: (isSameYear ? words.slice(0, -1) : words).join(" ") };
  });
}
