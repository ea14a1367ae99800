// Infers an attribute's kind from its texts, and parses each text into a value.
import { share, total } from "../../util/arrays";
import { isoYear, NOTE, TAGS, type Attribute, type AttributeKind, type AttributeValue } from "../../model/attribute";
import { currencySigns, soleSign } from "../../text/currency-sign";
import { namesMonthOrDay } from "../../text/dates/calendar-names";
import { spelledWords } from "../../text/header-words";
import { parseWithMarks, provenDecimalMarks } from "../../text/numbers";
import { isPlaceholder } from "../../text/placeholders";
import { yearsIn } from "../../text/years";

const TESTED = 200;
const FEW_VALUES = 12;
const LONGEST_CATEGORY = 60;

/** In text, "unknown" and "none" are real answers. Only the placeholders that programs write count as empty. */
const PROGRAMS_EMPTY = /^(NULL|null|\\N|NaN|nan|#?N\/A|n\/a|<NA>|NA)$/;
/** Matches codes that would lose a digit if they were read as numbers. */
const CODE = /^[-+]?0\d|^\d{16,}$|^\+\d{7}/;
const NAMES_GROUPS = /^(group|class|cluster|community|category|type|partition|id|code|zip)$/i;
const NAMES_COORDINATE = /^(lat|latitude|lon|lng|long|longitude)$/i;
const POINT = /^\W*(POINT\W*)?-?\d+\.\d+[,; ]+-?\d+\.\d+\W*$/i;

export interface Typing extends Pick<Attribute, "kind" | "isOrdered" | "quantityOf" | "sign"> {
  /** Undefined for a text that stands for no value. */
  valueOf: (text: string) => AttributeValue | undefined;
}

const asNumber = (value: AttributeValue) => (typeof value === "number" ? value : NaN);

const yearWithFraction = (value: AttributeValue) =>
  typeof value === "number" ? value : (isoYear(value) ?? yearsIn(value).at(0) ?? NaN);

const isDate = (text: string) =>
  text.length < 40 &&
  !/^\d{1,3}$|^0\d+$/.test(text) &&
  yearsIn(text).some((year) => year < 2200) &&
  !/\d{5}/.test(text.replace(/T.*/, "")) &&
  (text.match(/\p{L}{4,}/gu) ?? []).every(
    (word) => /^(circa|about|before|after|early|late)$/i.test(word) || namesMonthOrDay(word),
  );

function numberTyping(
  name: string,
  numbers: readonly number[],
  parse: (text: string) => number,
  sign?: string,
): Typing {
  const words = spelledWords(name);
  const areWhole = numbers.every(Number.isInteger);
  const known = numbers.filter((number) => number > 0);
  const areYears = areWhole && !sign && share(known, (year) => year >= 1000 && year <= 2100) > 0.9;
  const areGroups = areWhole && !areYears && NAMES_GROUPS.test(words.at(-1) ?? "");
  const kind = areYears
    ? "date"
    : areGroups
      ? "category"
      : NAMES_COORDINATE.test(words.at(-1) ?? "")
        ? "coordinates"
        : "number";
  return {
    kind,
    isOrdered: true,
    sign,
    quantityOf: asNumber,
    valueOf(text) {
      const number = CODE.test(text) ? NaN : parse(text);
      // A year of 0 means that the year is unknown.
      if (areYears && number === 0) return undefined;
      return !Number.isNaN(number) ? number : isPlaceholder(text) ? undefined : text;
    },
  };
}

function kindOfText(name: string, sample: readonly string[], uniqueness: number): AttributeKind {
  if (name === NOTE || name === TAGS) return name === NOTE ? "text" : "category";
  if (share(sample, (text) => /^https?:\/\/\S+$/i.test(text)) > 0.6) return "web address";
  if (share(sample, (text) => POINT.test(text)) > 0.8) return "coordinates";
  if (share(sample, isDate) > 0.8) return "date";
  const isShort = total(sample.map(({ length }) => length)) < LONGEST_CATEGORY * sample.length;
  return isShort && (uniqueness < 0.6 || sample.length <= FEW_VALUES) ? "category" : "text";
}

/** `texts` are distinct, and `items` is how many nodes or edges have one. */
export function typingOf(name: string, texts: readonly string[], items: number, decimalComma = false): Typing {
  const step = Math.ceil(texts.length / TESTED);
  const sample = texts.filter((text, at) => at % step === 0 && (!isPlaceholder(text) || /\d/.test(text)));
  const marks = provenDecimalMarks(sample) ?? (decimalComma ? "," : ".");
  const parse = (text: string) => parseWithMarks(text, marks);
  const numbers = sample.map(parse).filter((number) => !Number.isNaN(number));
  if (numbers.length > 0.8 * sample.length && name !== NOTE && name !== TAGS && !sample.some((text) => CODE.test(text)))
    return numberTyping(name, numbers, parse, soleSign(currencySigns(name, texts)));
  const kind = kindOfText(name, sample, texts.length / items);
  const areCodes = sample.length > 0 && sample.every((text) => /^[A-Z]{2}$/.test(text));
  const isEmpty = (text: string) => (kind === "date" ? isPlaceholder(text) : PROGRAMS_EMPTY.test(text) && !areCodes);
  const years = new Map<AttributeValue, number>();
  const yearOf = (value: AttributeValue) => years.get(value) ?? years.set(value, yearWithFraction(value)).get(value)!;
  return {
    kind,
    isOrdered: kind === "date",
    quantityOf: kind === "date" ? yearOf : asNumber,
    valueOf: (text) => (isEmpty(text) ? undefined : text),
  };
}
