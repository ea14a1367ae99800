// Which of the keys between tables are followed. The other tables are merged by name.
import { unique } from "../../util/arrays";
import { allLinks, isPatchy, type Link } from "./keys";
import type { TableProfile } from "../profile/table-profile";
import { candidatesFor } from "../candidates";
import { SURE, type Candidate } from "../connect/part";

/** A table of which the keys reach less than this share stands on its own, and is merged by name. */
const LEAST_REACHED = 0.6;
/** So does one that has less than this share of the names just as they are spelt. */
const LEAST_FOUND = 0.8;

type BestOf = (table: TableProfile) => Candidate | undefined;

/** A matrix of marks or numbers that only listed nodes would lose its cells. Beside edges, its numbers are the nodes' measures. */
function wouldLoseCells({ from, to }: Link, bestOf: BestOf): boolean {
  const { preset, score = 0, model } = bestOf(to) ?? {};
  const isMatrix = preset === "matrix" && score === SURE && !model!.edges[0].relationColumn;
  return isMatrix && !["edges", "ties"].includes(bestOf(from)?.preset ?? "");
}

/** Catalogues and tables of lives make good graphs by themselves, and merging them reviews their spellings. */
function isBetterMerged(link: Link, links: readonly Link[], bestOf: BestOf): boolean {
  const shapeOf = (table: TableProfile) => (bestOf(table)?.score === SURE ? bestOf(table)!.preset : "");
  // A table that is all ids looks like a matrix, but a matrix has no keys among its cells.
  const standsAlone = ({ from, column }: Link) =>
    shapeOf(from) === "matrix"
      ? column.place === 0 || !column.hints.has("id")
      : ["titles", "biographies"].includes(shapeOf(from));
  if (standsAlone(link) || wouldLoseCells(link, bestOf)) return true;
  if (shapeOf(link.to) !== "biographies" || link.key.holds !== "text") return false;
  const into = links.filter(({ to }) => to === link.to);
  const reached = unique(into.flatMap(({ from, column }) => [...from.inFull(column).counts.keys()]));
  const isSpeltOtherwise = into.length === links.length && into.every(({ found }) => found < LEAST_FOUND);
  return into.some(standsAlone) || isSpeltOtherwise || reached.length < LEAST_REACHED * link.key.counts.size;
}

/** The links that proposals follow. */
export function linksFollowed(
  tables: readonly TableProfile[],
  bestOf: BestOf = (table) => candidatesFor(table, { isHasty: true }).at(0),
) {
  const links = allLinks(tables.filter(({ isGraph, format }) => !isGraph && format !== "bibliography"));
  if (links.some(({ isDeclared }) => isDeclared)) return links;
  const patchy = links.filter(isPatchy);
  return links.filter(
    (link) =>
      !isBetterMerged(link, links, bestOf) && !patchy.some(({ from, to }) => from === link.from && to === link.to),
  );
}
