// Every node of the view, placed so that near means related, on shaded and named regions. Filters only dim it.
import { clamp, indicesWhere, pick, placesAmong, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { counted, formatNumber, listed } from "../util/wording";
import { inLowerCase } from "../model/attribute";
import { enclose, type Box } from "../model/boxes";
import { keyOf, LIKENESS_RELATION, typeOf, type Graph } from "../model/graph";
import { someOf } from "../model/map";
import type { Style } from "../model/recipe";
import { styleAt, styled, type EdgeStyle, type Links, type Point, type Scene, type Text } from "../model/scene";
import { LABEL, NEUTRAL, PALETTE, PAPER } from "../model/style";
import { activeFilters } from "../model/view-spec";
import { textWidth, wrapLabel } from "../text/measure";
import { scalesOf, sizedWidth, type Encodings } from "../query/scales/channels";
import { degreesOf, type View } from "../query/view";
import type { Clusters } from "../map/clusters";
import type { Geography } from "../map/geography";
import { fingerprintOf } from "../map/saved-places";
import { SMALL_MAP } from "../map/spacing";
import { withStrongest } from "../map/strongest";
import { areTerms } from "../map/text-terms";
import { clustersFor, geographyFor, leftIn, namesOf, noticeOf } from "../context/clusters";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";
import type { Layout } from "./layout";
import { withSizes } from "./map-sizes";

/** The diameter of the smallest node, in pixels at a zoom of 1. The map's own lengths are multiples of it. */
const UNIT = 7;
const NAME_SIZE = { least: 11.5, most: 16 };
/** In pixels across the whole map: where the names of parts appear, and where those of regions disappear. */
const SPAN = { parts: 1700, regions: 5200 };
/** A larger map is printed on a larger sheet, which has room for more labels. */
const PRINT_WIDTH = { least: 900, most: 2200, base: 650, perRoot: 14 };
const PLAIN_EDGE: EdgeStyle = { relation: "", directed: false, inferred: false, width: 0.7, opacity: 0.25 };
const EDGES_FROM_ZOOM = 2;
const MOST_EDGES_FROM_AFAR = 20_000;

const scaled = ({ x, y }: Point): Point => ({ x: UNIT * x, y: UNIT * y });

const scaledBox = ({ left, top, right, bottom }: Box): Box => ({
  left: UNIT * left,
  top: UNIT * top,
  right: UNIT * right,
  bottom: UNIT * bottom,
});

/** What no filter or style changes. */
const columnsOf = memoised((graph: Graph) =>
  memoised((clusters: Clusters) => {
    const nodes = pick(clusters.similarity.nodes, clusters.byImportance);
    const inPixels = (lengths: Float32Array) => Float32Array.from(clusters.byImportance, (at) => UNIT * lengths[at]);
    const label = Array.from(nodes, (node) => graph.labels[node]);
    const wrapped = label.map((text) => wrapLabel(text, LABEL.size));
    const columns = {
      key: Array.from(nodes, (node) => keyOf(graph, node)),
      label,
      x: inPixels(clusters.xs),
      y: inPixels(clusters.ys),
      radius: inPixels(clusters.radii),
      text: wrapped.map(({ text }) => text),
      textWidth: Float32Array.from(wrapped, ({ textWidth }) => textWidth),
    };
    return { nodes, columns, fingerprint: fingerprintOf(graph, clusters.similarity) };
  }),
);

/** The names of regions, and then of their parts, the larger first. */
function textsOf(geography: Geography, clusters: Clusters, names: readonly string[], across: number): Text[] {
  const largest = Math.max(...geography.map(({ size }) => size));
  const ofRegions = geography.map(({ number, size, colour, anchors, namesake }, region) => ({
    // The other members in a name are labelled where they stand.
    ...(namesake !== undefined && names[number - 1] === clusters.named[number - 1].name
      ? { text: names[number - 1].split(" · ")[0], beside: clusters.byImportance.indexOf(namesake) }
      : { text: names[number - 1] }),
    size: Math.round(NAME_SIZE.least + (NAME_SIZE.most - NAME_SIZE.least) * Math.sqrt(size / largest)),
    isBold: true,
    anchors: anchors.map(scaled),
    mostZoom: SPAN.regions / across,
    colour,
    region,
  }));
  const ofParts = geography
    .flatMap(({ parts, colour }, region) => parts.map((part) => ({ part, colour, region })))
    .sort((a, b) => b.part.size - a.part.size)
    .map(({ part, ...own }) => ({
      ...own,
      text: part.name,
      size: NAME_SIZE.least,
      isBold: false,
      anchors: [scaled(part)],
      leastZoom: SPAN.parts / across,
    }));
  return [...ofRegions, ...ofParts].map((each) => {
    // A long name is broken between its terms, so that it stays on its region.
    const isLong = textWidth(each.text, each.size, each.isBold) > 12 * each.size;
    const lines = (isLong ? each.text.split(" · ") : [each.text]).map((line) =>
      wrapLabel(line, each.size, each.isBold),
    );
    const width = Math.max(...lines.map(({ textWidth }) => textWidth));
    return { ...each, text: lines.map(({ text }) => text).join("\n"), width };
  });
}

/** Each pair of alike nodes once, where the filters leave both. */
function likenessLinks({ similarity: { adjacency, nodes }, byImportance }: Clusters, isLeft?: Uint8Array): Links {
  const ranks = placesAmong(byImportance, nodes.length);
  const [source, target, weight] = [[], [], []] as number[][];
  for (let node = 0; node < nodes.length; node++)
    for (let at = adjacency.starts[node]; at < adjacency.starts[node + 1]; at++) {
      const other = adjacency.items[at];
      if (other < node || isLeft?.[nodes[node]] === 0 || isLeft?.[nodes[other]] === 0) continue;
      source.push(ranks[node]);
      target.push(ranks[other]);
      weight.push(adjacency.weights[at]);
    }
  const ends = { source: Uint32Array.from(source), target: Uint32Array.from(target) };
  return { ...ends, weight: Float32Array.from(weight), style: new Uint8Array(source.length), styles: [PLAIN_EDGE] };
}

/** The view's edges among the mapped nodes. */
function ownLinks({ graph, weights }: View, edges: Uint32Array, ranks: Int32Array, encodings: Encodings): Links {
  const { edgeColour, edgeWidth } = encodings;
  const styleOf = (edge: number): EdgeStyle => ({
    relation: graph.relations[graph.edgeRelations[edge]],
    directed: graph.directed[edge] === 1,
    inferred: graph.inferred?.[edge] === 1,
    colour: edgeColour && (edgeColour.of(edge) ?? NEUTRAL),
    width: edgeWidth
      ? sizedWidth(Math.round(20 * (edgeWidth.of(edge) ?? 0)) / 20, encodings.widthRange)
      : PLAIN_EDGE.width,
    opacity: edgeColour ? 0.6 : PLAIN_EDGE.opacity,
  });
  const kindOf = (edge: number) =>
    4 * graph.edgeRelations[edge] + 2 * graph.directed[edge] + (graph.inferred?.[edge] ?? 0);
  return {
    source: edges.map((edge) => ranks[graph.sources[edge]]),
    target: edges.map((edge) => ranks[graph.targets[edge]]),
    weight: Float32Array.from(edges, (edge) => weights[edge]),
    ...styled(
      edges.length,
      (at) => styleOf(edges[at]),
      (edgeColour ?? edgeWidth) ? undefined : (at) => kindOf(edges[at]),
    ),
  };
}

/** A small map is seen so close that its nodes can be larger, and differ more. `zoom` is that of the whole. */
function enlargedRadii({ similarity: { importance }, byImportance }: Clusters, zoom: number): Float32Array {
  const [most, usual] = [0, byImportance.length >> 1].map((rank) => importance[byImportance[rank]] || 1);
  const largest = Math.min(clamp(0.8 + 0.55 * zoom, 1.5, 2.3), 0.7 * Math.sqrt(most / usual));
  return Float32Array.from(
    byImportance,
    (at) => UNIT * Math.max(0.45, largest * Math.sqrt(importance[at] / most) || 0),
  );
}

function aboutOf(
  { types, nodeTypes, relations }: Graph,
  clusters: Clusters,
  { map }: Style,
  isLeft?: Uint8Array,
): string {
  const { nodes, neighbours } = clusters.similarity;
  const dimmed = nodes.filter((node) => isLeft?.[node] === 0).length;
  const mapped = `${someOf(nodes.length - dimmed, nodes.length)} nodes${clusters.type === undefined ? "" : ` of type ${types[clusters.type].name}`}`;
  const shared =
    neighbours &&
    (clusters.via === undefined ? unique(pick(nodeTypes, neighbours.items)) : [clusters.via]).map(
      (type) => types[type].name,
    );
  const how = shared?.length
    ? `near those that are most alike by ${listed(shared)}`
    : relations.join() === LIKENESS_RELATION
      ? "near those whose words are most like their own"
      : "near those that they are connected to";
  const folded =
    types[0]?.kind === "keywords" && "Plurals and fragments are folded, and words that go with any subject left out.";
  const within = map?.within ? activeFilters(map.within).map(({ label }) => `“${label}”`) : [];
  return [
    `${mapped}, placed ${how}.`,
    dimmed > 0 && `${counted(dimmed, "node is", "nodes are")} filtered out, and dimmed.`,
    within.length > 0 && `The map was laid out for ${listed(within)}.`,
    folded,
    noticeOf(clusters, isLeft),
  ]
    .filter(Boolean)
    .join(" ");
}

async function scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">> {
  const [{ view: spec, style }, { graph, views }] = [focus, context];
  const clusters = await clustersFor(context, focus);
  const [geography, names] = [await geographyFor(context, clusters), namesOf(context, clusters, style)];
  const { nodes, columns, fingerprint } = columnsOf(graph)(clusters);
  const [view, isLeft] = [views.of(spec), leftIn(context, spec)];
  const isLinks = clusters.similarity.neighbours !== undefined || views.pairs(spec) !== undefined;
  const given = await encodingsOf(context, focus, undefined, nodes);
  const encodings = isLinks ? { ...given, edgeColour: undefined, edgeWidth: undefined } : given;
  const { colour, shape, size, notices } = encodings;

  const ranks = placesAmong(nodes, graph.labels.length);
  const isShown = (node: number) => ranks[node] >= 0 && isLeft?.[node] !== 0;
  const shown = nodes.filter(isShown);
  const edges = indicesWhere(
    isLinks ? 0 : view.edges.length,
    (edge) => view.edges[edge] && isShown(graph.sources[edge]) && isShown(graph.targets[edge]),
  );
  const isStyled = (encodings.edgeColour ?? encodings.edgeWidth) !== undefined;
  const hasEdgesFromAfar = isStyled && edges.length <= MOST_EDGES_FROM_AFAR;

  const regions = geography.map(({ number, size, colour, box }) => ({
    number,
    size,
    colour,
    name: names[number - 1],
    shown: 0,
    box: scaledBox(box),
  }));
  const regionNumbered = new Map(regions.map(({ number }, at) => [number, at]));
  const regionOf = Int16Array.from(
    clusters.byImportance,
    (at) => regionNumbered.get(clusters.communities?.[at] ?? 0) ?? -1,
  );
  for (const node of shown) if (regionOf[ranks[node]] >= 0) regions[regionOf[ranks[node]]].shown++;

  const lastLabelled = ranks[shown[Math.ceil((style.labels ?? 1) ** 3 * shown.length) - 1]] ?? -1;
  const styles = styled(nodes.length, (at) => ({
    type: typeOf(graph, nodes[at]),
    colour:
      (colour ? colour.of(nodes[at]) : clusters.communities ? regions[regionOf[at]]?.colour : PALETTE[1]) ?? NEUTRAL,
    shape: shape?.of(nodes[at]) ?? "circle",
    isDimmed: !isShown(nodes[at]) || undefined,
    isUnlabelled: at > lastLabelled || undefined,
  }));
  const across = UNIT * Math.max(clusters.width, clusters.height) || 1;
  const whole = scaledBox({ left: 0, top: 0, right: clusters.width, bottom: clusters.height });
  const printWidth = clamp(
    PRINT_WIDTH.base + PRINT_WIDTH.perRoot * Math.sqrt(nodes.length),
    PRINT_WIDTH.least,
    PRINT_WIDTH.most,
  );
  const printZoom = Math.min(30 / UNIT, printWidth / across);
  const isSmall = nodes.length <= SMALL_MAP;
  const usualRadii = isSmall ? enlargedRadii(clusters, printZoom) : columns.radius;
  const largest = Math.max(1.5, (usualRadii[0] ?? 0) / UNIT);
  const radius = size
    ? Float32Array.from(nodes, (node) => UNIT * (0.35 + (largest - 0.35) * (size.of(node) ?? 0)))
    : usualRadii;

  const plain = isLinks ? likenessLinks(clusters, isLeft) : ownLinks(view, edges, ranks, encodings);
  const [links, strong] =
    isSmall && !isStyled ? withStrongest(plain, shown.length, (at) => styleAt(styles, at).colour) : [plain, 0];
  const all = counted(links.source.length, isLinks ? "link" : "edge");
  const lines =
    strong < links.source.length
      ? `Lines show ${formatNumber(strong)} of ${all}: each node’s strongest, and the strongest of the rest.`
      : `Lines show ${strong > 1 ? "all" : "the"} ${all}.`;
  // The room of a region that the filters have emptied goes to the labels of what is left.
  const texts = textsOf(geography, clusters, names, across).filter(({ region }) => regions[region!].shown > 0);
  if (isStyled && !hasEdgesFromAfar)
    notices.push("The edges are too many to draw, except in a part that is zoomed into.");
  const drawn: Omit<Scene, "layout"> = {
    paths: geography.map(({ rings, colour: fill }, region) => ({
      layer: "regions",
      lines: rings.map((ring) => ring.flatMap(({ x, y }) => [UNIT * x, UNIT * y])),
      // Tints would be taken for the colours of the nodes.
      ...(colour
        ? { fill: "edge", opacity: 0.1 }
        : { fill, opacity: regions[region].shown === 0 ? 0.04 : strong > 0 ? 0.09 : 0.13 }),
      region,
    })),
    edges: links,
    nodes: { ...columns, ...styles, radius },
    images: [],
    texts: texts.map((text) => (colour ? { ...text, colour: PAPER.muted } : text)),
    regions,
    regionOf,
    bounds: enclose([whole, ...regions.map(({ box }) => box)]),
    isCrowded: true,
    edgesFrom: hasEdgesFromAfar ? 0 : EDGES_FROM_ZOOM * (isSmall ? Math.max(1, printZoom) : 1),
    printZoom,
    isLinks,
    fingerprint,
    legend: {
      types: [],
      scales: scalesOf(encodings, [...shown], isStyled ? [...edges] : []),
      notices,
    },
    caption: [
      aboutOf(graph, clusters, style, isLeft),
      ...(strong > 0 ? [lines] : []),
      ...(size?.attribute.isTotal ? [`Size shows ${inLowerCase(size.attribute.title)}.`] : []),
      ...notices,
    ].join(" "),
    status: [
      {
        text: `${shown.length < nodes.length ? someOf(shown.length, nodes.length) + " nodes" : counted(nodes.length, "node")} on the map`,
      },
    ],
    counts: { view: degreesOf(view).nodes.length, graph: graph.labels.length, edgesLeftOut: 0 },
  };
  return withSizes(drawn, nodes, edges, encodings, areTerms(graph, nodes) ? "passages" : undefined);
}

export const map: Layout = { scene };
