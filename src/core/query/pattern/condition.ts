import { listed } from "../../util/wording";
import { isUserError } from "../../util/errors";
import type { Owner } from "../../model/attribute";
import { totalLength } from "../../model/total";
import { javaPattern } from "./java-pattern";
import type { Motif } from "./motif";
import { NAME, Scanner } from "./scanner";

const FIELDS = { node: ["label", "id", "key", "type"], edge: ["relation", "weight", "inferred"] };
const DEEPEST = 100;

export interface Field {
  /** The node or edge, as the pattern names it. */
  name: string;
  field: string;
  /** For a field that must be an attribute: fails, pointing at where it was written. */
  refuse?: (reason: string) => never;
}

export type Operand = Field | { literal: string | number };

export type Condition =
  | { is: "and" | "or"; parts: Condition[] }
  | { is: "not"; part: Condition }
  | { is: "=" | "!=" | "<" | "<=" | ">" | ">=" | "contains"; left: Operand; right: Operand }
  | { is: "rlike"; left: Operand; pattern: RegExp }
  | { is: "null"; left: Operand };

/** A name with spaces or marks in it goes in backticks, as in SQL. */
const takeName = (scanner: Scanner) =>
  scanner
    .take(/`(?:[^`]|``)+`/y)
    ?.slice(1, -1)
    .replaceAll("``", "`")
    .normalize() ?? scanner.take(NAME);

/** A total of a column, such as `sum(Amount (net))`, runs to the bracket that closes it. */
function takeTotal(scanner: Scanner): string | undefined {
  const length = totalLength(scanner.rest);
  if (length < 0) scanner.fail("this total's bracket never closes. A column's name can go in backticks.");
  return length > 0 ? scanner.take(scanner.rest.slice(0, length))!.normalize() : undefined;
}

function takeAttribute(scanner: Scanner, name: string, owner: Owner, expected: string): Field {
  const start = scanner.position;
  const field = takeTotal(scanner) ?? takeName(scanner) ?? scanner.expected(expected);
  if (FIELDS[owner].includes(field.toLowerCase())) return { name, field: field.toLowerCase() };
  return { name, field, refuse: (reason) => scanner.fail(reason, start) };
}

function takeField(scanner: Scanner, { names }: Motif): Field {
  const start = scanner.position;
  const name = scanner.expect(NAME, "a field such as a.label, a number or quoted text");
  const kind = names.get(name);
  if (!kind) {
    const known = listed([...names.keys()].filter((each) => !each.startsWith(" ")));
    return scanner.fail(`"${name}" is not a name in the pattern, which has ${known}. Text goes in quotes.`, start);
  }
  if (!scanner.take(".")) return { name, field: FIELDS[kind][0] };
  return takeAttribute(scanner, name, kind, `${FIELDS[kind].join(", ")} or an attribute after "${name}."`);
}

function takeText(scanner: Scanner): string | undefined {
  const quoted = scanner.take(/'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.|"")*"/suy);
  if (quoted === undefined)
    return scanner.take(/(?=['"])/y) === undefined ? undefined : scanner.fail("this quote never closes.");
  // Other backslashes stay, so that a pattern can be written as it is.
  return quoted
    .slice(1, -1)
    .replace(new RegExp(`\\\\(['"\\\\])|(${quoted[0]})\\2`, "g"), "$1$2")
    .normalize();
}

/** Parses a condition into data, which is never run as code. With no motif, the condition is about one node. */
export function parseCondition(text: string, motif?: Motif): Condition {
  const scanner = new Scanner("condition", text);
  let depth = 0;

  function operand(): Operand {
    const literal = takeText(scanner) ?? scanner.take(/(true|false)\b/iy)?.toLowerCase();
    if (literal !== undefined) return { literal };
    const digits = scanner.take(/-?(\d+\.?\d*|\.\d+)(e-?\d+)?/iy);
    if (digits !== undefined) return { literal: Number(digits) };
    return motif
      ? takeField(scanner, motif)
      : takeAttribute(scanner, "", "node", "an attribute, a number or quoted text");
  }

  function test(left: Operand): Condition {
    if (scanner.takeWord("is")) {
      const isNot = scanner.takeWord("not");
      if (!scanner.takeWord("null")) scanner.expected('"null"');
      return isNot ? { is: "not", part: { is: "null", left } } : { is: "null", left };
    }
    if (scanner.takeWord("contains")) return { is: "contains", left, right: operand() };
    if (scanner.takeWord("rlike")) {
      const start = scanner.position;
      const source = takeText(scanner) ?? scanner.expected("a regular expression in quotes");
      try {
        return { is: "rlike", left, pattern: javaPattern(source) };
      } catch (error) {
        return scanner.fail(
          isUserError(error) ? `${error.message}.` : "this is not a valid regular expression.",
          start,
        );
      }
    }
    if (!scanner.takeWord("in")) scanner.expected("a comparison: =, !=, <, <=, >, >=, in, contains or rlike");
    scanner.expect("(");
    const parts: Condition[] = [];
    do parts.push({ is: "=", left, right: operand() });
    while (scanner.take(","));
    scanner.expect(")", '"," or ")"');
    return { is: "or", parts };
  }

  function factor(): Condition {
    if (++depth > DEEPEST) scanner.fail("the brackets are nested too deeply.");
    let found: Condition;
    if (scanner.takeWord("not") || scanner.take("!")) {
      found = { is: "not", part: factor() };
    } else if (scanner.take("(")) {
      found = series("or");
      scanner.expect(")");
    } else {
      const left = operand();
      const sign = scanner
        .take(/<=|>=|<>|[!=]?=|<|>/y)
        ?.replace("==", "=")
        .replace("<>", "!=");
      if (sign) found = { is: sign as "=", left, right: operand() };
      else found = scanner.takeWord("not") ? { is: "not", part: test(left) } : test(left);
    }
    depth--;
    return found;
  }

  function series(is: "and" | "or"): Condition {
    const parts = [];
    do parts.push(is === "or" ? series("and") : factor());
    while (scanner.takeWord(is));
    return parts.length === 1 ? parts[0] : { is, parts };
  }

  if (scanner.isDone) return { is: "and", parts: [] };
  const condition = series("or");
  if (!scanner.isDone) scanner.expected('"and" or "or"');
  return condition;
}

/** The columns of an answer, each with its heading as typed. With none given, every name of the pattern. */
export function parseSelection(text: string, motif: Motif): (Field & { heading: string })[] {
  const scanner = new Scanner("selection", text);
  if (scanner.isDone) {
    return [...motif.names]
      .filter(([name]) => !name.startsWith(" "))
      .map(([name, kind]) => ({ name, field: FIELDS[kind][0], heading: `${name}.${FIELDS[kind][0]}` }));
  }
  const fields = [];
  do {
    const start = scanner.position;
    fields.push({ ...takeField(scanner, motif), heading: text.slice(start, scanner.position).trim() });
  } while (scanner.take(","));
  if (!scanner.isDone) scanner.expected('","');
  return fields;
}

export function fieldsIn(condition: Condition): Field[] {
  if ("parts" in condition) return condition.parts.flatMap(fieldsIn);
  if ("part" in condition) return fieldsIn(condition.part);
  return [condition.left, ...("right" in condition ? [condition.right] : [])].filter((side) => "name" in side);
}

/** Removes the tests of fields that `isKnown` rejects. Returns undefined if nothing is left. */
export function pruned(condition: Condition, isKnown: (field: Field) => boolean): Condition | undefined {
  if ("parts" in condition) {
    const parts = condition.parts.flatMap((part) => pruned(part, isKnown) ?? []);
    return parts.length > 0 ? { ...condition, parts } : undefined;
  }
  if (!("part" in condition)) return fieldsIn(condition).every(isKnown) ? condition : undefined;
  const part = pruned(condition.part, isKnown);
  return part && { ...condition, part };
}

/** The parts that must all hold. Each can be tested as soon as its own names are bound. */
export const conjunctsOf = (condition: Condition): Condition[] =>
  condition.is === "and" ? condition.parts.flatMap(conjunctsOf) : [condition];
