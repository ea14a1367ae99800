import { keyOf, typeOf } from "../../model/graph";
import { compareText } from "../../util/strings";
import { yearOfLabel } from "../../model/years";
import type { View } from "../view";
import type { Condition, Operand } from "./condition";

export type Value = string | number;

/** The node or edge that each name stands for, by the name's slot. */
export type Binding = Uint32Array;

/** As in SQL, a comparison of a word with a number is neither true nor false, and so is its negation. */
type Truth = boolean | undefined;

export function fieldReader({ graph, weights }: View, field: string): (item: number) => Value {
  if (field === "key") return (node) => keyOf(graph, node);
  if (field === "type") return (node) => typeOf(graph, node);
  if (field === "relation") return (edge) => graph.relations[graph.edgeRelations[edge]];
  if (field === "weight") return (edge) => weights[edge];
  if (field === "inferred") return (edge) => String(graph.inferred?.[edge] === 1);
  return (node) => graph.labels[node];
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

export function compileCondition(
  condition: Condition,
  view: View,
  slotOf: (name: string) => number,
): (binding: Binding) => Truth {
  const compile = (part: Condition) => compileCondition(part, view, slotOf);
  const reader = (operand: Operand): ((binding: Binding) => Value) => {
    if ("literal" in operand) return () => operand.literal;
    const [read, slot] = [fieldReader(view, operand.field), slotOf(operand.name)];
    return (binding) => read(binding[slot]);
  };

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
  const left = reader(condition.left);
  if (condition.is === "rlike") return (binding) => condition.pattern.test(String(left(binding)));
  const right = reader(condition.right);
  if (condition.is === "contains") return (binding) => String(left(binding)).includes(String(right(binding)));
  const holds = HOLDS[condition.is];
  return (binding) => {
    const a = left(binding);
    const b = right(binding);
    const order =
      typeof a === "string" && typeof b === "string" ? (a === b ? 0 : compareText(a, b)) : asNumber(a) - asNumber(b);
    return Number.isNaN(order) ? undefined : holds(order);
  };
}
