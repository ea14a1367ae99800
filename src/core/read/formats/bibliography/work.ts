// The common record to which every kind of bibliography is converted.
import { unique } from "../../../util/arrays";
import { WORK_COLUMNS } from "../../../model/works";
import type { Fields } from "../../objects";
import { markupText } from "../markup-text";

type Column = (typeof WORK_COLUMNS)[number];

export type Work = Partial<Record<Column, string | number | readonly string[] | null>>;

export interface Entry {
  work: Work;
  /** The fields that have no column of their own. */
  rest?: Fields;
  /** Its line or row in the file. */
  number?: number;
}

export interface Entries {
  batches(): AsyncIterable<Entry[]> | Iterable<Entry[]>;
  notices?: string[];
}

const NOBODY = /^(others|et al\.?|\[?anon(ymous|\.)?\]?,?|\[no authors? (name available|listed)\]|na)$/i;
const NO_TITLE = /^\[no title available\]$/i;

export const splitList = (texts: string | readonly string[] | undefined, separator: RegExp = /;/): string[] =>
  [texts ?? []]
    .flat()
    .flatMap((text) => text.split(separator))
    .map((part) => part.trim())
    .filter(Boolean);

/** "Zaidat OO" and "Phillips J.C." get the comma that other exports write. */
export const withComma = (name: string): string =>
  name.includes(",") ? name : name.replace(/^(.*\p{Ll}\S*) ((?:\p{Lu}\.?[- ]?){1,4})( Jr\.?| II+)?$/u, "$1, $2$3");

export const personName = ({
  family,
  given,
  particle,
  suffix,
}: Partial<Record<"family" | "given" | "particle" | "suffix", string>>): string =>
  [[particle, family].filter(Boolean).join(" "), given, suffix]
    .map((part) => part?.trim())
    .filter(Boolean)
    .join(", ");

const plain = (text: string) =>
  /[<&]/.test(text) ? markupText(text.replace(/<(?!\/?[a-z][\w:]*[\s>/])/gi, "&lt;")) : text;

export function rowOf({ work, rest }: Entry): Fields {
  const row: Fields = {};
  for (const column of WORK_COLUMNS) {
    const value = work[column] ?? "";
    const values =
      typeof value === "object" &&
      unique(value.map(plain)).filter((each) => column !== "Authors" || !NOBODY.test(each));
    row[column] = !values ? plain(String(value)).replace(NO_TITLE, "") : values.length > 0 ? values : "";
  }
  row.Year = /(?<!\d)\d{4}(?!\d)/.exec(String(work.Year))?.[0] ?? "";
  row.DOI = String(row.DOI).replace(/^.*?(?=10\.\d{4})/, "");
  const others = Object.entries(rest ?? {}).map(
    ([name, value]) => [Object.hasOwn(row, name) ? `${name} (as exported)` : name, value] as const,
  );
  return { ...row, ...Object.fromEntries(others) };
}

/** A record's fields. Those that are never read become the `rest`. */
export class Tags {
  private taken = new Set<string>();

  /** `spellings` has a table's own headers, by their lower case. */
  constructor(
    readonly values = new Map<string, string[]>(),
    private spellings: ReadonlyMap<string, string> = new Map(),
  ) {}

  add(tag: string, value: string): void {
    (this.values.get(tag) ?? this.values.set(tag, []).get(tag)!).push(value);
  }

  /** The values of the first of these tags that has any. */
  all = (...tags: string[]): string[] => {
    const tag = tags
      .map((each) => this.spellings.get(each.toLowerCase()) ?? each)
      .find((each) => this.values.get(each)?.some(Boolean));
    if (tag === undefined) return [];
    this.taken.add(tag);
    return this.values.get(tag)!.filter(Boolean);
  };

  one = (...tags: string[]): string => this.all(...tags).join(" ");

  entry(work: Work, number?: number): Entry {
    const left = [...this.values].filter(([tag, values]) => !this.taken.has(tag) && values.some(Boolean));
    return {
      work,
      number,
      rest: Object.fromEntries(left.map(([tag, values]) => [tag, values.length > 1 ? values : values[0]])),
    };
  }
}

export const firstFilled = (...lists: string[][]): string[] => lists.find(({ length }) => length > 0) ?? [];
