import { clamp, indicesWhere, pick, unique } from "../util/arrays";
import { memoised } from "../util/memo";
import { counted, listed } from "../util/wording";
import { someOf, type Atlas, type Marks } from "../model/atlas";
import type { Graph } from "../model/graph";
import type { Style } from "../model/recipe";
import { NEUTRAL, PALETTE } from "../model/style";
import { activeFilters } from "../model/view-spec";
import { geographyOf, unlettered, wantedNames, type Geography } from "../map/atlas";
import type { Clusters } from "../map/clusters";
import { letter, usualZooms } from "../map/lettering";
import { scalesOf } from "../query/scales/channels";
import { clustersFor, leftIn, namesOf, noticeOf } from "../context/clusters";
import type { Context, Focus } from "../context/context";
import { encodingsOf } from "../context/encodings";

const POSTER_PIXELS_PER_LABEL = 3000;

const drawnFrom = memoised<Clusters, { geography?: Promise<Geography> }>(() => ({}));

export function geographyFor({ measurer }: Context, clusters: Clusters): Promise<Geography> {
  const known = drawnFrom(clusters);
  known.geography ??= measurer.inSlices("Drawing the regions", geographyOf(clusters));
  known.geography.catch(() => (known.geography = undefined));
  return known.geography;
}

function aboutOf({ types, nodeTypes }: Graph, clusters: Clusters, { map }: Style, isLeft?: Uint8Array): string {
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
    : "near those that they are tied to";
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

/** With `poster`, it is lettered for the one zoom that it gives. Otherwise for every zoom. */
export async function atlasFor(
  context: Context,
  focus: Focus,
  poster?: (map: Pick<Atlas, "width" | "height" | "xs">) => number,
): Promise<Atlas> {
  const clusters = await clustersFor(context, focus);
  const [geography, names] = [await geographyFor(context, clusters), namesOf(context, clusters, focus.style)];
  const map = unlettered(context.graph, clusters, geography, names);
  const wanted = wantedNames(geography, names, poster && clamp((poster(map) * map.width) / 1300, 1, 1.5));
  const lettering = poster
    ? letter(map, wanted, [poster(map)], POSTER_PIXELS_PER_LABEL)
    : letter(map, wanted, usualZooms(map));
  return { ...map, ...(await context.measurer.inSlices("Lettering the map", lettering)) };
}

export async function marksFor(context: Context, focus: Focus): Promise<Marks> {
  const { view: spec, style } = focus;
  const clusters = await clustersFor(context, focus);
  const { lands } = await geographyFor(context, clusters);
  const { colour, size, notices } = await encodingsOf(context, focus);
  const nodes = pick(clusters.similarity.nodes, clusters.byImportance);

  const landColours = new Map(lands.map((land) => [land.number, land.colour]));
  const usualColour = (at: number) =>
    clusters.communities ? landColours.get(clusters.communities[clusters.byImportance[at]]) : PALETTE[1];
  const palette = new Map<string, number>();
  const colours = Uint16Array.from(nodes, (node, at) => {
    const own = (colour ? colour.of(node) : usualColour(at)) ?? NEUTRAL;
    return palette.get(own) ?? palette.set(own, palette.size).get(own)!;
  });

  const isLeft = leftIn(context, spec);
  const isLit = isLeft && Uint8Array.from(nodes, (node) => isLeft[node]);
  const largest = Math.max(1.5, clusters.radii[clusters.byImportance[0]] ?? 0);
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
    about: aboutOf(context.graph, clusters, style, isLeft),
    notices,
  };
}
