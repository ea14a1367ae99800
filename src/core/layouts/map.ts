import { clamp, indicesWhere, pick, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { counted, listed } from "../util/wording";
import { someOf, type Atlas, type Marks } from "../model/atlas";
import type { Graph } from "../model/graph";
import type { Style } from "../model/recipe";
import { NEUTRAL, PALETTE } from "../model/style";
import { activeFilters } from "../model/view-spec";
import { geographyOf, unlettered, wantedNames, type Geography } from "../map/atlas";
import type { Chart } from "../map/clusters";
import { letter, usualZooms } from "../map/lettering";
import { scalesOf } from "../query/scales/channels";
import { chartFor, leftIn, namesOf, noticeOf } from "../context/clusters";
import type { Context, Focus } from "../context/context";
import { dressOf } from "../context/encodings";

const POSTER_PIXELS_PER_LABEL = 3000;

const drawnFrom = memoised<Chart, { geography?: Promise<Geography> }>(() => ({}));

export function geographyFor({ measurer }: Context, chart: Chart): Promise<Geography> {
  const known = drawnFrom(chart);
  known.geography ??= measurer.inSlices("Drawing the regions", geographyOf(chart));
  known.geography.catch(() => (known.geography = undefined));
  return known.geography;
}

function aboutOf({ types, nodeTypes }: Graph, chart: Chart, { map }: Style, isLeft?: Uint8Array): string {
  const { nodes, neighbours } = chart.basis;
  const dimmed = nodes.filter((node) => isLeft?.[node] === 0).length;
  const mapped = `${someOf(nodes.length - dimmed, nodes.length)} nodes${chart.type === undefined ? "" : ` of type ${types[chart.type].name}`}`;
  const shared =
    neighbours &&
    (chart.via === undefined ? unique(pick(nodeTypes, neighbours.items)) : [chart.via]).map((type) => types[type].name);
  const how = shared?.length
    ? `near those that are most alike by ${listed(shared)}`
    : "near those that they are tied to";
  const folded =
    types[0]?.kind === "keywords" && "Plurals and fragments are folded, and words that go with any subject left out.";
  const within = map?.within ? activeFilters(map.within).map(({ label }) => `“${label}”`) : [];
  return [
    `${mapped}, placed ${how}.`,
    dimmed > 0 && `${counted(dimmed, "node is", "nodes are")} filtered out, and dimmed.`,
    within.length > 0 && `The map was laid out for ${listed(within)}.`,
    folded,
    noticeOf(chart, isLeft),
  ]
    .filter(Boolean)
    .join(" ");
}

/** With `poster`, it is lettered for the one zoom that it gives. Otherwise for every zoom. */
export async function atlasFor(
  context: Context,
  focus: Focus,
  poster?: (map: Pick<Atlas, "width" | "height" | "xs">) => number,
): Promise<Atlas> {
  const chart = await chartFor(context, focus);
  const [geography, names] = [await geographyFor(context, chart), namesOf(context, chart, focus.style)];
  const map = unlettered(context.graph, chart, geography, names);
  const wanted = wantedNames(geography, names, poster && clamp((poster(map) * map.width) / 1300, 1, 1.5));
  const lettering = poster
    ? letter(map, wanted, [poster(map)], POSTER_PIXELS_PER_LABEL)
    : letter(map, wanted, usualZooms(map));
  return { ...map, ...(await context.measurer.inSlices("Lettering the map", lettering)) };
}

export async function marksFor(context: Context, focus: Focus): Promise<Marks> {
  const { view: spec, style } = focus;
  const chart = await chartFor(context, focus);
  const { lands } = await geographyFor(context, chart);
  const { colour, size, notices } = await dressOf(context, focus);
  const nodes = pick(chart.basis.nodes, chart.byFame);

  const landColours = new Map(lands.map((land) => [land.number, land.colour]));
  const usualColour = (at: number) =>
    chart.communities ? landColours.get(chart.communities[chart.byFame[at]]) : PALETTE[1];
  const palette = new Map<string, number>();
  const colours = Uint16Array.from(nodes, (node, at) => {
    const own = (colour ? colour.of(node) : usualColour(at)) ?? NEUTRAL;
    return palette.get(own) ?? palette.set(own, palette.size).get(own)!;
  });

  const isLeft = leftIn(context, spec);
  const isLit = isLeft && Uint8Array.from(nodes, (node) => isLeft[node]);
  const largest = Math.max(1.5, chart.radii[chart.byFame[0]] ?? 0);
  const lit = pick(
    nodes,
    indicesWhere(nodes.length, (at) => isLit?.[at] ?? 1),
  );
  return {
    palette: [...palette.keys()],
    colours,
    radii: size && Float32Array.from(nodes, (node) => 0.35 + (largest - 0.35) * (size.of(node) ?? 0)),
    isLit,
    labelled: Math.ceil((style.labels ?? 1) ** 3 * nodes.length),
    // Sizes change with the zoom, so samples of them would mislead.
    scales: scalesOf({ colour, size: size && { ...size, entries: () => [] }, notices }, [...lit], []),
    about: aboutOf(context.graph, chart, style, isLeft),
    notices,
  };
}
