import { best } from "../../util/arrays";
import { capitalised } from "../naming";
import { ARTIST, DATE, END_WORDS, MAKER, NOT_THE_DATE, NOT_THE_NAME, TITLE } from "../profile/preset-lexicon";
import type { PresetColumn } from "./profile";

type Columns = readonly PresetColumn[];

/** The column whose header best fits: the word itself, then a header that holds it, with plain ones before nested. */
function byHeader(
  columns: Columns,
  suits: (column: PresetColumn) => boolean,
  pattern: string,
  isAboutOther: RegExp,
): PresetColumn | undefined {
  const exact = new RegExp(
    `^(all |object |work |primary |principal )?(${pattern})( s)?( text| name| display| display name)?$`,
  );
  const within = new RegExp(`\\b(${pattern})\\b`);
  const scoreOf = ({ name, header, filled }: PresetColumn) =>
    exact.test(header)
      ? 3 + filled
      : within.test(header) && !isAboutOther.test(header)
        ? 1 + filled - Number(name.includes(".")) / 2
        : -Infinity;
  // Telling whether a column suits may take a while, so the likeliest are asked first.
  return columns
    .filter((column) => within.test(column.header) && scoreOf(column) > -Infinity)
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .find(suits);
}

export const isText = (column: PresetColumn): boolean =>
  !column.isId && !column.isUrl && !column.isMeasure && column.numbers < 0.5;

const isDateLike = ({ years, meanWords, isId, isUrl, isMeasure }: PresetColumn) =>
  years > 0.6 && meanWords < 4.5 && !isId && !isUrl && !isMeasure;

/** A column whose values come up again and again. */
export const isCategory = (column: PresetColumn): boolean =>
  isText(column) &&
  !isDateLike(column) &&
  column.meanWords < 7 &&
  column.values.length > 1 &&
  column.uniqueness < (column.values.length < 20 ? 0.9 : 0.7);

export const namedTitle = (columns: Columns) =>
  byHeader(columns, (column) => !column.isId && !column.isUrl, TITLE, /\b(job|group|series|id|type|language)\b/);

export const namedMaker = (columns: Columns) => byHeader(columns, isText, MAKER, NOT_THE_NAME);

export const namesPeople = (column: PresetColumn): boolean => namedMaker([column]) !== undefined;

export function namedDate(columns: Columns): PresetColumn | undefined {
  const candidates = columns.filter(({ header }) => !/\bids?$/.test(header));
  return (
    byHeader(candidates, ({ years }) => years > 0.2, DATE, NOT_THE_DATE) ??
    candidates.find(({ header }) => /^(date|year)$/.test(header))
  );
}

export function dateOf(columns: Columns): PresetColumn | undefined {
  // Bare numbers with no header to vouch for them must nearly all be years.
  const isLikely = (column: PresetColumn) =>
    isDateLike(column) && (column.numbers < 0.9 || column.years > 0.9 || /\b(date|year)\b/.test(column.header));
  return (
    namedDate(columns) ??
    best(
      columns.filter(isLikely),
      ({ years, filled, header }) => years * filled - Number(NOT_THE_DATE.test(header)) / 2,
    )
  );
}

export const likelyMaker = (columns: Columns) =>
  best(
    columns.filter((column) => isText(column) && column.names > 0.6),
    ({ names, uniqueness, filled }) => names + filled - uniqueness / 2,
  );

export const likelyTitle = (columns: Columns) =>
  best(
    columns.filter(
      (column) =>
        isText(column) &&
        !isDateLike(column) &&
        column.brackets === 0 &&
        column.uniqueness > 0.5 &&
        column.meanWords < 15,
    ),
    ({ header, uniqueness, filled, meanWords }) =>
      Number(/^(name|work|artwork|object|caption)\b/.test(header)) + uniqueness + filled + Math.min(meanWords, 3) / 3,
  );

/** `Artist` where a header speaks of artists, else the header's own word, else `Person`. */
export function peopleType(column: PresetColumn, columns: Columns): string {
  const speaksOfArtists = ({ header }: PresetColumn) => new RegExp(`\\b(${ARTIST})\\b`).test(header);
  const [own] = new RegExp(`\\b(${MAKER})\\b`).exec(column.header) ?? [];
  if (speaksOfArtists(column) || (!own && columns.some(speaksOfArtists))) return "Artist";
  return own ? capitalised(own.replace(/s$/, "")) : "Person";
}

/** The column that gives each person a bracket. The fullest wins, since biographies are left out where unknown. */
export const bracketColumn = (columns: Columns) =>
  best(
    columns.filter(({ brackets }) => brackets > 0),
    ({ brackets }) => brackets,
  );

export interface Ends {
  source: PresetColumn;
  target: PresetColumn;
  /** The headers say outright that this is an edge table. */
  isCertain: boolean;
  /** What both headers have in common: "Country" for ORIGIN_COUNTRY_NAME and DEST_COUNTRY_NAME. */
  subject: string;
}

/** Two columns that name the two ends of an edge. */
export function endsOf(columns: Columns): Ends | undefined {
  const rest = ({ header }: PresetColumn, pattern: string) => {
    const word = new RegExp(`(?<![a-z])(${pattern})(?![a-z\\d])`);
    return word.test(header)
      ? header
          .replace(word, "")
          .replace(/\b(name|id|code|label)\b/g, "")
          .trim()
      : undefined;
  };
  const plainFirst = [...columns].sort((a, b) => a.header.length - b.header.length);
  for (const [from, to, isCertain] of END_WORDS) {
    for (const source of plainFirst) {
      const subject = rest(source, from);
      const target =
        subject === undefined ? undefined : plainFirst.find((other) => other !== source && rest(other, to) === subject);
      if (!target || subject === undefined || (from === "1|a" && /^(column|line|address|)$/.test(subject))) continue;
      // "From" and "To" are as often the ends of a period.
      if (!isCertain && (isDateLike(source) || source.isMeasure)) continue;
      return { source, target, isCertain: isCertain && subject === "", subject: capitalised(subject) };
    }
  }
  return undefined;
}
