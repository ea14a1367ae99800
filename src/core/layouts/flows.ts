// Amounts from one column of nodes to the next, as bands whose width is true to the amount.
import { groupBy, total, unique } from "../util/arrays";
import { counted, formatNumber, listed } from "../util/wording";
import { formatWeight } from "../model/attribute";
import { typeOf } from "../model/graph";
import type { Path, Scene, SceneNode, Text } from "../model/scene";
import { NEUTRAL, OTHERS, PALETTE } from "../model/style";
import { amountColumnOf, flowsOf, hasSides, type Flow } from "../query/flows";
import { nodesWithKeys } from "../query/lookup";
import { weightSignOf } from "../query/weight-sign";
import { capitalised } from "../propose/naming";
import type { Context, Focus } from "../context/context";
import { rowsNoun, sideWording } from "../context/total-titles";
import type { Layout } from "./layout";
import { edgesInOrder } from "./network";
import { labelHeight, plainNetwork, textAt, withNumber } from "./ranks";

const BAR = { width: 10, gap: 5, least: 0.6 };
/** The columns and their labels then fit a small screen. */
const ROOM = { width: 470, leastStep: 260, height: 680, leastHeight: 320, forBars: 220 };
const MOST_IN_COLUMN = 20;
const BAND = { steps: 24, opacity: 0.45, opacityOfOthers: 0.3 };
const COLOURS = PALETTE.filter((colour) => colour !== OTHERS);
const AMOUNT_HEADER =
  /amount|value|total|sum\b|cost|price|paid|spen[dt]|budget|fund|volume|quantity|tonn|usd|eur\b|gbp/i;
/** Stands for all the nodes of a column that have no bar of their own. */
const GATHERED = -1;

interface Bar {
  node: number;
  column: number;
  amount: number;
  members: number;
  /** Its node's index in the scene. */
  index?: number;
  /** The height that its label needs. */
  room: number;
  top: number;
}

const sumOf = (flows: readonly { amount: number }[]) => total(flows.map(({ amount }) => amount));

/** A column's bars, the largest first. In a middle column, a bar is the greater of what comes and what goes. */
function barsOf(flows: readonly Flow[], column: number, most: number, first: number[], hidden: number[]): Bar[] {
  const given = groupBy(
    flows.filter((flow) => flow.column === column),
    ({ from }) => from,
  );
  const received = groupBy(
    flows.filter((flow) => flow.column === column - 1),
    ({ to }) => to,
  );
  const barOf = (node: number, members: number[]): Bar => {
    const sums = [given, received].map((side) => sumOf(members.flatMap((each) => side.get(each) ?? [])));
    return {
      node,
      column,
      amount: Math.max(...sums),
      members: members.length,
      room: labelHeight({ text: " " }),
      top: 0,
    };
  };
  const all = unique([...given.keys(), ...received.keys()])
    .map((node) => barOf(node, [node]))
    .sort((a, b) => b.amount - a.amount || a.node - b.node);
  const wanted = all
    .filter(({ node }) => !hidden.includes(node))
    .sort((a, b) => Number(first.includes(b.node)) - Number(first.includes(a.node)));
  // One node would take no more room than the bar that gathered it.
  const named = new Set(wanted.length <= most + 1 ? wanted : wanted.slice(0, most));
  const rest = all.filter((bar) => !named.has(bar)).map(({ node }) => node);
  return [...all.filter((bar) => named.has(bar)), ...(rest.length > 0 ? [barOf(GATHERED, rest)] : [])];
}

/** Sets each bar's top, and gives the pixels to a unit of amount and the height of it all. */
function stack(columns: readonly Bar[][]): { scale: number; height: number } {
  const slotOf = ({ amount, room }: Bar, scale: number) => Math.max(room, amount * scale + BAR.gap);
  const heightOf = (bars: Bar[], scale: number) => total(bars.map((bar) => slotOf(bar, scale)));
  const tallest = (scale: number) => Math.max(...columns.map((bars) => heightOf(bars, scale)));
  const count = Math.max(...columns.map((bars) => bars.length));
  const height = Math.max(Math.min(ROOM.height, ROOM.leastHeight + 30 * count), tallest(0) + ROOM.forBars);
  let [scale, tooMuch] = [0, height / (Math.max(...columns.map(sumOf)) || 1)];
  for (let round = 0; round < 24; round++) {
    const middle = (scale + tooMuch) / 2;
    if (tallest(middle) > height) tooMuch = middle;
    else scale = middle;
  }
  for (const bars of columns) {
    const spare = (height - heightOf(bars, scale)) / bars.length;
    let y = 0;
    for (const bar of bars) {
      const slot = slotOf(bar, scale) + spare;
      bar.top = y + (slot - bar.amount * scale) / 2;
      y += slot;
    }
  }
  return { scale, height };
}

/** A band's outline. It is equally thick from top to bottom all along. */
function outlineOf(left: number, right: number, fromY: number, toY: number, thickness: number): number[] {
  const upper = Array.from({ length: BAND.steps + 1 }, (_, step) => {
    const t = step / BAND.steps;
    return [left + (right - left) * t, fromY + (toY - fromY) * t * t * (3 - 2 * t)];
  });
  return [...upper, ...upper.toReversed().map(([x, y]) => [x, y + thickness])].flat();
}

/** The flows between bars, each with its top at both ends. They leave and arrive in the order of their far ends. */
function bandsOf(flows: readonly Flow[], columns: readonly Bar[][], scale: number) {
  const known = columns.map((bars) => new Map(bars.map((bar) => [bar.node, bar])));
  const barOf = (column: number, node: number) => known[column].get(node) ?? known[column].get(GATHERED)!;
  const joined = groupBy(flows, ({ column, from, to, edge }) => {
    const ends = [barOf(column, from).node, barOf(column + 1, to).node];
    return ends.includes(GATHERED) ? `${column} ${ends.join()}` : edge;
  });
  const [leaving, arriving] = [new Map<Bar, number>(), new Map<Bar, number>()];
  const take = (used: Map<Bar, number>, bar: Bar, thickness: number) => {
    const top = used.get(bar) ?? bar.top;
    used.set(bar, top + thickness);
    return top;
  };
  return Array.from(joined, ([key, own]) => ({
    edge: typeof key === "number" ? key : undefined,
    from: barOf(own[0].column, own[0].from),
    to: barOf(own[0].column + 1, own[0].to),
    thickness: sumOf(own) * scale,
  }))
    .sort((a, b) => a.from.top - b.from.top || a.to.top - b.to.top)
    .map((band) => ({
      ...band,
      fromY: take(leaving, band.from, band.thickness),
      toY: take(arriving, band.to, band.thickness),
    }));
}

/** A column is headed by its type or by what groups it, or by its role where those do not tell the columns apart. */
function headingsOf({ graph, built, grouping }: Context, columns: readonly Bar[][]): string[] {
  const kindOf = (node: number) => (grouping?.isGroup(node) ? grouping.partition.title : typeOf(graph, node));
  const types = columns.map((bars) =>
    listed(unique(bars.flatMap(({ node }) => (node === GATHERED ? [] : kindOf(node)))).sort(), { most: 2 }),
  );
  if (columns.length > 2 || types[0] !== types[1]) return types;
  return (["out", "in"] as const).map((side) => capitalised(sideWording(built, side).replace(/^as /, "")));
}

async function scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">> {
  const [{ view: spec }, { graph, views, built }] = [focus, context];
  const view = views.of(spec);
  const { flows, notPositive, unlike } = flowsOf(built.dataset, view, context.grouping && context.ungrouped.graph);
  const count = 2 + flows.reduce((last, { column }) => Math.max(last, column), 0);
  const most = spec.maxNodes === undefined ? MOST_IN_COLUMN : Math.max(1, Math.floor(spec.maxNodes / count));
  const [centres, hidden] = [spec.around, spec.hidden].map((keys) => nodesWithKeys(graph, keys));
  const columns = Array.from({ length: count }, (_, column) => barsOf(flows, column, most, centres, hidden));
  const named = columns
    .flat()
    .filter(({ node }) => node !== GATHERED)
    .sort((a, b) => b.amount - a.amount);
  const isNamed = columns.map((bars) => new Set(bars.map(({ node }) => node)));
  const own = flows.filter(({ column, from, to }) => isNamed[column].has(from) && isNamed[column + 1].has(to));
  const numbers = unique(named.map(({ node }) => node));
  const { network, chosen, encodings, finish } = await plainNetwork(
    context,
    focus,
    view,
    numbers,
    own.map(({ edge }) => edge),
  );

  const written = (amount: number) =>
    formatWeight(
      Math.abs(amount) >= 1000 ? Math.round(amount) : Number(amount.toPrecision(6)),
      weightSignOf(built.dataset),
    );
  // With no colours of the user's, the largest givers have one each, so that their bands can be followed.
  const givers = columns[0].map(({ node }) => node);
  const nodes = named.map((bar, index): SceneNode => {
    const usual = network.nodes[numbers.indexOf(bar.node)];
    const colour = encodings.colour ? usual.colour : (COLOURS[givers.indexOf(bar.node)] ?? OTHERS);
    const plain = { ...usual, colour, radius: 0, isMajor: centres.includes(bar.node), isOutlined: false };
    const node = withNumber(plain, written(bar.amount), bar.column === 0 ? -1 : 1);
    Object.assign(bar, { index, room: labelHeight(node) });
    return node;
  });
  const { scale, height } = stack(columns);
  const step = Math.max(ROOM.leastStep, ROOM.width / (count - 1));
  const leftOf = ({ column }: Bar) => column * step;
  const outerSide = (column: number) => (column === 0 ? -2 : column * step + BAR.width + 2);
  const colourOf = ({ index }: Bar) => (index === undefined ? NEUTRAL : nodes[index].colour);

  const texts: Text[] = (flows.length > 0 ? headingsOf(context, columns) : []).map((heading, column) =>
    textAt(heading, outerSide(column) + (column === 0 ? -4 : 4), -14, column === 0 ? -1 : 1, true),
  );
  const bars = columns.flat().map((bar): Path => {
    const [left, right, top] = [leftOf(bar), leftOf(bar) + BAR.width, bar.top];
    const bottom = top + Math.max(BAR.least, bar.amount * scale);
    const [x, y, side] = [outerSide(bar.column), (top + bottom) / 2, bar.column === 0 ? -1 : 1] as const;
    if (bar.index !== undefined) Object.assign(nodes[bar.index], { x, y });
    else texts.push(textAt(`Others (${formatNumber(bar.members)}) · ${written(bar.amount)}`, x + 6 * side, y, side));
    const lines = [[left, top, right, top, right, bottom, left, bottom]];
    return { layer: "nodes", lines, fill: colourOf(bar), node: bar.index };
  });

  const places = new Map(edgesInOrder(view, chosen).map((edge, at) => [edge, at]));
  const bands = bandsOf(flows, columns, scale)
    .sort((a, b) => Number(a.edge !== undefined) - Number(b.edge !== undefined) || b.thickness - a.thickness)
    .map(({ edge: number, from, to, fromY, toY, thickness }): Path => {
      const edge = places.get(number ?? -1);
      const drawn = edge === undefined ? undefined : network.edges[edge];
      if (drawn) Object.assign(drawn, { source: from.index, target: to.index, route: [], label: undefined });
      return {
        layer: "edges",
        lines: [outlineOf(leftOf(from) + BAR.width, leftOf(to), fromY, toY, thickness)],
        fill: drawn?.colour ?? (encodings.edgeColour ? NEUTRAL : colourOf(from)),
        opacity: drawn ? BAND.opacity : BAND.opacityOfOthers,
        ...(drawn ? { edge } : { node: from.index ?? to.index }),
      };
    });

  const spans = [
    ...nodes.map(({ x, side, textWidth }) => x + side! * (textWidth + 6)),
    ...texts.flatMap(({ anchors: [{ x }], width }) => [x - width / 2, x + width / 2]),
  ];
  const bounds = { left: Math.min(0, ...spans), right: Math.max(step, ...spans), top: -26, bottom: height };
  const gathered = columns.flat().filter(({ node }) => node === GATHERED);
  const whole = written(sumOf(flows.filter(({ column }) => column === 0)));
  const measure = amountColumnOf(built.dataset) ?? `the number of ${rowsNoun(built)}`;
  const drawn = finish(
    { nodes, edges: network.edges, legend: network.legend },
    {
      caption: [
        `${counted(flows.length, "flow")}, ${count > 2 ? "starting from " : ""}${whole} in all.`,
        `A band's width shows ${measure}${encodings.edgeColour ? "" : ", and its colour is its giver's"}.`,
        numbers.length < named.length && "A node that both gives and receives stands in both columns.",
        gathered.length > 0 && "“Others” gathers the rest of its column, and counts in every total.",
        notPositive > 0 &&
          `${counted(notPositive, "edge")} with no amount above zero ${notPositive > 1 ? "are" : "is"} left out.`,
        unlike > 0 && `${counted(unlike, "edge")} of another kind ${unlike > 1 ? "are" : "is"} left out.`,
      ],
      status: [
        `${formatNumber(numbers.length)} of ${counted(graph.labels.length, "node")} · ${counted(flows.length, "flow")} · ${whole} in all`,
        gathered.length > 0 && "the rest gathered as Others",
        notPositive + unlike > 0 && `${counted(notPositive + unlike, "edge")} left out`,
      ],
    },
  );
  const legend = {
    ...drawn.legend,
    // The headings name the types, and the labels give the amounts. The samples of an edge's width are not those of a band.
    types: [],
    scales: drawn.legend.scales.filter(({ channel }) => channel === "Colour" || channel === "Edge colour"),
  };
  const sides = { left: 0, right: (count - 1) * step + BAR.width, bar: BAR.width };
  return {
    ...drawn,
    legend,
    paths: [...bands, ...bars],
    texts,
    bounds,
    columns: sides,
    usualMaxNodes: count * MOST_IN_COLUMN,
  };
}

function whyNot({ graph }: Context): string | undefined {
  const { amounts, fixedWeights } = graph.evidence;
  if (fixedWeights || graph.types[0]?.kind === "keywords")
    return "Flows need amounts, and these edges only say how close two words are.";
  if (!graph.sources.some((_, edge) => hasSides(graph, edge)))
    return "No edge goes from a giver to a receiver. Flows need directed edges, or edges between two types.";
  const counts = (weight: number, edge: number) =>
    weight > 1 && (graph.directed[edge] === 1 || graph.types.length === 2);
  if (!amounts && !graph.weights.some(counts))
    return "The edges have no amounts. Flows need a column of weights, or rows that repeat a giver and a receiver.";
  return undefined;
}

export const flows: Layout = {
  whyNot: (context) => Promise.resolve(whyNot(context)),
  suitsBest(context, { view }) {
    const { dataset } = context.built;
    const isAmount = weightSignOf(dataset) !== undefined || AMOUNT_HEADER.test(amountColumnOf(dataset) ?? "");
    if (!isAmount || whyNot(context)) return Promise.resolve(false);
    const { flows: found, notPositive } = flowsOf(dataset, context.views.of(view));
    // Where most of what is given goes to those who give as much, it is a network and not two sides.
    const [given, received] = (["from", "to"] as const).map((end) => groupBy(found, (flow) => flow[end]));
    const passedOn = total(Array.from(given, ([node, own]) => Math.min(sumOf(own), sumOf(received.get(node) ?? []))));
    const hasTwoSides = found.some(({ column }) => column > 0) || passedOn < sumOf(found) / 2;
    // Where Others would take nearly everything, the bands say little.
    const isNamed = [given, received].every((side) => {
      const amounts = Array.from(side.values(), sumOf).sort((a, b) => b - a);
      return total(amounts.slice(0, MOST_IN_COLUMN)) > total(amounts) / 4;
    });
    return Promise.resolve(found.length > Math.max(2, 4 * notPositive) && hasTwoSides && isNamed);
  },
  scene,
};
