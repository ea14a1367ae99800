// The common record to which every kind of bibliography is converted.
import { decodeHTMLStrict } from "entities/decode";
import { groupBy, unique } from "../../../util/arrays";
import { asLabel } from "../../../util/strings";
import { AUTHOR_IDS, WORK_COLUMNS } from "../../../model/works";
import { withIds } from "../../../text/bylines";
import type { Fields } from "../../objects";

type Column = (typeof WORK_COLUMNS)[number];

export type Work = Partial<Record<Column, string | number | readonly string[] | null>> & {
  /** For each of the authors, its ids. */
  authorIds?: readonly (readonly string[])[];
};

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
const NO_TITLE = /^\[(no (title|source information) (available|captured)|not available)\]\.?$/i;

export const splitList = (texts: string | readonly string[] | undefined, separator: RegExp = /;/): string[] =>
  [texts ?? []]
    .flat()
    .flatMap((text) => text.split(separator))
    .map((part) => part.trim())
    .filter(Boolean);

/** A comma within brackets or a chemical's name, as in "2,4-D" and "N,N-dimethyl", parts nothing. */
const KEYWORD_MARK = /\\.|\{[^{}]*\}|\([^()]*\)|\[[^[\]]*\]|\d['′]?,(?=\d)|\b[NOS]['′]?,(?=[NOS]\b)|&#?\w+;|[,;]/g;

/** Parts keywords at semicolons, and at commas too if those are the list's usual separator. */
export function keywordList(list: string): string[] {
  const marks = Array.from(list.matchAll(KEYWORD_MARK), ([mark]) => mark);
  const count = (wanted: string) => marks.filter((mark) => mark === wanted).length;
  const separators = count(";") > 0 && count(",") <= 2 * count(";") ? [";"] : [";", ","];
  return splitList(
    list.replace(KEYWORD_MARK, (mark) => (separators.includes(mark) ? "\v" : mark)),
    /\v/,
  );
}

/** PubMed ends a title with a full stop, and has only the original title of a work that was not translated. */
export const pubmedTitle = (title = "", vernacular = ""): string =>
  (title && !NO_TITLE.test(title) ? title : vernacular).replace(/\.$/, "");

/** "Zaidat OO" and "Phillips J.C." get the comma that other exports write. */
export const withComma = (name: string): string =>
  name.includes(",")
    ? name
    : name.replace(/^(.*\p{Ll}\S*) ((?:\p{Lu}\.?[- ]?){1,4})( [JS]r\.?| II+| 2nd| 3rd| \dth)?$/u, "$1, $2$3");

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

const TAG = /<(\/?)([a-z][\w:-]*)(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*\s*(\/?)>/gi;
const BLOCK = /^(\w+:)?(p|br|hr|div|li|[uo]l|h\d|sec|title|list(-item)?|blockquote|t[dhr]|abstract\w*)$/i;

/** Removes markup. "T<Tc and H>Hc" has none, since a tag is well formed, and is closed unless it is a common one. */
function plain(text: string): string {
  if (!/[<&]/.test(text)) return text;
  const shown = text.replace(TAG, (tag, closes: string, name: string, isEmpty: string) => {
    const isTag = closes || isEmpty || /^(p|br|BR|li|i|su[bp]|inf)$/.test(name) || text.includes(`</${name}>`);
    return !isTag ? tag : BLOCK.test(name) ? " " : "";
  });
  return asLabel(decodeHTMLStrict(shown.replace(/<!--.*?-->|<\?\w.*?\?>/g, "")));
}

/** An id that one record gives to several names is a publisher's slip. */
function identified({ Authors: names, authorIds = [] }: Work): string[] {
  if (authorIds.every(({ length }) => length === 0)) return [];
  const authors = authorIds.map((ids, at) => ({ name: plain((names as readonly string[])[at]), ids: unique(ids) }));
  const holders = groupBy(
    authors.flatMap(({ name, ids }) => ids.map((id) => ({ id, name }))),
    ({ id }) => id,
  );
  return unique(
    authors.flatMap(({ name, ids }) => {
      const own = ids.filter((id) => holders.get(id)!.every((holder) => holder.name === name));
      return own.length > 0 ? withIds(name, own) : [];
    }),
  );
}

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
  for (const [name, value] of Object.entries(rest ?? {}))
    row[Object.hasOwn(row, name) ? `${name} (as exported)` : name] = value;
  const ids = identified(work);
  if (ids.length > 0) row[AUTHOR_IDS] = ids;
  return row;
}

/** A record's fields. Those that are never read become the `rest`. */
export class Tags {
  private taken = new Set<string>();
  /** The tags that were added, in the file's order. */
  private order: string[] = [];

  /** `spellings` has a table's own headers, by their lower case. */
  constructor(
    readonly values = new Map<string, string[]>(),
    private spellings: ReadonlyMap<string, string> = new Map(),
  ) {}

  add(tag: string, value: string): void {
    (this.values.get(tag) ?? this.values.set(tag, []).get(tag)!).push(value);
    this.order.push(tag);
  }

  /** Adds wrapped text to the last value. */
  extend(tag: string, text: string): void {
    const values = this.values.get(tag)!;
    values.push(`${values.pop()} ${text}`.trim());
  }

  /** The values of all these tags, in the file's order. */
  inOrder(...tags: string[]): { tag: string; value: string }[] {
    const left = new Map(tags.map((tag) => [tag, (this.values.get(tag) ?? []).values()]));
    return this.order.filter((tag) => left.has(tag)).map((tag) => ({ tag, value: left.get(tag)!.next().value! }));
  }

  /** Reads a field that still keeps its own column. */
  peek = (tag: string): string[] => this.values.get(this.spellings.get(tag.toLowerCase()) ?? tag) ?? [];

  /** Marks these fields as read. */
  take(...tags: string[]): void {
    for (const tag of tags) this.taken.add(tag);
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
