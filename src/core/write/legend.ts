// A scene's legend as lines of symbols and words, for a figure or an exported page.
import { groupBy } from "../util/arrays";
import { formatNumber, listed } from "../util/wording";
import { CHANNELS, lookOf, markOf, needsOutline, typesByLook, type ScaleEntry } from "../model/legend";
import type { Scene } from "../model/scene";
import { PAPER } from "../model/style";
import { nodeScaleAt } from "../scene/frame";
import { element } from "./xml";

type Mark = Omit<ScaleEntry, "name">;

export interface LegendLine {
  heading?: string;
  entries: (Mark & { text: string })[];
}

const MOST_JOINED = 4;

/** Entries that look alike are joined into one. With `still`, samples are as large as that figure draws their marks. */
export function legendOf(scene: Scene, still?: { zoom: number; textScale: number }): LegendLine[] {
  const { zoom = 1, textScale = 1 } = still ?? {};
  const scale = nodeScaleAt(scene, zoom);
  const resized = ({ radius, width, ...entry }: ScaleEntry): ScaleEntry => ({
    ...entry,
    radius: radius && (radius * scale) / textScale,
    width: width && entry.drawn === undefined ? (width * (scene.isCrowded ? 1 : scale)) / textScale : width,
  });
  // A name may end in a year, so a count stands in brackets.
  const textOf = ({ name, drawn }: ScaleEntry) => (drawn ? `${name} (${formatNumber(drawn)})` : name);
  const scales = scene.legend.scales
    .toSorted((a, b) => CHANNELS.indexOf(a.channel) - CHANNELS.indexOf(b.channel))
    .map(({ channel, title, entries }) => {
      // Sizes on a live map change with the zoom, so samples of them would mislead.
      const shown =
        channel === "Size" && scene.layout === "map" && !still ? [] : entries.filter(({ drawn }) => drawn !== 0);
      return {
        heading: `${channel}: ${title}`,
        entries: Array.from(groupBy(shown, lookOf).values(), (alike) => ({
          ...resized(alike[0]),
          text: listed(alike.map(textOf), { most: MOST_JOINED }),
        })),
      };
    });
  const types = typesByLook({ ...scene.legend, types: scene.legend.types.filter(({ drawn }) => drawn > 0) }).map(
    ({ symbol, types }) => ({
      symbol,
      text: listed(
        types.map(({ type, drawn }) => `${type} ${formatNumber(drawn)}`),
        { most: MOST_JOINED },
      ),
    }),
  );
  const entries = types.flatMap(({ symbol, text }) => (symbol ? { ...symbol, text } : []));
  if (entries.length > 0) return [{ entries }, ...scales];
  return types[0]?.text ? [{ heading: types[0].text, entries }, ...scales] : scales;
}

export const markElement = (mark: Mark, transform?: string): string =>
  element("path", {
    d: markOf(mark).d,
    transform,
    fill: mark.colour,
    stroke: needsOutline(mark.colour) ? PAPER.muted : undefined,
  });
