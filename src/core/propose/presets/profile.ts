import { share, total, unique } from "../../util/arrays";
import { memoised } from "../../util/memo";
import { fold } from "../../util/strings";
import { valuesOf, type Column, type Table } from "../../model/table";
import { bracketGroups } from "../../text/brackets";
import { parseNumber } from "../../text/numbers";
import { yearsIn } from "../../text/years";
import { spread } from "../evidence/column";
import { inferencesFor } from "../step-options";

/** What a column's header and a sample of its cells suggest about it. Shares are of the filled cells. */
export interface ColumnProfile {
  name: string;
  /** The header as plain words: `dateText` and `DATE_TEXT` are both "date text". */
  header: string;
  /** The distinct values. */
  values: string[];
  filled: number;
  /** Distinct values for each value met: near 1 where nothing repeats. */
  variety: number;
  meanWords: number;
  numbers: number;
  years: number;
  /** Written like people's names. */
  names: number;
  /** The mark between several values in a cell, if it is used so. */
  listMark?: string;
  /** The mean number of groups in cells such as `(American) (German)`; 0 if the column is not written so. */
  brackets: number;
  isId: boolean;
  isUrl: boolean;
  isMeasure: boolean;
}

const ID_HEADER =
  /\b(ids?|uuid|guid|key|index|idx|no|nr|num|number|ref|isbn|issn|doi|acno|qid|ulan|accession|inventory|sku|zip|postcode|phone|e ?mail)$|^(id|#|unnamed\b.*)$|^(object|constituent|record|item|row)id$/;
const MEASURE_HEADER =
  /\b(price|amount|cost|count|total|height|width|depth|length|weight|size|dimensions?|duration|distance|score|rating|votes|budget|revenue|gross|population|lat|latitude|lon|lng|longitude|pages|age|time|delay|minutes|runtime|value)\b/;
const NAME = /^\p{Lu}[\p{L}'’.-]*,?( (\p{Lu}[\p{L}'’.-]*,?|van|von|de|der|da|di|del|la|le|&)){1,5}$/u;
const MEASURE = /^\W{0,2}[\d.,/ ]+\s*(%|[a-z]{1,3}\.?|")$|\d\s*[x×]\s*\d|^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;

/** In a header that is all capitals or all small letters, nothing else shows where `ARTISTBIO` parts. */
const RUN_TOGETHER =
  /\b(artist|begin|end|birth|death|display|date|(?:year|date|place)of)(bio|date|year|place|name|text|birth|death)\b/g;

const headerWords = (name: string) =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[^\p{L}\d#]+/gu, " ")
    .replace(RUN_TOGETHER, (_, first: string, second: string) => `${first.replace(/of$/, " of")} ${second}`)
    .trim();

function profileColumn(column: Column, rowCount: number): ColumnProfile {
  const parted = column.cells.map(valuesOf);
  const cells = Array.from(column.codes, (code) => parted[code]).filter(({ length }) => length > 0);
  const met = cells.flat();
  const listMark = [";", "|"].find((mark) => share(met, (value) => value.includes(mark)) > 0.15);
  const items = listMark ? met.flatMap((value) => value.split(listMark).map((item) => item.trim())) : met;
  const values = [...new Set(items)];
  // A few hundred cells are enough for the tests that cost something.
  const some = items.filter((_, at) => at % Math.ceil(items.length / 300) === 0);
  const header = headerWords(column.name);
  const variety = items.length && values.length / items.length;
  const isCode = (value: string) =>
    /^\S*\d\S*$/.test(value) &&
    /[a-z]|\d{5}|\..*\./i.test(value) &&
    !/^(ca?\.?)?\d{4}s?$|^\d{4}-\d\d-\d\d|^\d\d?\.\d\d?\.\d{4}$/.test(value);
  // A few values tell whether the rest are worth reading as dates.
  const infersFrom = (tried: string[]) => inferencesFor(header.split(" "), tried);
  const infer = infersFrom(spread(some, 20)).length > 0 ? infersFrom(some) : [];
  const isSerial =
    values.length > 2 && variety === 1 && values.every((value, at) => Number(value) === Number(values[0]) + at);
  const groupsIn = new Map(unique(met).map((value) => [value, bracketGroups(value)?.length ?? 0]));
  const groups = met.map((value) => groupsIn.get(value)!);
  return {
    name: column.name,
    header,
    values,
    filled: rowCount && cells.length / rowCount,
    variety,
    meanWords: some.length && total(some.map((value) => value.split(/\s+/).length)) / some.length,
    numbers: share(some, (value) => !Number.isNaN(parseNumber(value))),
    years: share(
      some,
      (value) =>
        value.length < 80 && yearsIn(value, { infer }).some((year) => year < 2200 && !/^-?\d{1,3}(\.0+)?$/.test(value)),
    ),
    names: share(some, (value) => NAME.test(value)),
    listMark,
    brackets: share(groups, Boolean) > 0.8 ? total(groups) / groups.length : 0,
    isId:
      ID_HEADER.test(header) ||
      (!/\b(year|date|jahr)\b/.test(header) && (isSerial || (variety > 0.9 && share(some, isCode) > 0.8))),
    isUrl:
      share(some, (value) => /^(https?:\/\/|www\.)|^\S+\.(jpe?g|png|gif|tiff?|pdf)$|^\S+@\S+\.\w+$/i.test(value)) > 0.5,
    isMeasure:
      (MEASURE_HEADER.test(header) && share(some, (value) => /\d/.test(value)) > 0.5) ||
      share(some, (value) => MEASURE.test(value) && !/\d0s$|BC|CE|AD/.test(value)) > 0.5,
  };
}

export const allProfiles = memoised((sample: Table) =>
  sample.columns.map((column) => profileColumn(column, sample.rowCount)),
);

/** The columns that hold anything. */
export const profileOf = (sample: Table): ColumnProfile[] => allProfiles(sample).filter(({ filled }) => filled > 0);
