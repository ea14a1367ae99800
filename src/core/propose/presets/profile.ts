import { flatMapped, share, total, unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { fold } from "../../util/strings";
import { cellCounts, valuesOf, type Column, type Table } from "../../model/table";
import { bracketCount } from "../../text/brackets";
import { parseNumber } from "../../text/numbers";
import { yearsIn } from "../../text/years";
import { spread } from "../profile/column-profile";
import { inferencesFor } from "../step-options";

const ID_HEADER =
  /\b(ids?|uuid|guid|key|index|idx|no|nr|num|number|ref|isbn|issn|doi|acno|qid|ulan|accession|inventory|sku|zip|postcode|phone|e ?mail)$|^(id|#|unnamed\b.*)$|^(object|constituent|record|item|row)id$/;
const MEASURE_HEADER =
  /\b(price|amount|cost|count|total|height|width|depth|length|weight|size|dimensions?|duration|distance|score|rating|votes|budget|revenue|gross|population|lat|latitude|lon|lng|longitude|pages|age|time|delay|minutes|runtime|value)\b/;
const NAME = /^\p{Lu}[\p{L}'’.-]*,?( (\p{Lu}[\p{L}'’.-]*,?|van|von|de|der|da|di|del|la|le|&)){1,5}$/u;
const ADDRESS = /^(https?:\/\/|www\.)|^\S+\.(jpe?g|png|gif|tiff?|pdf)$|^\S+@\S+\.\w+$/i;
const MEASURE = /^\W{0,2}[\d.,/ ]+\s*(%|[a-z]{1,3}\.?|")$|\d\s*[x×]\s*\d|^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;

/** In a header that is all capitals or all small letters, nothing else shows where `ARTISTBIO` parts. */
const RUN_TOGETHER =
  /\b(artist|begin|end|birth|death|display|date|(?:year|date|place)of)(bio|date|year|place|name|text|birth|death)\b/g;

const headerWords = (name: string) =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[^\p{L}\d#]+/gu, " ")
    .replace(RUN_TOGETHER, (_, first: string, second: string) => `${first.replace(/of$/, " of")} ${second}`)
    .trim();

const isCode = (value: string) =>
  /^\S*\d\S*$/.test(value) &&
  /[a-z]|\d{5}|\..*\./i.test(value) &&
  !/^(ca?\.?)?\d{4}s?$|^\d{4}-\d\d-\d\d|^\d\d?\.\d\d?\.\d{4}$/.test(value);

/** A few hundred cells are enough for the tests that cost something. */
const MOST_TESTED = 300;

/**
 * What a column's header and a sample of its cells suggest about it. Shares are of the filled cells. Each is worked out
 * when it is first asked for, since a header often settles the matter.
 */
export class PresetColumn {
  readonly name: string;
  /** The header as plain words: `dateText` and `DATE_TEXT` are both "date text". */
  readonly header: string;
  readonly filled: number;
  private known = new Map<string, unknown>();

  constructor(
    private column: Column,
    rowCount: number,
  ) {
    const counts = cellCounts(column);
    const filled = column.cells.reduce((sum, cell, code) => (valuesOf(cell).length > 0 ? sum + counts[code] : sum), 0);
    [this.name, this.header, this.filled] = [column.name, headerWords(column.name), rowCount && filled / rowCount];
  }

  /** The mark between several values in a cell, if it is used so. */
  get listMark(): string | undefined {
    return this.once("listMark", () =>
      [";", "|"].find((mark) => share(this.met, (value) => value.includes(mark)) > 0.15),
    );
  }

  /** The distinct values. */
  get values(): string[] {
    return this.once("values", () => unique(this.items));
  }

  /** Distinct values for each value met: near 1 where nothing repeats. */
  get uniqueness(): number {
    return this.items.length && this.values.length / this.items.length;
  }

  get meanWords(): number {
    const { some } = this;
    return this.once(
      "meanWords",
      () => some.length && total(some.map((value) => value.split(/\s+/).length)) / some.length,
    );
  }

  get numbers(): number {
    return this.once("numbers", () => share(this.some, (value) => !Number.isNaN(parseNumber(value))));
  }

  get years(): number {
    return this.once("years", () => {
      // A few values tell whether the rest are worth reading as dates.
      const infersFrom = (tried: string[]) => inferencesFor(this.header.split(" "), tried);
      const infer = infersFrom(spread(this.some, 20)).length > 0 ? infersFrom(this.some) : [];
      return share(
        this.some,
        (value) =>
          value.length < 80 &&
          yearsIn(value, { infer }).some((year) => year < 2200 && !/^-?\d{1,3}(\.0+)?$/.test(value)),
      );
    });
  }

  /** Written like people's names. */
  get names(): number {
    return this.once("names", () => share(this.some, (value) => NAME.test(value)));
  }

  /** The mean number of groups in cells such as `(American) (German)`; 0 if the column is not written so. */
  get brackets(): number {
    return this.once("brackets", () => {
      const groups = this.met.map(bracketCount);
      return share(groups, Boolean) > 0.8 ? total(groups) / groups.length : 0;
    });
  }

  get isId(): boolean {
    return this.once("isId", () => {
      const { header, values, uniqueness, some } = this;
      const isSerial =
        values.length > 2 && uniqueness === 1 && values.every((value, at) => Number(value) === Number(values[0]) + at);
      return (
        ID_HEADER.test(header) ||
        (!/\b(year|date|jahr)\b/.test(header) && (isSerial || (uniqueness > 0.9 && share(some, isCode) > 0.8)))
      );
    });
  }

  get isUrl(): boolean {
    return this.once("isUrl", () => share(this.some, (value) => ADDRESS.test(value)) > 0.5);
  }

  get isMeasure(): boolean {
    return this.once(
      "isMeasure",
      () =>
        (MEASURE_HEADER.test(this.header) && share(this.some, (value) => /\d/.test(value)) > 0.5) ||
        share(this.some, (value) => MEASURE.test(value) && !/\d0s$|BC|CE|AD/.test(value)) > 0.5,
    );
  }

  private get met(): string[] {
    return this.once("met", () => {
      const parted = this.column.cells.map(valuesOf);
      return flatMapped(this.column.codes, (code) => parted[code]);
    });
  }

  private get items(): string[] {
    const { met, listMark } = this;
    return listMark
      ? this.once("items", () => met.flatMap((value) => value.split(listMark).map((item) => item.trim())))
      : met;
  }

  private get some(): string[] {
    const { items } = this;
    return this.once("examples", () => items.filter((_, at) => at % Math.ceil(items.length / MOST_TESTED) === 0));
  }

  private once<Value>(name: string, compute: () => Value): Value {
    if (!this.known.has(name)) this.known.set(name, compute());
    return this.known.get(name) as Value;
  }
}

export const allPresetColumns = memoised((sample: Table) =>
  sample.columns.map((column) => new PresetColumn(column, sample.rowCount)),
);

/** The columns that hold anything. */
export const presetColumns = (sample: Table): PresetColumn[] => allPresetColumns(sample).filter(({ filled }) => filled > 0);
