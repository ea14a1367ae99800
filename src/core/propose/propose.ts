// From tables to ranked proposals.
import { best } from "../util/arrays";
import { lazy } from "../util/memo";
import type { Source } from "../model/recipe";
import { allLinks, isLinked, isPatchy, type Link } from "./tables/keys";
import { profileTable, type TableSample, type TableProfile } from "./profile/table-profile";
import { linksFollowed } from "./tables/followed-links";
import { candidatesFor } from "./candidates";
import { entitiesOf } from "./profile/entities";
import { likelyNodes } from "./rank/column-features";
import { graphFile } from "./formats/graph-file";
import { withNodeTables } from "./tables/node-tables";
import { relatedTables } from "./tables/related-tables";
import { withAmountsShared } from "./connect/share-amounts";
import { NOTHING, POSSIBLE, SURE, type Part, type Candidate } from "./connect/part";

/** A way to make a graph of all the tables: an ordinary recipe's sources. */
export interface Proposal {
  sources: Source[];
  score: number;
  why: string;
}

/** A table, and its candidates, best first. */
interface Tried {
  table: TableProfile;
  candidates: Candidate[];
  /** What it gives where nothing leads to it or from it. */
  own: Part;
}

/** A part for each table. */
type Reading = Omit<Proposal, "sources"> & { parts: readonly Part[] };

const scoreOf = ({ candidates }: Pick<Tried, "candidates">) => candidates.at(0)?.score ?? 0;

/** Whether a table makes a fair graph by itself. */
const standsAlone = ({ table, candidates }: Pick<Tried, "table" | "candidates">) =>
  candidates.at(0)?.score === SURE ||
  (scoreOf({ candidates }) > POSSIBLE &&
    (candidates[0].preset === "edges" ||
      likelyNodes(table, entitiesOf(table)).filter(({ holds }) => holds === "text").length > 1));

const NEARLY_ALL = 0.9;

const isNumberedList = (table: TableProfile) =>
  !table.isGraph &&
  table.sample.columns.length === 2 &&
  table.columns().some(({ wholeNumbers, uniqueness }) => Math.min(wholeNumbers, uniqueness) > NEARLY_ALL);

function tryEach(tables: readonly TableProfile[], isHasty: boolean): Tried[] {
  const all = tables.map((table) => ({
    table,
    candidates: table.isGraph ? [graphFile(table)] : candidatesFor(table, { isHasty }),
  }));
  const leading = best(all, (each) => (standsAlone(each) ? scoreOf(each) : 0) - Number(isNumberedList(each.table)))!;
  const patchy = lazy(() => allLinks(tables).filter(isPatchy));
  return all.map((each) => {
    const isLookup = () => !standsAlone(each) && patchy().some(({ to }) => to === each.table);
    // A table of one column gives nothing by itself. Beside a sure table, neither does a numbered list or a lookup.
    const isAside = standsAlone(leading) && each !== leading && (isNumberedList(each.table) || isLookup());
    return { ...each, own: (isAside ? undefined : each.candidates.at(0)) ?? NOTHING };
  });
}

function byKeys(tried: readonly Tried[], links: readonly Link[]): Reading[] {
  const linked = tried.map(({ table }) => table).filter((table) => isLinked(table, links));
  return (links.length > 0 ? relatedTables(linked, links) : [])
    .filter(({ parts }) => parts.some(({ model }) => model.edges.length > 0))
    .map((reading) => ({
      ...reading,
      parts: tried.map((each) => reading.parts[linked.indexOf(each.table)] ?? (standsAlone(each) ? each.own : NOTHING)),
    }));
}

const areSeveral = (parts: readonly Part[]) => parts.filter(({ model }) => !model.nodeTable).length > 1;

/** Each table takes its best candidate, and then one table at a time its others. */
function sideBySide(tried: readonly Tried[], firsts: readonly Part[], hasKeys: boolean): Reading[] {
  const leading = best(tried, scoreOf)!.candidates.at(0);
  if (!leading) return [];
  const why = areSeveral(firsts) ? "Each table is read by itself, and equal names are joined." : leading.why;
  if (hasKeys) return [{ parts: firsts, score: POSSIBLE, why }];
  const others = tried.flatMap(({ table, candidates, own }, at) => {
    const isOnlyNodes = firsts[at].model.nodeTable !== undefined && (table.isGraph || firsts[at] !== own);
    return (isOnlyNodes ? [] : candidates.slice(1)).map((candidate) => ({
      ...candidate,
      parts: firsts.with(at, candidate),
    }));
  });
  return [{ parts: firsts, score: leading.score, why }, ...others];
}

/** Whatever is made of the tables together, their owner may have had only one in mind. */
const oneAlone = (tried: readonly Tried[], links: readonly Link[]): Reading[] =>
  tried.flatMap((each) => {
    const { table, candidates } = each;
    if (table.isGraph || !standsAlone(each) || links.some(({ to }) => to === table)) return [];
    const [{ model, why }] = candidates;
    const isKey = (name: string) => links.some(({ from, column }) => from === table && column.name === name);
    // With keys for ends, it would only lose their names.
    if (model.nodes.every(({ column }) => isKey(column))) return [];
    const parts = tried.map((other) => (other === each ? candidates[0] : NOTHING));
    return { parts, score: POSSIBLE, why: `${table.name} is read alone. ${why}` };
  });

/** Every proposal for these tables, best first. With `isHasty`, only the first is sure to be there. */
export function rankProposals(samples: readonly TableSample[], { isHasty = false } = {}): Proposal[] {
  const tables = samples.map(profileTable);
  const tried = tryEach(tables, isHasty);
  const links = linksFollowed(tables, (table) => tried[tables.indexOf(table)].candidates.at(0));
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
    sources.map(({ model: { edges, trios, keywords, prose, nodeTable }, steps }) => [
      edges.map(({ from, to, weightColumn }) => [...[from, to].sort(), edges.length > 1 && weightColumn].join()).sort(),
      [trios?.text, keywords?.text, prose?.for, prose?.text, nodeTable?.idColumn],
      steps.some(({ step }) => step === "words"),
      steps.flatMap(({ step, from, commas }) => (step === "split" || commas === "part people" ? from : [])),
    ]),
  );

/** Under this chance, the guess is a close call and the page asks which columns matter. */
export const CLOSE_CALL = 0.4;
