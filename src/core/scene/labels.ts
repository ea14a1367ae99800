import { clamp } from "../util/arrays";
import { boxAround, BoxGrid, lineCountOf, overlap, type Box } from "../model/boxes";
import { styleAt, type Point, type Scene, type Text } from "../model/scene";
import { LABEL, labelSize } from "../model/style";
import { curveOf, pointOnCurve } from "./edges";
import { hasFixedLabels, inSight, LEAST_LABEL_SCALE, placeOf, reachesAt, toScreen, type Frame } from "./frame";
import { labelledAt } from "./narrow";
import { NOTE_CARD, noteBoxes, type Pin } from "./notes";
import { occupancyOf } from "./occupancy";

/** What is under the pointer, or what a label names, as an index in the scene. */
export interface Picked {
  node?: number;
  edge?: number;
  region?: number;
}

export interface PlacedLabel extends Box, Picked {
  text: string;
  size: number;
  isBold?: boolean;
  colour?: string;
  /** Present on a note, and says what it points at. */
  pin?: Pin;
  /** Which of its possible places it has. */
  choice: number;
}

export interface LabelOptions {
  /** Nodes whose labels come before all others. */
  first?: Iterable<number>;
  /** The labels of a moment ago, which stay where they still fit. */
  kept?: readonly PlacedLabel[];
  /** On paper nobody can zoom in, so a crowd has more labels, and its names are enlarged by this factor. */
  printScale?: number;
  /** No label may cross the edge of the frame. */
  isCropped?: boolean;
}

/** Labels this far out of sight are placed too, so that those in sight do not change as the picture is dragged. */
const MARGIN = 150;
const STOPS_ALONG_EDGE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
/** In a crowd, a node tries for a label for every so many square pixels, until the zoom leaves room for all. */
const CROWD = { area: 7000, areaInPrint: 3500, allFrom: 3.7, gap: 2 };
/** In a crowd, labels may cover this share of the nodes. So many leading nodes and regions have one whatever it covers. */
const COVERED = { share: 0.1, leaders: 6, regions: 12, byName: 5 };
/** A region's name moves to its next anchor if that uncovers this many nodes. */
const COST_OF_MOVING = 0.4;
/** Below a node, above it, to its right and left, and at its corners. */
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

/** A text as it reads, whatever its lines and capitals. */
const wordingOf = (text: string) => text.replace(/\s+/g, " ").toLowerCase();

function quotaOf({ isCrowded, bounds }: Scene, zoom: number, isPrinted: boolean): number {
  if (!isCrowded || !bounds || zoom > CROWD.allFrom) return Infinity;
  const area = (bounds.right - bounds.left) * (bounds.bottom - bounds.top) * zoom ** 2;
  return area / (isPrinted ? CROWD.areaInPrint : CROWD.area);
}

/** The labels that fit without overlapping, the most important first. They keep off the nodes where there is room. */
export function placeLabels(given: Scene, frame: Frame, options: LabelOptions = {}): PlacedLabel[] {
  const scene = labelledAt(given, frame.width);
  const { nodes, edges, isCrowded } = scene;
  const { first = [], kept = [], printScale, isCropped } = options;
  const { zoom, width, height } = frame;
  const [isNear, isSeen, reachOf] = [inSight(scene, frame, MARGIN), inSight(scene, frame), reachesAt(scene, zoom)];
  const surroundings = boxAround(width / 2, height / 2, width / 2 + MARGIN, height / 2 + MARGIN);
  const [scale, gap] = isCrowded ? [1, CROWD.gap] : [clamp(zoom, LEAST_LABEL_SCALE, 1), 0];
  const [taken, placed, tried, names] = [new BoxGrid(), [] as PlacedLabel[], new Set<number>(), new Set<string>()];
  const occupancy = occupancyOf(scene, frame, MARGIN);
  const choices = new Map(kept.map(({ node, text, choice }) => [node ?? text, choice]));
  let allowance = isCrowded ? COVERED.share * occupancy.total : 0;

  const isInFrame = (box: Box) => box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height;
  const padded = ({ left, top, right, bottom }: Box) => ({
    left: left - 2 * gap,
    right: right + 2 * gap,
    top: top - gap / 2,
    bottom: bottom + gap / 2,
  });

  /** Takes the best of some places. `mostCovered` is how many nodes it may hide. A label that is showing stays put. */
  function take(
    boxes: readonly Box[],
    label: Omit<PlacedLabel, keyof Box | "choice">,
    mostCovered: number,
    costOfMoving = 0,
  ): boolean {
    const wanted = label.edge === undefined ? choices.get(label.node ?? label.text) : undefined;
    // On a screen, a lesser node that is in sight has its whole label or none.
    const isLesser = label.node !== undefined && boxes.length > 1 && mostCovered < Number.MAX_VALUE;
    const mayBeLeftOut = printScale === undefined && isLesser && isSeen(label.node!);
    let best: { choice: number; covered: number; cost: number } | undefined;
    for (const choice of new Set([Math.min(wanted ?? 0, boxes.length - 1), ...boxes.keys()])) {
      const box = boxes[choice];
      if (!(isCropped ? isInFrame(box) : overlap(box, surroundings)) || !taken.isFree(padded(box))) continue;
      if (mayBeLeftOut && choice !== wanted && !isInFrame(box)) continue;
      const covered = occupancy.under(box);
      // A whole figure grows to hold its labels, and a screen does not.
      const cost =
        (choice === wanted ? 0 : covered + costOfMoving * choice) +
        (printScale === undefined && !isInFrame(box) ? 20 : 0);
      if (covered <= mostCovered && cost < (best?.cost ?? Infinity)) best = { choice, covered, cost };
      if (best?.cost === 0) break;
    }
    if (!best) return false;
    allowance -= best.covered;
    taken.add(padded(boxes[best.choice]));
    placed.push({ ...boxes[best.choice], ...label, choice: best.choice });
    return true;
  }

  const sizeOf = (text: string, textWidth: number, size: number) => [
    textWidth / 2,
    (lineCountOf(text) * size * LABEL.lineHeight) / 2,
  ];

  function boxesBeside(node: number, across: number, down: number): Box[] {
    const [{ x, y }, { side }] = [placeOf(scene, frame, node), styleAt(nodes, node)];
    return (side === undefined ? SIDES : [[side, 0]]).map(([right, below]) => {
      const away = (reachOf(node) + scale * LABEL.gap) * (right && below ? 0.75 : 1);
      return boxAround(x + right * (away + 1 + across), y + below * (away + down), across, down);
    });
  }

  const quota = quotaOf(scene, zoom, printScale !== undefined);

  function tryNode(node: number, mostCovered: number): void {
    if (!isNear(node) || tried.has(node)) return;
    tried.add(node);
    const [style, text] = [styleAt(nodes, node), nodes.text[node]];
    // A region may be named after this very node.
    if (text === "" || (names.has(wordingOf(text)) && mostCovered < Infinity)) return;
    const size = scale * labelSize(style);
    const [across, down] = sizeOf(text, scale * nodes.textWidth[node], size);
    const isPlaced = take(boxesBeside(node, across, down), { text, size, isBold: style.isMajor, node }, mostCovered);
    // From afar, the room goes to a new name rather than to a namesake.
    if (isPlaced && quota < Infinity && scene.layout === "map") names.add(wordingOf(text));
  }

  function tryText(whole: Text, mostCovered: number): void {
    const { anchors, leastZoom = 0, mostZoom = Infinity, width, beside, side = 0, ...text } = whole;
    if (zoom < leastZoom || zoom > mostZoom) return;
    // Among the bars of flows, "Others" shrinks with the labels around it.
    const factor = scene.columns && !text.isBold ? scale : (printScale ?? 1);
    const label = { ...text, size: factor * text.size };
    const [across, down] = sizeOf(text.text, factor * width, label.size);
    const shift = side * (across - (zoom * width) / 2);
    // A column's heading keeps clear of its first label, which does not shrink with the picture.
    const rise = side && text.isBold ? 2 * down * Math.max(0, 1 - zoom) : 0;
    const boxes = anchors
      .map((anchor) => toScreen(frame, anchor))
      .map(({ x, y }) => boxAround(x + shift, y - rise, across, down));
    if (text.region === undefined) return void boxes.some((box) => take([box], label, Infinity));
    if (names.has(wordingOf(text.text))) return;
    // A small region is hardly larger than its name, which may then stand over its upper or lower rim.
    const shifted = (steps: number[]) =>
      steps.map((step) => ({ ...boxes[0], top: boxes[0].top + step * down, bottom: boxes[0].bottom + step * down }));
    const { top, bottom } = scene.regions[text.region].box;
    const overRim = zoom * (bottom - top) < 12 * down ? shifted([-1.5, 1.5, -2.2, 2.2]) : [];
    const isPlaced =
      (beside !== undefined && take(boxesBeside(beside, across, down), label, mostCovered)) ||
      take([...boxes, ...overRim], label, mostCovered, COST_OF_MOVING) ||
      (mostCovered === Infinity && take(shifted([-2, 2, -3, 3, -4, 4]), label, Infinity));
    if (!isPlaced) return;
    for (const term of [text.text, ...scene.regions[text.region].name.split(" · ")])
      if (wordingOf(text.text).includes(wordingOf(term))) names.add(wordingOf(term));
  }

  function tryLeading(count: number, mostCovered: () => number): void {
    for (let node = 0, left = count; node < nodes.key.length && left > 0; node++) {
      const { isDimmed, isUnlabelled } = styleAt(nodes, node);
      if (isDimmed || isUnlabelled) continue;
      left--;
      tryNode(node, mostCovered());
    }
  }

  for (const node of scene.labelled ?? []) tryNode(node, Infinity);
  // A note has many places to choose from, and these labels have one each.
  if (scene.notes?.length && hasFixedLabels(scene)) {
    for (const text of scene.texts) tryText(text, Infinity);
    for (const node of [...first, ...nodes.key.keys()]) if (!styleAt(nodes, node).isUnlabelled) tryNode(node, Infinity);
  }
  for (const note of scene.notes?.filter(({ node }) => isNear(node)) ?? []) {
    const [pin, enlarged] = [
      { ...placeOf(scene, frame, note.node), reach: reachOf(note.node) },
      scale * (printScale ?? 1),
    ];
    take(noteBoxes(pin, note, enlarged), { text: note.text, size: enlarged * NOTE_CARD.size, pin }, Infinity);
  }
  const any = Number.MAX_VALUE;
  // No one label may spend all that is left, but one that is showing stays.
  const spare = () => Math.max(0, allowance / 8);
  for (const node of first) tryNode(node, Infinity);
  for (const text of scene.texts.slice(0, COVERED.regions)) tryText(text, Infinity);
  for (const text of scene.texts.slice(COVERED.regions))
    tryText(text, choices.has(text.text) ? any : Math.max(COVERED.byName, spare()));
  tryLeading(Math.min(COVERED.leaders, quota / 3), () => any);
  for (const { node } of kept) if (node !== undefined) tryNode(node, any);
  tryLeading(quota, spare);

  edges.label?.forEach((label, edge) => {
    if (!label || edges.source[edge] === edges.target[edge]) return;
    const [curve, size] = [curveOf(scene, frame, edge), scale * LABEL.edgeSize];
    const [across, down] = sizeOf(label.text, scale * (label.width + 4), size);
    const boxAt = ({ x, y }: Point) => boxAround(x, y, across, down);
    take(
      STOPS_ALONG_EDGE.map((t) => boxAt(pointOnCurve(...curve, t))),
      { text: label.text, size, edge },
      0,
    );
  });
  return placed;
}
