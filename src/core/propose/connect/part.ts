import type { EdgeRule, Model, NodeRule, Source } from "../../model/recipe";
import type { Entity } from "../profile/entities";
import type { TableProfile } from "../profile/table-profile";
import { cleaningSteps } from "./cleaning";
import { datingParts, type Dating } from "./dating";

/** What one table adds to a proposal. */
export interface Part extends Pick<Source, "steps" | "model"> {
  /** The shape of the graph, or the preset that made it. */
  preset: string;
}

export const NOTHING: Part = { preset: "tables", steps: [], model: { nodes: [], edges: [] } };

/** One way to read a table. */
export interface Candidate extends Part {
  /** From 0 to 1: how likely it is to be the one that the owner wants. */
  score: number;
  /** What speaks for it, in a sentence. */
  why: string;
}

/**
 * The scores of the readings that a rule finds. A sure one comes before every ranked choice of columns, a possible one
 * after the best of them, and the last kind is used only if a command names one of its types.
 */
export const [SURE, POSSIBLE, ON_REQUEST] = [1, 0.05, 0];

export type Typed = [column: Entity, type: string, more?: Partial<NodeRule>];

/** The steps and the model for these nodes and edges. */
export function drawUp(
  table: TableProfile,
  typed: readonly Typed[],
  edges: EdgeRule[],
  dating: Dating | undefined,
): Pick<Source, "steps" | "model"> {
  const nodes = typed.map(([column, type, more]): NodeRule => {
    const { name, refers, id } = column;
    if (refers) return { column: name, byId: true, ...refers };
    // Other columns of its type have no ids, and could not say which namesake they mean.
    const isAlone = typed.every(([other, own]) => other === column || own !== type || other.id);
    return { column: name, type, ...more, ...(id && isAlone && { idColumn: id.name, byId: undefined }) };
  });
  const { steps: dates = [], ...dated } = dating ? datingParts(table, dating) : {};
  const model: Model = { nodes, edges, ...dated };
  const keys = typed.flatMap(([{ id }], at) => (nodes[at].idColumn && id?.madeBy) || []);
  return { steps: [...keys, ...dates, ...typed.flatMap(([column]) => cleaningSteps(column))], model };
}
