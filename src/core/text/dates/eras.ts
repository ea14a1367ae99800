// Years that name their era or calendar. Every pattern expects single spaces, and repeats nothing without a bound.

const LONGEST_SHORT_RANGE = 50;

/** A pattern for any of the abbreviations separated by `|`, each with or without its dots and spaces. */
const spellings = (list: string): string =>
  list.replace(/\. ?| /g, (gap) => (gap === " " ? " ?" : String.raw`\.? ?`)).replace(/ \?(?=\||$)/g, "");

export const DASH = String.raw` ?(?:[-–—‐‑~〜/]|to) ?`;
const THROUGH = `(?:${DASH}| (?:bis|à|a|al|tot|and|or|und|et|y|e|и) )(?:ca?\\. ?)?`;
const NUMBER = String.raw`\d{1,3}(?:,\d{3}){1,2}|\d{2,3}[. ]000|\d{1,3}\.\d00|\d{1,6}`;
/** Scripts without spaces have no word boundaries to look for. */
const LETTER = "[a-zà-ɏͰ-ԯא-תء-ي]";

const BEFORE_EITHER_SIDE = "B.C.E.|B.C.|M.Ö.|İ.Ö.|Kr. e.|ق.م.|ईसा पूर्व|ई.पू.";
// Finnish eKr. is before Christ, and Swedish e.Kr. after.
const BEFORE_LAST = `${BEFORE_EITHER_SIDE}|cal B.C.|before Christ|v. Chr.|vor Chr.|vor Christus|voor Chr.|voor Christus|v.u.Z.|v.d.Z.|v.C.|av. J.-? C.|avant J.-? C.|avant Jésus-Christ|av. n. è.|avant notre ère|a.C.|a. de C.|a. de J.C.|antes de Cristo|avanti Cristo|a.e.c.|a.n.e.|a. Chr.|f.Kr.|f.v.t.|eKr|eaa|p.n.e.|př. n. l.|př. Kr.|pred Kr.|pr. Kr.|pr. n. e.|î.Hr.|î.e.n.|до н.[эе].|до нашей эры|до Р.Х.|пр.н.е.|пр.Хр.|п.н.е.|π.Χ.|SM|TCN|قبل الميلاد|לפנה["״]ס`;
const BEFORE_FIRST = `${BEFORE_EITHER_SIDE}|公元前|西元前|紀元前|纪元前|前|기원전`;
const AFTER_LAST = "A.D.|C.E.|n. Chr.|apr?. J.-? C.|d.C.|e.Kr.|jKr|н.[эе].|μ.Χ.";

export const SAYS_BEFORE = new RegExp(
  `(?<!${LETTER})(?:${spellings(`${BEFORE_LAST}|${BEFORE_FIRST}`).replace("|前|", "|前(?=\\d)|")})(?!${LETTER})`,
  "i",
);

interface Era {
  /** Its marks that follow a year, and those that go before one. */
  last?: string;
  first?: string;
  /** For another calendar, the Gregorian year that overlaps most with its year. */
  toCE?: (year: number) => number;
  isBefore?: boolean;
  /** Before this year, its mark more likely means something else: Belgium, or a degree. */
  least?: number;
}

const from = (offset: number) => (year: number) => year + offset;

const ERAS: Era[] = [
  { last: BEFORE_LAST, first: BEFORE_FIRST, isBefore: true },
  { last: "S.H.|H.S.|A.H.S.|هـ?.ش.|ش|شمس[یي]", toCE: from(621) },
  {
    last: "A.H.|H.|Hijri|Hicri|de l['’]h[ée]gire|هـ?.ق.|هـ|ه|هجر[يی]ة?|х.",
    first: "A.H.|Hijri|Hicri",
    toCE: (year) => Math.floor(0.970224 * year + 622.06),
  },
  { last: "B.E.|พ.ศ.", first: "B.E.|พ.ศ.", toCE: from(-543), least: 2030 },
  // The present is 1950, and there is no year 0.
  { last: "cal. B.P.|y?B.P.|years B.P.|before present", toCE: (year) => (year < 1950 ? 1950 : 1949) - year },
  { last: "V.S.|Samvat", first: "V.S.|Samvat", toCE: from(-57) },
  { last: "B.S.", first: "B.S.", toCE: from(-57), least: 2030 },
  { last: "[SŚ]aka", first: "[SŚ]aka", toCE: from(78) },
  { first: "民[國国]", toCE: from(1911) },
  ...Object.entries({ 明治: 1867, 大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018 }).map(([first, offset]) => ({
    first,
    toCE: from(offset),
  })),
  { last: AFTER_LAST, first: "A.D.|C.E.|公元|西元|西暦" },
];

const YEAR_WORD = String.raw`(?: ?(?:±|\+/-) ?\d{1,4})?(?:s| ?(?:гг?|рр?|r)\.?| года?)? ?`;
// "Vancouver, BC 1950" is in Canada, and "1950 H. Moore" is no Hijri year.
const NOT_A_PROVINCE = String.raw`(?!(?<=, )B\.?C\.? (?:1[89]|20)\d\d)`;
const NOT_AN_INITIAL = String.raw`(?!(?:[HSVAB]\.? ?){1,2}(?<=\. ?| )[a-z]{3})(?!(?<=\b\d\d? ?)[Hх])(?!(?<=(?:1[5-9]|2\d)\d\d ?)H\b)`;

const yearThen = (marks: string, era: Era) =>
  `(?<![\\d:]|${LETTER})(?:ca?)?(?:(${NUMBER})${THROUGH})?(${NUMBER})${YEAR_WORD}${era.toCE ? NOT_AN_INITIAL : ""}(?:${marks})(?!${LETTER})`;
const thenYear = (marks: string) =>
  `(?<!${LETTER})${NOT_A_PROVINCE}(?:${marks}) ?(\\d{1,5})(?:年?${DASH}前?(\\d{1,4}))?(?!\\d|${LETTER})`;

/** Only r or s may touch a mark. */
const markPattern = (marks: string) => new RegExp(`(?<![a-qt-z])(?:${marks})(?![a-z])`, "i");

/** A whole pattern takes milliseconds to compile, so it is tried only where its bare mark is found. */
const PATTERNS = ERAS.flatMap((era) =>
  (
    [
      [era.last, yearThen],
      [era.first, thenYear],
    ] as const
  ).flatMap(([list, around]) => {
    if (!list) return [];
    const marks = spellings(list);
    return {
      era,
      marks,
      mark: markPattern(marks),
      pattern: new RegExp(around(marks, era), "gi"),
    };
  }),
);

const ANY_MARK = markPattern(PATTERNS.map(({ marks }) => marks).join("|"));

/** `98` after 1895 is 1898, and `02` after 1898 is 1902. */
export function rangeEnd(start: number, digits: string): number[] {
  const span = 10 ** digits.length;
  const end = start + ((Number(digits) - (start % span) + span) % span);
  return end - start <= LONGEST_SHORT_RANGE ? [end] : [];
}

/** Returns the years with a Gregorian era, those converted from other calendars, and the remaining text. */
export function takeEras(text: string): { ours: number[]; converted: number[]; rest: string } {
  const [ours, converted]: number[][] = [[], []];
  if (!/\d/.test(text)) return { ours, converted, rest: text };
  // In a full date, only the year has the era.
  let rest = text.replace(
    /(?<!\d)(?:\d\d?([/.-])\d\d?\1(\d{4})|(\d{4})([/.-])\d\d?\4\d\d?)(?![\d:])/g,
    (_, __, last?: string, first?: string) => (last ?? first)!,
  );
  for (const { era, mark, pattern } of ANY_MARK.test(rest) ? PATTERNS : []) {
    if (!mark.test(rest)) continue;
    rest = rest.replace(pattern, (whole, first?: string, last?: string) => {
      const [start, end] = [first, last].map((digits) => Number(digits?.replace(/\D/g, "")));
      if ((start || end) < (era.least ?? 0) || /vs/.test(whole)) return whole;
      // "1834/1250 AH" and "AH 1250/1834" give one year in two calendars.
      const own = [start, end].find((year, at) => era.toCE && Math.abs(era.toCE(at ? start : end) - year) < 2);
      const isShort = !era.isBefore && last && last.length < 3 && end < start;
      const years = own ? [own] : [start, ...(isShort ? rangeEnd(start, last) : [end])].filter(Boolean);
      if (era.toCE && !own) converted.push(...years.map(era.toCE));
      else ours.push(...years.map((year) => (era.isBefore ? -year : year)));
      return " ";
    });
  }
  return { ours, converted, rest };
}
