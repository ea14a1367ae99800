// What Places says about its nodes: how many stand at one spot, and which towns are doubtful.
import { groupBy, unique } from "../util/arrays";
import { counted, formatNumber, listed, shorten } from "../util/wording";
import type { Path, Text } from "../model/scene";
import { LABEL, PAPER } from "../model/style";
import { textWidth } from "../text/measure";
import type { Locations } from "../query/coordinates";
import type { NamedTown } from "../query/towns";
import type { Fan } from "../placement/fans";

const CORNERS = 40;
/** The counts of so many fans show from afar. The others show as the zoom makes room. */
const COUNTED_FROM_AFAR = 14;
/** Among many fans, a small one is not worth the room of a label until the picture is enlarged. */
const FEW = { members: 7, countedFrom: 3 };
const MOST_LISTED = 100;
const LONGEST_NAME = 40;

/** A disc under each fan shows that its nodes are at one spot. */
export const discsUnder = (fans: readonly Fan[]): Path[] =>
  fans.map(({ x, y, radius }) => {
    const angles = Array.from({ length: CORNERS }, (_, at) => (2 * Math.PI * at) / CORNERS);
    const line = angles.flatMap((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
    return { layer: "spots", lines: [line], fill: "background", stroke: "muted", width: 0.7, opacity: 0.75 };
  });

/** "Leiden (10)" where all of a fan's members name one town, and otherwise "10 here". */
export const countsOf = (fans: readonly Fan[], townAt: (member: number) => string | undefined): Text[] =>
  fans.map(({ x, y, radius, members, isShrunk }, rank) => {
    const [towns, count] = [
      unique(members.map((member) => townAt(member)?.split(",")[0])),
      formatNumber(members.length),
    ];
    const text = towns.length === 1 && towns[0] ? `${shorten(towns[0], LONGEST_NAME)} (${count})` : `${count} here`;
    const size = LABEL.size + 1;
    const leastZoom = Math.max(
      rank < COUNTED_FROM_AFAR ? 0 : Math.sqrt((3 * rank) / COUNTED_FROM_AFAR),
      fans.length > COUNTED_FROM_AFAR && members.length < FEW.members && (isShrunk || radius < size)
        ? FEW.countedFrom
        : 0,
    );
    const away = radius + size / Math.max(1.3, leastZoom);
    const anchors = [y - away, y + away].map((height) => ({ x, y: height }));
    return { text, size, width: textWidth(text, size, true), colour: PAPER.muted, isBold: true, anchors, leastZoom };
  });

export function fansCaption(fans: readonly Fan[]): string[] {
  if (fans.length === 0) return [];
  const shrunk = fans.some(({ isShrunk }) => isShrunk) ? ", and are drawn smaller where room is short" : "";
  return [`Nodes in one circle are at the same spot${shrunk}.`];
}

/** The notices list the doubtful towns of some nodes, the most used first. A caption only counts them. */
export function townNotes({ towns, townsBy }: Locations, nodes: Iterable<number>) {
  const named: NamedTown[] = [...nodes].flatMap((node) => towns.get(node) ?? []);
  const distinct = [...groupBy(named, ({ name }) => name).values()]
    .sort((a, b) => b.length - a.length)
    .map(([town]) => town);
  const quoted = (name: string) => `"${shorten(name, LONGEST_NAME)}"`;
  const guessed = distinct.flatMap(({ name, guess }) => (guess ? `${quoted(name)} (${guess})` : []));
  const missing = distinct.flatMap(({ name, position }) => (position ? [] : quoted(name)));
  const list = (names: string[]) => listed(names, { most: MOST_LISTED });
  const by = townsBy.length > 0 ? ` in ${listed(townsBy)}` : "";
  const caption = [
    named.length > 0 && `The towns${by} were looked up in GeoNames.`,
    guessed.length > 0 && `${counted(guessed.length, "town is", "towns are")} doubtful.`,
  ];
  const notices = [
    guessed.length > 0 && `Doubtful towns, with the one that was taken: ${list(guessed)}.`,
    missing.length > 0 && `Not found among the large towns: ${list(missing)}.`,
    guessed.length + missing.length > 0 && "To settle a town, write its country after it, or give its coordinates.",
  ];
  return { caption: caption.filter((each) => each !== false), notices: notices.filter((each) => each !== false) };
}
