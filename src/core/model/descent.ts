// Which edges lead from one generation to the next, and which way. "Parent of" points down, and "child of" points up.
import { total } from "../util/arrays";
import { memoised } from "../util/memo";
import { fold } from "../util/strings";
import { otherEnd, type Graph } from "./graph";
import { edgesAt, type View } from "./view";

const anyOf = (words: string) => new RegExp(`\\b(${words.replaceAll(" ", "|")})s?\\b`);

const SPOUSE = anyOf(
  "spouse husband wife wive married marriage partner consort concubine concubinator epoux epouse conjoint esposo esposa ehepartner",
);
const COLLATERAL = anyOf("law sibling brother sister twin cousin uncle aunt nephew niece");
const DISTANT = anyOf("ancestor descendant grand\\w+");
/** Such a parent stands in for another, and is no ancestor. An adoptive one is. */
const STAND_IN = anyOf("step foster god sealed other\\sparent");
const ADOPTIVE = anyOf("adopt\\w+");

/** `rank` is 1 where the word names the upper end, and `most` is how many upper ends a node usually has. */
const ROLES = [
  { words: anyOf("parent\\s(company|organi[sz]ation|org|unit|taxon|category)"), rank: 1, most: 1 },
  {
    words: anyOf("father mother dad mom mum sire dam padre madre pere mere vater mutter"),
    rank: 1,
    most: 1,
    isKin: true,
  },
  { words: anyOf("parent ancestor grand(father|mother|parent)"), rank: 1, most: 2, isKin: true },
  {
    words: anyOf("(grand)?(child|children|son|daughter) offspring descendant enfant fils fille hijo hija sohn tochter"),
    rank: -1,
    most: 2,
    isKin: true,
  },
  { words: anyOf("manager supervisor boss superior owner advis[eo]r mentor teacher broader"), rank: 1, most: 1 },
  { words: anyOf("subsidiary subsidiaries subordinate part student pupil narrower sub\\s?class"), rank: -1, most: 1 },
];
const DOWNWARD = /^(owns|manages|supervises|contains|includes|controls|advised|taught|begat)$/;
const UPWARD =
  /\b(reports? to|belongs to|(owned|managed|supervised|controlled|advised|taught) by|(descend\w+|derived) from|is a$)/;

/** With this share of the directed edges, the named relations are the hierarchy, and the others are beside the point. */
const LEADING_SHARE = 1 / 3;

interface Meaning {
  /** 1 if the source is above the target, and -1 if it is below. It is 0 where the name does not say. */
  way: number;
  isKin?: boolean;
  isSpouse?: boolean;
  isCollateral?: boolean;
  /** It skips generations, or is a stand-in's. */
  isIndirect?: boolean;
  isAdoptive?: boolean;
}

/** How much better the edges fit with their sources above: a parent has many children, but a child has few parents. */
function fitOf({ labels, sources, targets, edgeRelations }: Graph, relation: number, most: number): number {
  const [out, into] = [new Uint32Array(labels.length), new Uint32Array(labels.length)];
  let fit = 0;
  for (let edge = 0; edge < sources.length; edge++)
    if (edgeRelations[edge] === relation)
      fit += Number(++out[sources[edge]] > most) - Number(++into[targets[edge]] > most);
  return fit;
}

/** A bare "father" may mean "is the father of" or "has the father". The edges decide, or else those of the other such words. */
const meaningsOf = memoised((graph: Graph): Meaning[] => {
  const read = graph.relations.map((relation, at): Meaning & { rank?: number; fit?: number } => {
    const name = fold(relation.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/[-_:]+/g, " ")).replace(
      /\b(step|foster|god)(?=\w)/,
      "$1 ",
    );
    if (COLLATERAL.test(name)) return { way: 0, isCollateral: true };
    if (DOWNWARD.test(name) || UPWARD.test(name)) return { way: DOWNWARD.test(name) ? 1 : -1 };
    const role = ROLES.find(({ words }) => words.test(name));
    if (!role) return { way: 0, isSpouse: SPOUSE.test(name) };
    const { rank, most, isKin } = role;
    const kind = { isKin, isIndirect: DISTANT.test(name) || STAND_IN.test(name), isAdoptive: ADOPTIVE.test(name) };
    if (/ (of|de|von|to)$/.test(name)) return { ...kind, way: rank };
    if (/^has /.test(name)) return { ...kind, way: -rank };
    return { ...kind, way: 0, rank, fit: DISTANT.test(name) ? 0 : fitOf(graph, at, most) };
  });
  const namesSource = total(read.map(({ rank = 0, fit = 0 }) => rank * fit)) > 0;
  return read.map(({ rank, fit, ...meaning }) =>
    rank ? { ...meaning, way: Math.sign(fit!) || (namesSource ? rank : -rank) } : meaning,
  );
});

export interface Descent {
  /** For each edge, 1 if its source is above its target, -1 if it is below, and 0 if it is no line of descent. */
  ways: Int8Array;
  /** What the relations' names say that the hierarchy is. With "arrows", they say nothing. */
  kind: "family" | "ranks" | "arrows";
  joinsSpouses(edge: number): boolean;
  isAdoption(edge: number): boolean;
}

export const descentOf = memoised(({ graph, edges }: View): Descent => {
  const { sources, targets, directed, edgeRelations } = graph;
  const meanings = meaningsOf(graph);
  const counts = new Uint32Array(meanings.length);
  const isArrow = (edge: number) => edges[edge] && directed[edge] && sources[edge] !== targets[edge];
  for (let edge = 0; edge < edges.length; edge++) if (isArrow(edge)) counts[edgeRelations[edge]]++;
  const countOf = (test: (meaning: Meaning) => unknown) => total(counts.filter((_, at) => test(meanings[at])));
  const least = LEADING_SHARE * countOf(({ isSpouse, isCollateral }) => !isSpouse && !isCollateral);
  const kind =
    countOf(({ isKin }) => isKin) > least ? "family" : countOf(({ way }) => way) > least ? "ranks" : "arrows";
  // Beside edges from parents, an indirect one would pass a descendant or a stepchild off as a child.
  const hasParents = countOf(({ isKin, isIndirect }) => isKin && !isIndirect) > 0;
  const wayOf = meanings.map(({ way, isKin, isSpouse, isCollateral, isIndirect }) =>
    isSpouse || isCollateral || (isIndirect && hasParents) || (kind === "family" && !isKin)
      ? 0
      : way || Number(kind === "arrows"),
  );
  const ways = new Int8Array(edges.length).map((_, edge) => (isArrow(edge) ? wayOf[edgeRelations[edge]] : 0));
  const joinsSpouses = (edge: number) =>
    meanings[edgeRelations[edge]].isSpouse === true && sources[edge] !== targets[edge];
  const isAdoption = (edge: number) => ways[edge] !== 0 && meanings[edgeRelations[edge]].isAdoptive === true;
  return { ways, kind, joinsSpouses, isAdoption };
});

export const [UP, DOWN] = [-1, 1];

/** A node's parents (`UP`) or children (`DOWN`) in the view. */
export function nextOfKin(view: View, { ways }: Descent, node: number, way: number): number[] {
  const { graph } = view;
  const edges = edgesAt(view, node).filter((edge) => ways[edge] === (graph.sources[edge] === node ? way : -way));
  return [...new Set(edges.map((edge) => otherEnd(graph, edge, node)))];
}

/** A node and then its ancestors or descendants, the nearest first, each with how many steps away it is. */
export function lineOf(view: View, descent: Descent, start: number, way: number, steps = Infinity, most = Infinity) {
  const found = new Map([[start, 0]]);
  for (const [node, away] of found) {
    if (away >= steps || found.size >= most) break;
    for (const next of nextOfKin(view, descent, node, way)) if (!found.has(next)) found.set(next, away + 1);
  }
  return found;
}
