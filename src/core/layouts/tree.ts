// Generations, owners, managers or parts, in layers that run down the page.
import { groupBy, maskOf, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { counted, formatNumber, listed } from "../util/wording";
import { lineCountOf, reachOf } from "../model/boxes";
import { descentOf, DOWN, nextOfKin, UP } from "../model/descent";
import type { Scene, SceneNode } from "../model/scene";
import { blend, LABEL, labelSize, PAPER } from "../model/style";
import { DEFAULT_MAX_NODES } from "../model/view-spec";
import { textWidth, wrapLabel, wrapText } from "../text/measure";
import { branchOf, drawnDescentOf, isMostlyHierarchy, isUpended, shapeOf } from "../query/hierarchy";
import { nodesWithKeys } from "../query/lookup";
import { degreesOf, edgesAt, wholeView } from "../query/view";
import { drawForest } from "../placement/tree/forest";
import type { Pair } from "../placement/tree/ranks";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";
import type { Layout } from "./layout";
import { lifeDatesOf } from "./life-dates";
import { edgesInOrder, networkOf, networkScene } from "./network";

const RADIUS = { usual: 5, centre: 7.5 };
const WIDTH = { line: 1.2, marriage: 2.2 };
const MARRIAGE = "#a8577e";
const ADOPTION = "#2f8f6b";
/** Labels are narrow, because a layer's width is what a tree runs out of. */
const LABEL_EMS = 6.5;
const BEND = 0.2;
/** With more parents than this for each child, lines are curves. */
const MOST_PARENTS_ON_BARS = 1.1;

/** A node's label for standing beneath it, and for standing beside it in a list. */
function labelsOf(node: SceneNode, more: number, dates?: string) {
  const [size, label] = [labelSize(node), more > 0 ? `${node.label} +${formatNumber(more)}` : node.label];
  const beside = wrapLabel(label, size, node.isMajor);
  const lines = wrapText(label, LABEL_EMS * size, size, node.isMajor);
  const width = Math.max(...lines.map((line) => textWidth(line, size, node.isMajor)));
  const fits = lines.length <= 3 && width <= beside.textWidth && !label.includes("\n");
  const dated = (name: typeof beside) =>
    dates
      ? { text: `${name.text}\n${dates}`, textWidth: Math.max(name.textWidth, textWidth(dates, size, node.isMajor)) }
      : name;
  return { beside: dated(beside), beneath: dated(fits ? { text: lines.join("\n"), textWidth: width } : beside) };
}

/** Numbers pairs of nodes, so that "father" and "son" between the same two share a line. */
function pairList() {
  const [pairs, numbers] = [[] as Pair[], new Map<string, number>()];
  function numberOf(pair: Pair): number {
    if (!numbers.has(pair.join())) numbers.set(pair.join(), pairs.push(pair) - 1);
    return numbers.get(pair.join())!;
  }
  return { pairs, numberOf };
}

/** The part of the view to draw. Edges that are neither descent nor marriage are faint, and left out if they are many. */
function chooseTree({ graph, views }: Context, { view: spec }: Focus) {
  const [view, descent] = [views.of(spec), drawnDescentOf(views.unfocused(spec))];
  const isHidden = maskOf(graph.labels.length, nodesWithKeys(graph, spec.hidden));
  const isLine = (edge: number) => descent.ways[edge] !== 0 || descent.joinsSpouses(edge);
  const shown = new Set(degreesOf(view).nodes.filter((node) => !isHidden[node]));
  const named = [spec.upstream, spec.downstream, ...spec.around].filter((key) => key !== undefined);
  const centres = unique(nodesWithKeys(graph, named)).filter((node) => shown.has(node));
  const members = [...shown].filter((node) => centres.includes(node) || edgesAt(view, node).some(isLine));
  const { nodes, head } = branchOf(view, descent, members, centres, spec.maxNodes ?? DEFAULT_MAX_NODES);
  const isDrawn = maskOf(graph.labels.length, [...nodes]);
  const among = unique([...nodes].flatMap((node) => edgesAt(view, node, isDrawn)));
  const others = among.filter((edge) => !isLine(edge));
  const faint = new Set(spec.allEdges || others.length <= nodes.size / 5 ? others : []);
  const edges = new Set([...among.filter(isLine), ...faint]);
  const chosen = { nodes, edges, faint, leftOut: others.length - faint.size, isPartial: false };
  const undrawnAt = (node: number) =>
    (spec.upstream !== undefined && spec.downstream === undefined ? [UP] : [DOWN])
      .flatMap((way) =>
        nextOfKin(view, (spec.upstream ?? spec.downstream) ? descentOf(views.unfocused(spec)) : descent, node, way),
      )
      .filter((other) => !isDrawn[other]).length;
  const counts = { beyond: members.length - nodes.size, unrelated: shown.size - members.length };
  return { view, descent, chosen, centres: head === undefined ? centres : [head], others, undrawnAt, ...counts };
}

async function scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">> {
  const [{ view: spec, style }, { graph, views }] = [focus, context];
  const { view, descent, chosen, centres, others, undrawnAt, beyond, unrelated } = chooseTree(context, focus);
  const encodings = await encodingsOf(context, focus);
  const appearance = { styles: context.styles(style), encodings, isLinks: false, labels: style.labels };
  const network = networkOf(view, chosen, centres, appearance);
  const [nodes, edges] = [[...chosen.nodes], edgesInOrder(view, chosen)];

  const undrawn = nodes.map(undrawnAt);
  const isFamily = descent.kind === "family";
  const dates = isFamily ? await lifeDatesOf(context, nodes) : [];
  const labels = network.nodes.map((node, at) => {
    node.isMajor = centres.includes(nodes[at]);
    if (!encodings.size) node.radius = node.isMajor ? RADIUS.centre : RADIUS.usual;
    return labelsOf(node, undrawn[at], dates.at(at));
  });
  const members = network.nodes.map((node, at) => {
    const [beneath, beside] = [labels[at].beneath, labels[at].beside].map(({ text, textWidth }) => ({
      width: textWidth,
      height: lineCountOf(text) * labelSize(node) * LABEL.lineHeight,
    }));
    return { reach: reachOf(node), beneath, beside };
  });
  const [links, couples] = [pairList(), pairList()];
  const lines = network.edges.map(({ source, target }, at) => {
    const edge = edges[at];
    if (chosen.faint.has(edge)) return undefined;
    const isMarriage = descent.joinsSpouses(edge);
    const isTurned = isMarriage ? source > target : descent.ways[edge] === UP;
    const number = (isMarriage ? couples : links).numberOf(isTurned ? [target, source] : [source, target]);
    return { isMarriage, isTurned, number };
  });
  const parentsEach = links.pairs.length / groupBy(links.pairs, ([, lower]) => lower).size;
  const isCurved = parentsEach > (isFamily ? 2.2 : MOST_PARENTS_ON_BARS);
  const drawn = drawForest({ members, links: links.pairs, couples: couples.pairs, pairsParents: isFamily, isCurved });

  network.nodes.forEach((node, at) => {
    const { x, y, isListed } = drawn.places[at];
    Object.assign(node, { x, y }, isListed ? { ...labels[at].beside, side: 1 } : labels[at].beneath);
  });
  const isWeighed = !isFamily && unique(edges.map((edge) => view.weights[edge])).length > 1;
  let backward = 0;
  network.edges = network.edges.map((edge, at) => {
    const line = lines[at];
    if (!line) return { ...edge, bend: edge.bend || BEND, opacity: 0.45 };
    const course = (line.isMarriage ? drawn.couples : drawn.links)[line.number];
    if (!course && !line.isMarriage) backward++;
    const route = course && [(line.isTurned ? course.toReversed() : course).flatMap(({ x, y }) => [x, y])];
    const width = encodings.edgeWidth || isWeighed ? edge.width : line.isMarriage ? WIDTH.marriage : WIDTH.line;
    // Siblings share a stretch of line, which would darken if it let anything through.
    const tint = line.isMarriage
      ? MARRIAGE
      : descent.isAdoption(edges[at])
        ? ADOPTION
        : blend(PAPER.edge, PAPER.muted, 0.8);
    return { ...edge, route, width, tint, opacity: 1, bend: course ? 0 : BEND, label: undefined };
  });

  const plain = networkScene(network, view, chosen, appearance);
  const relationsOf = (some: number[]) =>
    listed(unique(some.map((edge) => `“${graph.relations[graph.edgeRelations[edge]]}”`)), { most: 3 });
  const from = listed(
    centres.map((node) => graph.labels[node]),
    { most: 2 },
  );
  const [upward, downward] = [UP, DOWN].map((way) => edges.filter((edge) => descent.ways[edge] === way));
  const directions = [
    downward.length > 0 &&
      `${descent.kind === "arrows" ? "Edges run" : `Edges of ${relationsOf(downward)} run`} down the page.`,
    upward.length > 0 &&
      `${isUpended(views.unfocused(spec)) ? "Edges run" : `Edges of ${relationsOf(upward)} run`} up the page.`,
  ];
  const caption = [
    `${formatNumber(nodes.length)} of ${counted(graph.labels.length, "node")}, ${counted(edges.length, "edge")}.`,
    beyond > 0 && `The tree starts from ${from}, and leaves out ${counted(beyond, "other node")}.`,
    ...(isFamily ? [links.pairs.length > 0 && "Parents stand above their children."] : directions),
    couples.pairs.length > 0 && `A ${encodings.edgeColour ? "level" : "purple"} line joins spouses.`,
    !encodings.edgeColour &&
      edges.some((edge) => descent.isAdoption(edge)) &&
      "A green line leads to an adopted child.",
    undrawn.some(Boolean) && "A number such as +2 counts those one step further who are not drawn.",
    isWeighed && !encodings.edgeWidth && "Width shows weight.",
    backward > 0 && `${counted(backward, "curved arrow closes", "curved arrows close")} a cycle.`,
    network.edges.some(({ inferred }) => inferred) && "A dashed edge is inferred.",
    others.length > 0 &&
      `${counted(others.length, "other edge")} (${relationsOf(others)}) ${others.length > 1 ? "are" : "is"} ${chosen.leftOut > 0 ? "left out" : "faint"}.`,
    unrelated > 0 && `${counted(unrelated, "node has", "nodes have")} no place in a tree.`,
    ...network.legend.notices,
  ];
  const status = [
    plain.status[0],
    beyond > 0 && { text: `starting from ${from}`, isMinor: true },
    unrelated > 0 && { text: `${formatNumber(unrelated)} with no place in a tree`, isMinor: true },
    chosen.leftOut > 0 && { text: `${counted(chosen.leftOut, "other edge")} left out` },
  ];
  return {
    ...plain,
    // The tree's head is larger than the others, which is no scale.
    legend: {
      ...plain.legend,
      scales: plain.legend.scales.filter(({ channel }) => encodings.size ?? channel !== "Size"),
    },
    bounds: drawn.bounds,
    usualMaxNodes: DEFAULT_MAX_NODES,
    caption: caption.filter(Boolean).join(" "),
    status: status.filter((part) => part !== false),
  };
}

/** In a small graph even many cycles leave a readable tree. */
const MOST_TANGLED = 30;

const whyNot = memoised(({ graph }: Context): string | undefined => {
  const none =
    "No edge leads from one node down to another. A tree needs directed edges, such as “parent of” or “owns”.";
  if (!graph.directed.includes(1)) return none;
  const view = wholeView(graph, new Uint8Array());
  const { links, members, inCycles } = shapeOf(view);
  if (links === 0) return none;
  return descentOf(view).kind === "arrows" && inCycles > Math.max(MOST_TANGLED, members / 2)
    ? "Most nodes lie on cycles, so none stands above another. The close-up suits this graph better than a tree."
    : undefined;
});

export const tree: Layout = {
  whyNot: (context) => Promise.resolve(whyNot(context)),
  suitsBest: (context, { view }) => Promise.resolve(!whyNot(context) && isMostlyHierarchy(context.views.of(view))),
  scene,
};
