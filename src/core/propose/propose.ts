// From tables to ranked proposals.
import { best } from "../util/arrays";
import { lazy } from "../util/memo";
import type { Source } from "../model/recipe";
import { isPatchy, linksAmong, type Link } from "./evidence/keys";
import { tableEvidence, type Sighting, type TableEvidence } from "./evidence/table";
import { linksFollowed } from "./followed-links";
import { allSketches, leadingSketches } from "./shapes";
import { graphFile } from "./shapes/graph-file";
import { withNodeTables } from "./shapes/node-tables";
import { relatedTables } from "./shapes/related-tables";
import { withAmountsShared } from "./share-amounts";
import { FAIR, NOTHING, SURE, WORTH_SHOWING, type Part, type Sketch } from "./sketch";

/** A way to make a graph of all the tables: an ordinary recipe's sources. */
export interface Proposal {
  sources: Source[];
  score: number;
  why: string;
}

/** Tables are worth this much less apart, where they could be read together. */
const APART = 0.65;

/** A table, and its sketches, best first. */
interface Tried {
  table: TableEvidence;
  sketches: Sketch[];
  /** What it gives where nothing leads to it or from it. */
  own: Part;
}

/** A part for each table. */
type Reading = Omit<Proposal, "sources"> & { parts: readonly Part[] };

const scoreOf = ({ sketches }: Pick<Tried, "sketches">) => sketches.at(0)?.score ?? 0;

const isNumberedList = (table: TableEvidence) =>
  !table.isGraph &&
  table.sample.columns.length === 2 &&
  table.columns().some(({ wholeNumbers, variety }) => wholeNumbers > 0.9 && variety > 0.9);

function tryEach(tables: readonly TableEvidence[], isHasty: boolean): Tried[] {
  const all = tables.map((table) => ({
    table,
    sketches: table.isGraph ? [graphFile(table)] : (isHasty ? leadingSketches : allSketches)(table),
  }));
  const leading = best(all, scoreOf)!;
  const patchy = lazy(() => linksAmong(tables).filter(isPatchy));
  return all.map((each) => {
    const isLookup = () => scoreOf(each) < WORTH_SHOWING && patchy().some(({ to }) => to === each.table);
    // A table of one column gives nothing by itself. Beside a sure table, neither does a numbered list or a lookup.
    const isAside = scoreOf(leading) > SURE && each !== leading && (isNumberedList(each.table) || isLookup());
    return { ...each, own: (isAside ? undefined : each.sketches.at(0)) ?? NOTHING };
  });
}

function byKeys(tried: readonly Tried[], links: readonly Link[]): Reading[] {
  const linked = tried.flatMap(({ table }) =>
    links.some(({ from, to }) => from === table || to === table) ? table : [],
  );
  return (links.length > 0 ? relatedTables(linked, links) : [])
    .filter(({ parts }) => parts.some(({ model }) => model.edges.length > 0))
    .map((reading) => ({
      ...reading,
      parts: tried.map(
        (each) => reading.parts[linked.indexOf(each.table)] ?? (scoreOf(each) < FAIR ? NOTHING : each.own),
      ),
    }));
}

const areSeveral = (parts: readonly Part[]) => parts.filter(({ model }) => !model.nodeTable).length > 1;

/** Each table takes its best sketch, and then one table at a time its others. */
function sideBySide(tried: readonly Tried[], firsts: readonly Part[], hasKeys: boolean): Reading[] {
  const leading = best(tried, scoreOf)!.sketches.at(0);
  if (!leading) return [];
  const why = areSeveral(firsts) ? "Each table is read by itself, and equal names are joined." : leading.why;
  if (hasKeys) return [{ parts: firsts, score: APART * Math.min(...tried.map(scoreOf)), why }];
  const others = tried.flatMap(({ table, sketches, own }, at) => {
    const isOnlyNodes = firsts[at].model.nodeTable !== undefined && (table.isGraph || firsts[at] !== own);
    return (isOnlyNodes ? [] : sketches.slice(1)).map((sketch) => ({ ...sketch, parts: firsts.with(at, sketch) }));
  });
  return [{ parts: firsts, score: leading.score, why }, ...others];
}

/** Whatever is made of the tables together, their owner may have had only one in mind. */
const oneAlone = (tried: readonly Tried[], links: readonly Link[]): Reading[] =>
  tried.flatMap((each) => {
    const { table, sketches } = each;
    if (table.isGraph || scoreOf(each) < FAIR || links.some(({ to }) => to === table)) return [];
    const [{ model, score, why }] = sketches;
    const isKey = (name: string) => links.some(({ from, column }) => from === table && column.name === name);
    // With keys for ends, it would only lose their names.
    if (model.nodes.every(({ column }) => isKey(column))) return [];
    const parts = tried.map((other) => (other === each ? sketches[0] : NOTHING));
    return { parts, score: APART * score, why: `${table.name} is read alone. ${why}` };
  });

/** Every proposal for these tables, best first. With `isHasty`, only the first is sure to be there. */
export function rankProposals(sightings: readonly Sighting[], { isHasty = false } = {}): Proposal[] {
  const tables = sightings.map(tableEvidence);
  const tried = tryEach(tables, isHasty);
  const links = linksFollowed(tables, (table) => tried[tables.indexOf(table)].sketches.at(0));
  const related = byKeys(tried, links);
  const firsts = withNodeTables(
    tables,
    tried.map(({ own }) => own),
  );
  const alone = related.length > 0 || areSeveral(firsts) ? oneAlone(tried, links) : [];
  const seen = new Set<string>();
  return [...related, ...sideBySide(tried, firsts, related.length > 0), ...alone]
    .map(({ parts, score, why }) => ({
      sources: parts.map(({ preset, steps, model }, at) =>
        withAmountsShared({ ...tables[at].draft, preset, steps, model }, tables[at].sample),
      ),
      score,
      why,
    }))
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
