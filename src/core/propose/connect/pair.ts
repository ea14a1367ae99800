// Two chosen columns: whether they are of one kind or two, and which way their edges run.
import { UNTYPED } from "../../graph/merge/merge";
import { plainEdgeType } from "../presets/edges";
import { holdsPeople, isList, isShort, namesRows, subjectWords } from "../profile/column-profile";
import { asEnds, isTriple, mayBeEnds, type Ends } from "../profile/ends";
import { entitiesOf, type Entity } from "../profile/entities";
import { isRoleOfGiver, isRoleOfTaker } from "../profile/paired-headers";
import { areSameKind, determines } from "../profile/pairs";
import type { TableProfile } from "../profile/table-profile";
import { besideEnds, drawUpEdge } from "./edge";
import { isMoney, isSureWeight, namedRelation } from "./edge-columns";
import type { Part } from "./part";
import { typeFor } from "./type-names";

/** Where both ends are ids of names that the table has too, those names, kept apart by the ids. */
function byNames(ends: Ends, table: TableProfile): Ends {
  const [from, to] = [ends.from, ends.to].map((id) => {
    const isOwn = (name: Entity) => name.holds === "text" && subjectWords(name).join() === subjectWords(id).join();
    const name = (id.holds === "code" || id.wholeNumbers > 0.9) && !id.refers && table.columns().find(isOwn);
    return name && name.filled >= id.filled && determines(id, name) ? { ...name.unsplit(), id } : undefined;
  });
  return from && to && from.name !== to.name ? { ...ends, from, to } : ends;
}

function typesOf(table: TableProfile, from: Entity, to: Entity, isOneKind: boolean): [string, string] {
  if (isOneKind) return [typeFor([from, to], table), typeFor([from, to], table)];
  const [own, other] = [typeFor([from], table), typeFor([to], table)];
  return own === other && !from.refers && !to.refers ? [from.name, to.name] : [own, other];
}

/** Letters between people, trade between countries, matches between teams. */
function betweenEnds(table: TableProfile, { from, to, headers, shared }: Ends): Part {
  const plainType = plainEdgeType(table.sample, from.name, to.name);
  const isPlain = plainType !== undefined && !from.refers && !to.refers;
  // Beside other tables the ends stay untyped, so that they take the type of the nodes that they are merged with.
  const shown =
    isPlain && !table.isOneOfSeveral && holdsPeople(from) === holdsPeople(to) ? typeFor([from, to], table) : UNTYPED;
  const type = shown === UNTYPED ? plainType : shown;
  const areTwoKinds =
    from.refers || to.refers ? from.refers !== to.refers : headers?.pairing === "roles" && shared === 0;
  const meetAsEquals = headers?.pairing === "sides" || headers?.pairing === "numbered";
  return {
    preset: plainType === undefined ? "ties" : "edges",
    ...drawUpEdge(table, {
      from,
      to,
      types: isPlain ? [type!, type!] : typesOf(table, from, to, !areTwoKinds),
      directed: meetAsEquals && plainType === undefined ? undefined : true,
      relation: isTriple(table, from, to) ? table.columns()[1] : undefined,
      isPlain: plainType !== undefined,
    }),
  };
}

const areEnds = (table: TableProfile, ends: Ends) =>
  mayBeEnds(table, ends) ||
  (ends.headers?.isExact === true && ends.from.holds === ends.to.holds && ends.headers.pairing !== "numbered");

/** Whether each row is a thing that `label` names, so that its figures and kinds describe that thing and not an edge. */
export function isOfThings(table: TableProfile, label: Entity, other: Entity): boolean {
  if (label.refers || !namesRows(label) || isRoleOfGiver(label.words) || areEnds(table, asEnds(label, other)))
    return false;
  const beside = besideEnds(table, [label, other]);
  const isGift =
    [label, other].some(({ words }) => isRoleOfTaker(words)) &&
    beside.some((column) => isSureWeight(column) && isMoney(column));
  return (
    !isGift && (label.hints.has("title") || (label.uniqueness > 0.95 && !(namesRows(other) && namedRelation(beside))))
  );
}

/** Where authors meet keywords in the rows of papers, a count of citations or a kind of paper says nothing of their edge. */
export const rowsAreOtherThings = (table: TableProfile, chosen: readonly Entity[]): boolean =>
  entitiesOf(table).some(
    (column) =>
      namesRows(column) &&
      column.uniqueness > 0.9 &&
      !isShort(column) &&
      (column.hints.has("title") || column.hints.has("name") || chosen.some(isList)) &&
      chosen.every(
        ({ name, counts }) => name !== column.name && (counts.size < column.counts.size || chosen.some(isList)),
      ),
  );

export function connectPair(table: TableProfile, a: Entity, b: Entity): Part {
  const ends = asEnds(a, b);
  if (areEnds(table, ends)) return betweenEnds(table, byNames(ends, table));
  const both = [a, b];
  const from =
    both.find(({ words }) => isRoleOfGiver(words)) ??
    both.find((_, at) => isRoleOfTaker(both[1 - at].words)) ??
    both.find(namesRows) ??
    both.toSorted((one, another) => one.place - another.place)[0];
  const to = from === a ? b : a;
  const isOneKind = !from.refers && !to.refers && areSameKind(from, to);
  const directed = isRoleOfGiver(from.words) || isRoleOfTaker(to.words) || undefined;
  const isBare = !directed && rowsAreOtherThings(table, both);
  return {
    preset: "ties",
    ...drawUpEdge(table, { from, to, types: typesOf(table, from, to, isOneKind), directed, isBare }),
  };
}
