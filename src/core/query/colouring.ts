import { groupBy } from "../util/arrays";
import type { Picture } from "../model/picture";
import { PALETTE } from "../model/style";
import { shorten } from "../util/wording";

export const NEUTRAL = "#a8a49b";
/** The palette's grey would pass for "Others". */
const COLOURS = PALETTE.filter((colour) => colour !== "#7a7468");

/** Types keep their shapes, and give up their colours. */
export const recoloured = (picture: Picture, colourOf: (node: number) => string): Picture => ({
  ...picture,
  nodes: picture.nodes.map((node, at) => ({ ...node, colour: colourOf(at), outlined: false })),
  legend: picture.legend.map((entry) => ({ ...entry, colour: NEUTRAL })),
});

/** Colours a picture by groups in place of types. The largest groups get a colour each. */
export function colourByGroup<Group>(
  picture: Picture,
  groups: readonly (Group | undefined)[],
  nameOf: (group: Group, members: number[]) => string,
): Picture {
  const members = [...groupBy(picture.nodes.keys(), (at) => groups[at])];
  const largest = members
    .filter(([group]) => group !== undefined)
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, COLOURS.length);
  const colours = new Map(largest.map(([group], at) => [group, COLOURS[at]]));
  const entries = largest.map(([group, own], at) => ({
    name: shorten(nameOf(group!, own), 44),
    colour: COLOURS[at],
    drawn: own.length,
  }));
  const others = groups.filter((group) => !colours.has(group)).length;
  return {
    ...recoloured(picture, (at) => colours.get(groups[at]) ?? NEUTRAL),
    groups: others > 0 ? [...entries, { name: "Others", colour: NEUTRAL, drawn: others }] : entries,
  };
}
