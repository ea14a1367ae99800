// A row brings three or four parties together: a giver, a go-between and a taker. Which two matter is for the owner to say.
import { unusedName } from "../../util/strings";
import { listed } from "../../util/wording";
import { namesRows } from "../evidence/worth";
import { holdsAgents } from "../evidence/column";
import { datingOf } from "../evidence/dating";
import { areSameKind } from "../evidence/pairs";
import { relationOfHeader } from "../naming";
import { drawUp, typeFor, type Shape, type Typed } from "../sketch";

const PARTIES = { fewest: 3, most: 4 };

export const parties: Shape = (table, candidates) => {
  const found = candidates
    .filter(
      (column) => (holdsAgents(column) || (column.holds === "text" && column.hints.has("name"))) && column.filled > 0.5,
    )
    .filter((column) => column.counts.size > 2 && !(namesRows(column, table) && column.variety > 0.95))
    .slice(0, PARTIES.most);
  if (found.length < PARTIES.fewest) return [];
  const typed: Typed[] = [];
  for (const party of found) {
    const kind = found.filter((other) => other === party || areSameKind(party, other));
    const shared = typed.find(([other]) => kind.includes(other))?.[1];
    typed.push([party, shared ?? unusedName(typeFor(kind, table), (name) => typed.some(([, type]) => type === name))]);
  }
  const edges = found.flatMap((from, at) =>
    found
      .slice(at + 1)
      .map(({ name }) => ({ from: from.name, to: name, relation: relationOfHeader(name), directed: false })),
  );
  const why = `${listed(found.map(({ name }) => name))} each name a party to the row.`;
  return [{ preset: "parties", score: 0.55, why, ...drawUp(table, typed, edges, datingOf(table, found)) }];
};
