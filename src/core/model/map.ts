// What the page and the engine both need to know about maps.
import { formatNumber, listed } from "../util/wording";
import type { Region, Scene } from "./scene";

/** "90", or "12 of 90" where the filters leave only some. */
export const someOf = (shown: number, size: number): string =>
  shown < size ? `${formatNumber(shown)} of ${formatNumber(size)}` : formatNumber(size);

/** Those that the filters leave most members come first. */
export const regionsInView = ({ regions }: Scene): Region[] => regions.toSorted((a, b) => b.shown - a.shown);

export const lostWording = (lost: readonly { name: string }[]): string =>
  `The ${lost.length > 1 ? "names" : "name"} ${listed(
    lost.map(({ name }) => `“${name}”`),
    { most: 3 },
  )} ${lost.length > 1 ? "have" : "has"} no region on this map.`;

/** From this many nodes, a new file opens on its map. */
export const FEWEST_FOR_MAP = 300;

/** Starts the fingerprint of a map's places, among the vectors that a project keeps. */
export const PLACES_PREFIX = "map-";

export const holdsPlaces = ({ fingerprint }: { fingerprint?: string }): boolean =>
  fingerprint?.startsWith(PLACES_PREFIX) === true;
