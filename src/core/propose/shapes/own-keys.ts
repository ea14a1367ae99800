// Some columns hold the keys of other rows: a country's neighbours, an employee's manager.
import { listed } from "../../util/wording";
import { connect } from "../connect/connect";
import { POSSIBLE, SURE, type Candidate } from "../connect/part";
import { asEnds, possibleEnds } from "../profile/ends";
import type { Entity } from "../profile/entities";
import { ownKeysOf } from "../profile/own-keys";
import type { TableProfile } from "../profile/table-profile";

export function ownKeys(table: TableProfile, entities: readonly Entity[]): Candidate[] {
  const own = ownKeysOf(table);
  if (!own) return [];
  const { key, pointers } = own;
  // A message may answer another, and still be an edge between two people.
  const areEdges = possibleEnds(table, entities).some(
    (pair) => asEnds(...pair).headers?.isExact && pair.every((end) => !pointers.some(({ name }) => name === end.name)),
  );
  const score = !areEdges && pointers.some(({ filled }) => filled > 0.1) ? SURE : POSSIBLE;
  const why = `${listed(pointers.map(({ name }) => name))} ${pointers.length > 1 ? "hold" : "holds"} the keys of other rows.`;
  return [{ ...connect(table, [key, ...pointers]), score, why }];
}
