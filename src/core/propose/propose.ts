// From tables to ranked proposals.
import { best, unique } from "../util/arrays";
import { lazy } from "../util/memo";
import type { Source } from "../model/recipe";
import { declaredLinks, isPatchy, linksAmong, type Link } from "./evidence/keys";
import { tableEvidence, type Sighting, type TableEvidence } from "./evidence/table";
import { proposeNodeTable } from "./presets/edges";
import { allSketches, leadingSketches, sketchesOf } from "./shapes";
import { graphFile } from "./shapes/graph-file";
import { relatedTables } from "./shapes/related-tables";
import type { Sketch } from "./sketch";

/** A way to make a graph of all the tables: an ordinary recipe's sources. */
export interface Proposal {
  sources: Source[];
  score: number;
  why: string;
}

type Part = Pick<Sketch, "preset" | "steps" | "model">;

const MOST_SHOWN = 4;
const SURE = 0.9;
/** Under this score a proposal is made only for want of a better, or because a command names its types. */
const WORTH_SHOWING = 0.3;
/** Tables that keys join are worth this much less side by side. */
const APART = 0.65;
/** A register of which the keys reach less than this share stands on its own, and is merged by name. */
const LEAST_REACHED = 0.6;
/** So does one that has less than this share of the names just as they are spelt. */
const LEAST_FOUND = 0.8;

const NOTHING: Part = { preset: "tables", steps: [], model: { nodes: [], edges: [] } };

const sourceOf = ({ draft }: TableEvidence, { preset, steps, model }: Part): Source => ({
  ...draft,
  preset,
  steps,
  model,
});

const isNumberedList = (table: TableEvidence) =>
  !table.isGraph &&
  table.sample.columns.length === 2 &&
  table.columns().some(({ wholeNumbers, variety }) => wholeNumbers > 0.9 && variety > 0.9);

type BestOf = (table: TableEvidence) => Sketch | undefined;

/** Catalogues and registers of lives make good graphs by themselves, and merging them reviews their spellings. */
function isBetterMerged(link: Link, links: readonly Link[], bestOf: BestOf): boolean {
  const shapeOf = (table: TableEvidence) => ((bestOf(table)?.score ?? 0) > SURE ? bestOf(table)!.preset : "");
  const standsAlone = ({ from }: Link) => ["titles", "biographies", "matrix"].includes(shapeOf(from));
  if (standsAlone(link)) return true;
  if (shapeOf(link.to) !== "biographies" || link.key.holds !== "text") return false;
  const into = links.filter(({ to }) => to === link.to);
  const reached = unique(into.flatMap(({ from, column }) => [...from.inFull(column).counts.keys()]));
  const isSpeltOtherwise = into.length === links.length && into.every(({ found }) => found < LEAST_FOUND);
  return into.some(standsAlone) || isSpeltOtherwise || reached.length < LEAST_REACHED * link.key.counts.size;
}

/** The links that proposals follow. */
export function linksFollowed(tables: readonly TableEvidence[], bestOf: BestOf = (table) => sketchesOf(table).at(0)) {
  const declared = declaredLinks(tables);
  if (declared.length > 0) return declared;
  const loose = tables.filter(({ isGraph, format }) => !isGraph && format !== "bibliography");
  const links = loose.length > 1 ? linksAmong(loose) : [];
  const patchy = links.filter(isPatchy);
  return links.filter(
    (link) =>
      !isBetterMerged(link, links, bestOf) && !patchy.some(({ from, to }) => from === link.from && to === link.to),
  );
}

/** Edges in which no key was found may still have a node table: it is told that their ids do not meet. */
function withNodeTables(tables: readonly TableEvidence[], parts: Part[]): Part[] {
  const hasEdges = parts.some(
    ({ preset, model }, at) => preset === "edges" && model.edges.length > 0 && !tables[at].isGraph,
  );
  return parts.map((part, at) => {
    const { sample, name } = tables[at];
    const nodes = hasEdges && part.preset !== "edges" ? proposeNodeTable(sample, /node|vert/i.test(name)) : undefined;
    return nodes ? { preset: "edges", ...nodes } : part;
  });
}

/** Every proposal for these tables, best first. With `isHasty`, only the first is sure to be there. */
export function rankProposals(sightings: readonly Sighting[], { isHasty = false } = {}): Proposal[] {
  const tables = sightings.map(tableEvidence);
  const sketches = new Map(
    tables.map((table) => [
      table,
      table.isGraph ? [graphFile(table)] : (isHasty ? leadingSketches : allSketches)(table),
    ]),
  );
  const links = linksFollowed(tables, (table) => sketches.get(table)![0]);
  const linked = tables.filter((table) => links.some(({ from, to }) => from === table || to === table));
  const leading = best([...sketches.values()].flat(), ({ score }) => score);
  const patchy = lazy(() => linksAmong(tables).filter(isPatchy));
  const isLookup = (table: TableEvidence) =>
    (sketches.get(table)!.at(0)?.score ?? 0) < WORTH_SHOWING && patchy().some(({ to }) => to === table);
  // A table of one column gives nothing by itself. Beside a sure table, neither does a numbered list or a lookup.
  const isAside = (table: TableEvidence) =>
    (leading?.score ?? 0) > SURE && sketches.get(table)![0] !== leading && (isNumberedList(table) || isLookup(table));
  const firstOf = (table: TableEvidence): Part => (isAside(table) ? undefined : sketches.get(table)!.at(0)) ?? NOTHING;

  const related = (links.length > 0 ? relatedTables(linked, links) : [])
    .filter(({ parts }) => parts.some(({ model }) => model.edges.length > 0))
    .map(({ parts, ...rest }) => ({
      ...rest,
      sources: tables.map((table) =>
        sourceOf(table, linked.includes(table) ? parts[linked.indexOf(table)] : firstOf(table)),
      ),
    }));
  const firsts = withNodeTables(tables, tables.map(firstOf));
  // Side by side, each table takes its best sketch, and then one table at a time its others.
  const together = (parts: readonly Part[], score: number, why: string): Proposal => ({
    sources: parts.map((part, at) => sourceOf(tables[at], part)),
    score: related.length > 0 ? APART * score : score,
    why,
  });
  const isOnlyNodes = (table: TableEvidence, at: number) =>
    firsts[at].model.nodeTable !== undefined && (table.isGraph || firsts[at] !== firstOf(table));
  const isSeveral = firsts.filter(({ model }) => !model.nodeTable).length > 1;
  const apart = leading
    ? [
        together(
          firsts,
          related.length > 0
            ? Math.min(...tables.map((table) => sketches.get(table)!.at(0)?.score ?? 0))
            : leading.score,
          isSeveral ? "Each table is read by itself, and equal names are joined." : leading.why,
        ),
        ...tables.flatMap((table, at) =>
          (isOnlyNodes(table, at) ? [] : sketches.get(table)!.slice(1)).map((sketch) =>
            together(firsts.with(at, sketch), sketch.score, sketch.why),
          ),
        ),
      ]
    : [];
  const seen = new Set<string>();
  return [...related, ...apart]
    .sort((a, b) => b.score - a.score)
    .filter(({ sources }) => seen.size < seen.add(signatureOf(sources)).size);
}

/** What a proposal joins, whatever it calls it. */
export const signatureOf = (sources: readonly Source[]): string =>
  JSON.stringify(
    sources.map(({ model: { edges, trios, keywords, nodeTable }, steps }) => [
      edges.map(({ from, to, weightColumn }) => [...[from, to].sort(), edges.length > 1 && weightColumn].join()).sort(),
      [trios?.text, keywords?.text, nodeTable?.idColumn],
      steps.some(({ step }) => step === "words"),
      steps.flatMap(({ step, from, commas }) => (step === "split" || commas === "part people" ? from : [])),
    ]),
  );

/** The best proposal, and the few others that are worth a look. A third of one shape gives way to other shapes. */
export function shortlist(ranked: readonly Proposal[]): Proposal[] {
  const shapeOf = ({ sources }: Proposal) => sources.map(({ preset }) => preset).join();
  const shown = ranked.filter(({ score }, rank) => rank === 0 || score >= WORTH_SHOWING);
  const isThird = (proposal: Proposal, rank: number) =>
    shown.slice(0, rank).filter((other) => shapeOf(other) === shapeOf(proposal)).length > 1;
  const chosen = [...shown.filter((each, rank) => !isThird(each, rank)), ...shown.filter(isThird)].slice(0, MOST_SHOWN);
  return shown.filter((proposal) => chosen.includes(proposal));
}
