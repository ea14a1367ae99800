// The tests that the presets were released with. They count rows where the column profile counts distinct values, and each
// is run only when asked for, since a header often settles the matter and a museum's file has many columns.
import { flatMapped, share, total, unique } from "../../util/arrays";
import { lazy, lazyFields, memoised } from "../../util/memo";
import { cellCounts, valuesOf, type Column, type Table } from "../../model/table";
import { bracketCount } from "../../text/brackets";
import { parseNumber } from "../../text/numbers";
import { yearsIn } from "../../text/years";
import { spread } from "../profile/column-profile";
import { headerWords, ID_HEADER, MEASURE_HEADER } from "../profile/preset-lexicon";
import { inferencesFor } from "../step-options";

const NAME = /^\p{Lu}[\p{L}'’.-]*,?( (\p{Lu}[\p{L}'’.-]*,?|van|von|de|der|da|di|del|la|le|&)){1,5}$/u;
const ADDRESS = /^(https?:\/\/|www\.)|^\S+\.(jpe?g|png|gif|tiff?|pdf)$|^\S+@\S+\.\w+$/i;
const MEASURE = /^\W{0,2}[\d.,/ ]+\s*(%|[a-z]{1,3}\.?|")$|\d\s*[x×]\s*\d|^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;

const isCode = (value: string) =>
  /^\S*\d\S*$/.test(value) &&
  /[a-z]|\d{5}|\..*\./i.test(value) &&
  !/^(ca?\.?)?\d{4}s?$|^\d{4}-\d\d-\d\d|^\d\d?\.\d\d?\.\d{4}$/.test(value);

/** A few hundred cells are enough for the tests that cost something. */
const MOST_TESTED = 300;

function datedShare(words: readonly string[], examples: readonly string[]): number {
  // A few values tell whether the rest are worth reading as dates.
  const infer = inferencesFor(words, spread(examples, 20)).length > 0 ? inferencesFor(words, examples) : [];
  const isDated = (value: string) => yearsIn(value, { infer }).some((year) => year < 2200);
  return share(examples, (value) => value.length < 80 && !/^-?\d{1,3}(\.0+)?$/.test(value) && isDated(value));
}

function presetColumn(column: Column, rowCount: number) {
  const header = headerWords(column.name);
  const counts = cellCounts(column);
  const parted = column.cells.map(valuesOf);
  const met = lazy(() => flatMapped(column.codes, (code) => parted[code]));
  const listMark = lazy(() => [";", "|"].find((mark) => share(met(), (value) => value.includes(mark)) > 0.15));
  const items = lazy(() =>
    listMark() ? met().flatMap((value) => value.split(listMark()!).map((item) => item.trim())) : met(),
  );
  const values = lazy(() => unique(items()));
  const examples = lazy(() => items().filter((_, at, { length }) => at % Math.ceil(length / MOST_TESTED) === 0));
  const shareLike = (pattern: RegExp) => share(examples(), (value) => pattern.test(value));
  const uniqueness = () => items().length && values().length / items().length;
  const isSerial = () =>
    values().length > 2 &&
    uniqueness() === 1 &&
    values().every((value, at, [first]) => Number(value) === Number(first) + at);
  return lazyFields({
    name: () => column.name,
    header: () => header,
    filled: () => rowCount && total(parted.map(({ length }, code) => length && counts[code])) / rowCount,
    listMark,
    values,
    uniqueness,
    meanWords: () =>
      examples().length && total(examples().map((value) => value.split(/\s+/).length)) / examples().length,
    numbers: () => share(examples(), (value) => !Number.isNaN(parseNumber(value))),
    years: () => datedShare(header.split(" "), examples()),
    names: () => shareLike(NAME),
    /** The mean number of groups in cells such as `(American) (German)`; 0 if the column is not written so. */
    brackets() {
      const groups = met().map(bracketCount);
      return share(groups, Boolean) > 0.8 ? total(groups) / groups.length : 0;
    },
    isId: () =>
      ID_HEADER.test(header) ||
      (!/\b(year|date|jahr)\b/.test(header) && (isSerial() || (uniqueness() > 0.9 && share(examples(), isCode) > 0.8))),
    isUrl: () => shareLike(ADDRESS) > 0.5,
    isMeasure: () =>
      (MEASURE_HEADER.test(header) && shareLike(/\d/) > 0.5) ||
      share(examples(), (value) => MEASURE.test(value) && !/\d0s$|BC|CE|AD/.test(value)) > 0.5,
  });
}

export type PresetColumn = ReturnType<typeof presetColumn>;

export const allPresetColumns = memoised((sample: Table) =>
  sample.columns.map((column) => presetColumn(column, sample.rowCount)),
);

/** The columns that hold anything. */
export const presetColumns = (sample: Table): PresetColumn[] =>
  allPresetColumns(sample).filter(({ filled }) => filled > 0);
