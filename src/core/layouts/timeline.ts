// A line for each node and a mark for each dated row, with edges between the lines.
import { clamp, firstSorted, groupBy, indicesWhere, maskOf, share, total, unique } from "../util/arrays";
import { counted, formatNumber } from "../util/wording";
import { dateWords, daysOfUnit, GRAINS, unitOf, type DaySpan, type Grain } from "../model/days";
import type { Graph } from "../model/graph";
import type { Scale } from "../model/legend";
import type { Path, Scene } from "../model/scene";
import { NEUTRAL } from "../model/style";
import { LONGEST_LIFE } from "../model/years";
import { datedRowsOf, type DatedRow } from "../query/dated-rows";
import { nodesWithKeys } from "../query/lookup";
import { rowDays } from "../query/row-dates";
import { degreesOf } from "../query/view";
import type { Context, Focus } from "../context/context";
import { rowsNoun } from "../context/total-titles";
import type { Layout } from "./layout";
import { edgesInOrder } from "./network";
import { labelHeight, plainNetwork, textAt, withNumber } from "./ranks";
import { ticksOf } from "./time-axis";
import { partUnitOf } from "../model/parts";

/** So many lines and their labels fit a small screen. */
const MOST_LINES = 55;
const ROOM = { width: 660, height: 620, lead: 16, gapOfTypes: 12 };
const PITCH = { least: 14.5, most: 44 };
const RADIUS = { node: 3, least: 1.4, single: 3.2, most: 11 };
/** A date whose days take fewer pixels than this is as good as a point. */
const LEAST_BAR = 8;
const MOST_ARCS = 3000;
/** With more rows than this, those of one month or year share a mark. */
const MOST_APART = 3000;
const ARC_STEPS = 8;

const lengthOf = ([first, last]: DaySpan) => last - first + 1;
const grainOf = (days: number): Grain => (days <= 1 ? "day" : days <= 31 ? "month" : "year");
const LONGEST = { day: 1, month: 31, year: 366 };

function countRows({ labels }: Graph, rows: readonly DatedRow[]): Uint32Array {
  const counts = new Uint32Array(labels.length);
  for (const { nodes } of rows) for (const node of nodes) counts[node]++;
  return counts;
}

/** The days that the axis covers. A few stray dates must not squeeze all the others into a corner. */
function spanOf(rows: readonly DatedRow[]): DaySpan {
  if (rows.length === 0) return [0, 0];
  const [starts, ends] = [0, 1].map((end) => Float64Array.from(rows, ({ days }) => days[end]).sort());
  const stray = Math.floor(rows.length / 50);
  const [from, to] = [starts[stray], ends[rows.length - 1 - stray]];
  const reach = Math.max(2 * (to - from), 366);
  return [starts.find((day) => day >= from - reach)!, ends.findLast((day) => day <= to + reach)!];
}

/** The busiest nodes of each type in turn. Years are on the axis already, and get lines only if nothing else would. */
function chooseLines(graph: Graph, counts: Uint32Array, centres: number[], hidden: number[], most: number) {
  const marked = indicesWhere(counts.length, (node) => counts[node] > 0 && !hidden.includes(node));
  const others = marked.filter((node) => graph.types[graph.nodeTypes[node]].kind !== "years");
  const candidates = others.length > 0 ? others : marked;
  const busiest = (a: number, b: number) => counts[b] - counts[a] || a - b;
  const ranked = [...groupBy(candidates, (node) => graph.nodeTypes[node]).values()]
    .flatMap((own) => firstSorted(own, busiest, most).map((node, rank) => ({ node, rank })))
    .sort((a, b) => a.rank - b.rank || busiest(a.node, b.node));
  const lines = unique([...centres.filter((node) => marked.includes(node)), ...ranked.map(({ node }) => node)]).slice(
    0,
    most,
  );
  return { lines, leftOut: Math.max(0, candidates.length - lines.length) };
}

/** An arc bows aside, so that it does not seem to touch the marks that it passes. */
function arcOf(x: number, fromY: number, toY: number): number[] {
  const bow = Math.min(9, Math.abs(toY - fromY) / 8);
  return Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const t = step / ARC_STEPS;
    return [x + 4 * bow * t * (1 - t), fromY + (toY - fromY) * t];
  }).flat();
}

/** Overlapping spans are joined, so that a line has a few bars however many rows it has. */
function joined(spans: readonly DaySpan[]): DaySpan[] {
  const runs: [number, number][] = [];
  for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0])) {
    const run = runs.at(-1);
    if (run && first <= run[1]) run[1] = Math.max(run[1], last);
    else runs.push([first, last]);
  }
  return runs;
}

/** How days become pixels, and which rows are points. */
function timeScale(rows: readonly DatedRow[], span: DaySpan, hasLives: boolean) {
  const xOf = (day: number) => ROOM.lead + (ROOM.width * (clamp(day, span[0], span[1] + 1) - span[0])) / lengthOf(span);
  const usual = grainOf(Float64Array.from(rows, ({ days }) => lengthOf(days)).sort()[rows.length >> 1] ?? 1);
  const coarse = rows.length <= MOST_APART || lengthOf(span) <= 2 * 366 ? 0 : lengthOf(span) <= 30 * 366 ? 1 : 2;
  const grain = GRAINS[Math.max(coarse, GRAINS.indexOf(usual))];
  const isPoint = ({ days }: DatedRow) =>
    (!hasLives && lengthOf(days) <= LONGEST[grain]) || xOf(days[1] + 1) - xOf(days[0]) < LEAST_BAR;
  const pointOf = ({ days }: DatedRow) => {
    const [first, last] = daysOfUnit(unitOf(Math.floor((days[0] + days[1]) / 2), grain), grain);
    return (xOf(first) + xOf(last + 1)) / 2;
  };
  return { xOf, grain, isPoint, pointOf };
}

async function scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">> {
  const [{ view: spec }, { graph, views, built }] = [focus, context];
  const view = views.of(spec);
  const { rows: dated, undated } = datedRowsOf(built.dataset, view);
  const span = spanOf(dated);
  const rows = dated.filter(({ days }) => days[1] >= span[0] && days[0] <= span[1]);
  const hasLives = built.dataset.parts.some(({ model }) => model.untilColumn !== undefined);
  const { xOf, grain, isPoint, pointOf } = timeScale(rows, span, hasLives);
  const counts = countRows(graph, rows);
  const [centres, hidden] = [spec.around, spec.hidden].map((keys) => nodesWithKeys(graph, keys));
  const { lines, leftOut } = chooseLines(graph, counts, centres, hidden, spec.maxNodes ?? MOST_LINES);
  const isDrawn = maskOf(graph.labels.length, lines);

  const marks = new Map(
    lines.map((node) => [
      node,
      { dots: new Map<number, { count: number; received: number }>(), spans: [] as DaySpan[] },
    ]),
  );
  const arcs = new Map<number, Set<number>>();
  let [shown, spread] = [0, 0];
  for (const row of rows) {
    const own = row.nodes.filter((node) => isDrawn[node]);
    if (own.length === 0) continue;
    const [isDot, x] = [isPoint(row), pointOf(row)];
    [shown, spread] = [shown + 1, spread + Number(!isDot)];
    const arrows = row.edges.filter(
      (edge) => graph.directed[edge] && graph.nodeTypes[graph.sources[edge]] === graph.nodeTypes[graph.targets[edge]],
    );
    for (const node of own) {
      const { dots, spans } = marks.get(node)!;
      const isAt = (ends: Uint32Array) => arrows.some((edge) => ends[edge] === node);
      const { count, received } = dots.get(x) ?? { count: 0, received: 0 };
      if (isDot)
        dots.set(x, { count: count + 1, received: received + Number(isAt(graph.targets) && !isAt(graph.sources)) });
      else spans.push(row.days);
    }
    for (const edge of row.edges) {
      if (!isDrawn[graph.sources[edge]] || !isDrawn[graph.targets[edge]]) continue;
      if (!arcs.has(edge)) arcs.set(edge, new Set());
      // A vague row has no day at which an arc could stand. A span has its first.
      if (isDot || hasLives) arcs.get(edge)!.add(isDot ? x : xOf(row.days[0]));
    }
  }
  let arcCount = 0;
  const edges = [...arcs.keys()]
    .sort((a, b) => view.weights[b] - view.weights[a] || a - b)
    .filter((edge, at) => (arcCount += arcs.get(edge)!.size) <= MOST_ARCS || at === 0 || spec.allEdges);

  const { network, chosen, encodings, finish } = await plainNetwork(context, focus, view, lines, edges);
  const isLeading = (node: number) => centres.includes(node) || (lines.length > 3 && counts[node] > rows.length / 2);
  // A symbol at the start of a line can pass for a mark, so it stands there only if its shape tells what no colour does.
  const hasSymbols = (encodings.shape ?? (graph.types.length > 1 ? encodings.colour : undefined)) !== undefined;
  const nodes = network.nodes.map((node, at) =>
    withNumber({ ...node, radius: hasSymbols ? RADIUS.node : 0, isMajor: isLeading(lines[at]) }, counts[lines[at]], -1),
  );

  // The lines run down in the order of their first marks, beneath those whom the rows are about.
  const starts = lines.map((node) => {
    const { dots, spans } = marks.get(node)!;
    const xs = [...dots.keys(), ...(hasLives || dots.size === 0 ? spans.map(([first]) => xOf(first)) : [])];
    return xs.reduce((a, b) => Math.min(a, b), Infinity);
  });
  const blockOf = (at: number) => (nodes[at].isMajor ? -1 : graph.nodeTypes[lines[at]]);
  const order = [...lines.keys()].sort((a, b) => blockOf(a) - blockOf(b) || starts[a] - starts[b] || a - b);
  const pitch = clamp(ROOM.height / lines.length, PITCH.least, PITCH.most);
  let height = 4;
  order.forEach((at, place) => {
    if (place > 0 && blockOf(at) !== blockOf(order[place - 1])) height += ROOM.gapOfTypes;
    const room = Math.max(pitch, labelHeight(nodes[at]));
    nodes[at].y = height + room / 2;
    height += room;
  });

  const allDots = [...marks.values()].flatMap(({ dots }) => [...dots.values()]);
  const busiest = allDots.reduce((most, { count }) => Math.max(most, count), 1);
  const unit = Math.min(RADIUS.single, Math.min(RADIUS.most, 0.58 * pitch) / Math.sqrt(busiest));
  const radiusOf = (count: number) => Math.round(10 * Math.max(RADIUS.least, unit * Math.sqrt(count))) / 10;
  const right = xOf(span[1] + 1);
  const ticks = lines.length > 0 ? ticksOf(span, grain) : [];
  const rules = ticks.filter(({ day }) => day >= span[0]).map(({ day }) => [xOf(day), -4, xOf(day), height]);
  const paths: Path[] = [{ layer: "axis", lines: rules, stroke: "edge", width: 0.6, opacity: 0.35 }];
  nodes.forEach(({ y, colour, isOutlined }, node) => {
    const { dots, spans } = marks.get(lines[node])!;
    const dotsBy = (countOf: (dot: (typeof allDots)[number]) => number) =>
      [...dots].flatMap(([x, dot]) => (countOf(dot) > 0 ? [[x, y, radiusOf(countOf(dot))]] : []));
    const bars = joined(spans).map(([first, last]) => {
      const [from, to] = [xOf(first), xOf(last + 1)];
      return [from, y - 2.5, to, y - 2.5, to, y + 2.5, from, y + 2.5];
    });
    const ink = isOutlined ? "muted" : colour;
    // What was sent lies within the ring of all that the day had.
    const [rings, discs] = [
      dotsBy((dot) => (dot.received > 0 ? dot.count : 0)),
      dotsBy((dot) => dot.count - dot.received),
    ];
    const own: Omit<Path, "node">[] = [
      { layer: "lines", lines: [[4, y, right, y]], stroke: "edge", width: 0.6, opacity: 0.5 },
      { layer: "lines", lines: bars, fill: ink, opacity: hasLives ? 0.6 : 0.18 },
      { layer: "nodes", lines: [], dots: rings, fill: "background", stroke: ink, width: 1 },
      { layer: "nodes", lines: [], dots: discs, fill: colour, stroke: isOutlined ? ink : undefined, opacity: 0.85 },
    ];
    paths.push(...own.filter((path) => (path.dots ?? path.lines).length > 0).map((path) => ({ ...path, node })));
  });

  const opacity = clamp(
    (encodings.edgeColour ? 8 : 4.5) / Math.sqrt(total(edges.map((edge) => arcs.get(edge)!.size))),
    0.08,
    0.6,
  );
  edgesInOrder(view, chosen).forEach((edge, at) => {
    const drawn = network.edges[at];
    const route = Array.from(arcs.get(edge)!, (x) => arcOf(x, nodes[drawn.source].y, nodes[drawn.target].y));
    Object.assign(drawn, { route, width: 0.8, opacity, bend: undefined, label: undefined });
  });

  const noun = rowsNoun(built);
  const some = (count: number) => counted(count, noun.replace(/ies$/, "y").replace(/(?<=ch|sh|x)es$|s$/, ""), noun);
  const are = (count: number) => (count === 1 ? "is" : "are");
  const sizes: Scale = {
    channel: "Size",
    title: `${noun} ${grain === "day" ? "on a day" : `in a ${grain}`}`,
    entries: unique([1, Math.ceil(busiest / 4), busiest]).map((count) => ({
      name: formatNumber(count),
      colour: NEUTRAL,
      shape: "circle",
      radius: radiusOf(count),
    })),
  };
  const types = network.legend.types.map((type) => (hasSymbols ? type : { ...type, shape: "circle" as const }));
  const legend = { ...network.legend, types, scales: [...network.legend.scales, ...(busiest > 1 ? [sizes] : [])] };
  const [strays, unseen, weaker] = [dated.length - rows.length, rows.length - shown, arcs.size - edges.length];
  const drawnNodes = `${formatNumber(lines.length)} of ${counted(graph.labels.length, "node")}`;
  const period = unique(span.map((day) => dateWords(day, grain).join(" "))).join(" to ");
  const drawn = finish(
    { nodes, edges: network.edges, legend },
    {
      caption: [
        `${drawnNodes}${leftOut > 0 ? ", the busiest," : ""} and ${some(shown)}${shown > 0 ? `, ${period}` : ""}.`,
        `The number after a name counts its dated ${noun}.`,
        allDots.some(({ received }) => received > 0) && "A filled mark is sent, and a hollow one received.",
        hasLives && `A bar runs from a start to an end, or for ${LONGEST_LIFE} years if no end is known.`,
        !hasLives && spread > 0 && `A pale bar covers the time that a vague date may mean (${some(spread)}).`,
        undated > 0 && `${some(undated)} with no date ${are(undated)} left out.`,
        strays > 0 && `${some(strays)} dated far from the rest ${are(strays)} left out.`,
        unseen > 0 && `${some(unseen)} of nodes that have no line ${are(unseen)} left out.`,
        weaker > 0 && `${counted(weaker, "weaker edge")} ${are(weaker)} left out.`,
      ],
      status: [
        `${drawnNodes} · ${some(shown)}`,
        leftOut > 0 && "the busiest nodes",
        !hasLives && spread > 0 && `${formatNumber(spread)} vaguely dated, as pale bars`,
        undated > 0 && `${formatNumber(undated)} with no date`,
        strays + unseen > 0 && `${some(strays + unseen)} left out`,
        weaker > 0 && `${counted(weaker, "weaker edge")} left out`,
      ],
    },
  );
  const left = -10 - nodes.reduce((widest, { textWidth }) => Math.max(widest, textWidth), 0);
  return {
    ...drawn,
    counts: { ...drawn.counts, edgesLeftOut: weaker },
    usualMaxNodes: MOST_LINES,
    paths,
    texts: ticks.map(({ text, textDay }) => textAt(text, xOf(textDay), -14, 0)),
    bounds: { left, right: right + 24, top: -26, bottom: height },
  };
}

function hasDates({ built }: Context): boolean {
  if (partUnitOf(built.dataset.parts)) return false;
  return built.dataset.parts.some((part) => {
    const daysAt = rowDays(part);
    for (let row = 0; row < part.table.rowCount; row++) if (daysAt(row)) return true;
    return false;
  });
}

/** Dated edges among nodes of one type, nearly all of which touch one person or a few. */
function isAroundFew(context: Context, focus: Focus): boolean {
  const { graph, views, built } = context;
  if (graph.types[0]?.kind === "keywords") return false;
  const view = views.of(focus.view);
  const { nodes, neighbours } = degreesOf(view);
  const few = firstSorted(nodes, (a, b) => neighbours[b] - neighbours[a], clamp(Math.floor(nodes.length / 8), 1, 3));
  // This is quick, and spares reading the dates of a large network.
  if (nodes.length < 5 || total(few.map((node) => neighbours[node])) < nodes.length / 2) return false;
  if (!hasDates(context)) return false;
  const { rows: dated, undated } = datedRowsOf(built.dataset, view);
  const rows = dated.filter(({ edges }) => edges.length > 0);
  const isOneType = ({ nodes: own }: DatedRow) =>
    own.every((node) => graph.nodeTypes[node] === graph.nodeTypes[own[0]]);
  return (
    rows.length > undated &&
    new Set(rows.map(({ days }) => days[0])).size >= 5 &&
    share(rows, (row) => isOneType(row) && row.nodes.some((node) => few.includes(node))) >= 0.7
  );
}

export const timeline: Layout = {
  whyNot: (context) =>
    Promise.resolve(hasDates(context) ? undefined : "No row has a date. A timeline needs a column of dates or years."),
  suitsBest: (context, focus) => Promise.resolve(isAroundFew(context, focus)),
  scene,
};
