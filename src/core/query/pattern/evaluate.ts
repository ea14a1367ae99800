import { keyOf, typeOf } from "../../model/graph";
import { compareText } from "../../util/strings";
import { resolveName } from "../../util/suggest";
import { cellOf, type Attribute, type AttributeValue } from "../../model/attribute";
import { yearOfLabel } from "../../model/years";
import { typeMeant, typeNames } from "../lookup";
import type { View } from "../view";
import type { Condition, Field, Operand } from "./condition";

export type Value = AttributeValue;

/** The attribute behind a field that is not built in. */
export type AttributeOf = (field: Field) => Attribute;

/** What a condition is tested on. */
export interface Subject {
  view: View;
  attributeOf: AttributeOf;
}

/** The node or edge that each name stands for, by the name's slot. */
export type Binding = Uint32Array;

/** As in SQL, a comparison of a word with a number is neither true nor false, and so is its negation. */
type Truth = boolean | undefined;

function builtIn({ graph, weights }: View, field: string): (item: number) => Value {
  if (field === "key") return (node) => keyOf(graph, node);
  if (field === "type") return (node) => typeOf(graph, node);
  if (field === "relation") return (edge) => graph.relations[graph.edgeRelations[edge]];
  if (field === "weight") return (edge) => weights[edge];
  if (field === "inferred") return (edge) => String(graph.inferred?.[edge] === 1);
  return (node) => graph.labels[node];
}

export function fieldReader({ view, attributeOf }: Subject, field: Field): (item: number) => Value | null {
  const attribute = field.refuse && attributeOf(field);
  return attribute ? (item) => cellOf(attribute, item) : builtIn(view, field.field);
}

function asNumber(value: Value): number {
  if (typeof value === "number") return value;
  return /^-?(\d+\.?\d*|\.\d+)$/.test(value) ? Number(value) : yearOfLabel(value);
}

const HOLDS = {
  "=": (order: number) => order === 0,
  "!=": (order: number) => order !== 0,
  "<": (order: number) => order < 0,
  "<=": (order: number) => order <= 0,
  ">": (order: number) => order > 0,
  ">=": (order: number) => order >= 0,
};

interface Side {
  /** An attribute may have no value, or several. */
  read(binding: Binding): Value | readonly Value[];
  asNumber(value: Value): number;
}

function sideOf(operand: Operand, { view, attributeOf }: Subject, slotOf: (name: string) => number): Side {
  if ("literal" in operand) return { read: () => operand.literal, asNumber };
  const slot = slotOf(operand.name);
  if (!operand.refuse) {
    const read = builtIn(view, operand.field);
    return { read: (binding) => read(binding[slot]), asNumber };
  }
  const attribute = attributeOf(operand);
  // A date is compared with a number by its year.
  const yearOf = (value: Value) => Math.floor(attribute.quantityOf(value));
  return {
    read: (binding) => attribute.valuesAt(binding[slot]),
    asNumber: attribute.kind === "date" ? yearOf : asNumber,
  };
}

/** In `a.type = 'Node'`, the type may go by another of its names. */
function asMeant(operand: Operand, other: Operand, { graph }: View): Operand {
  if (!("literal" in operand) || "literal" in other || other.refuse || other.field !== "type") return operand;
  const name = String(operand.literal);
  const types = typeNames(graph);
  return resolveName(name, types) ? operand : { literal: typeMeant(name, types, graph.typeWords) ?? operand.literal };
}

/** True if it is for any of the values, and unknown if there are none. */
function forAny(values: Value | readonly Value[], test: (value: Value) => Truth): Truth {
  if (typeof values !== "object") return test(values);
  const truths = values.map(test);
  return truths.includes(true) || (truths.includes(false) ? false : undefined);
}

export function compileCondition(
  condition: Condition,
  subject: Subject,
  slotOf: (name: string) => number,
): (binding: Binding) => Truth {
  const compile = (part: Condition) => compileCondition(part, subject, slotOf);

  if ("parts" in condition) {
    const parts = condition.parts.map(compile);
    const decisive = condition.is === "or";
    return (binding) => {
      let result: Truth = !decisive;
      for (const part of parts) {
        const truth = part(binding);
        if (truth === decisive) return decisive;
        if (truth === undefined) result = undefined;
      }
      return result;
    };
  }
  if ("part" in condition) {
    const part = compile(condition.part);
    return (binding) => {
      const truth = part(binding);
      return truth === undefined ? undefined : !truth;
    };
  }
  const left = sideOf(condition.left, subject, slotOf);
  if (condition.is === "null") return (binding) => !forAny(left.read(binding), () => true);
  if (condition.is === "rlike")
    return (binding) => forAny(left.read(binding), (value) => condition.pattern.test(String(value)));
  const { is } = condition;
  const right = sideOf(asMeant(condition.right, condition.left, subject.view), subject, slotOf);
  const test = (a: Value, b: Value): Truth => {
    if (is === "contains") return String(a).includes(String(b));
    const order =
      typeof a === "string" && typeof b === "string"
        ? a === b
          ? 0
          : compareText(a, b)
        : left.asNumber(a) - right.asNumber(b);
    return Number.isNaN(order) ? undefined : HOLDS[is](order);
  };
  return (binding) => {
    const a = left.read(binding);
    const b = right.read(binding);
    return typeof a !== "object" && typeof b !== "object" ? test(a, b) : forAny(a, (x) => forAny(b, (y) => test(x, y)));
  };
}
