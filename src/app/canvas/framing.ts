import { clamp } from "../../core/util/arrays";
import { enclose, nodeBox } from "../../core/model/boxes";
import type { Size } from "../../core/model/picture";
import type { Drawn } from "./drawing";
import { LEAST_LABEL_SCALE } from "./overlay";

/** Kept clear around the picture: the filter chips are above it. */
export const INSET = { top: 50, side: 14 };

/** The legend below can take several lines. */
export const bottomInset = (container: HTMLElement): number =>
  26 + (container.parentElement?.querySelector(".canvas-foot")?.clientHeight ?? 0);
const MOST_ZOOM = 1.25;
const MOST_STRETCH = 1.6;
/** Labels hang beyond the outermost nodes. */
const OVERHANG = { width: 16, height: 36 };

const clearArea = (container: HTMLElement): Size => ({
  width: Math.max(container.clientWidth - 2 * INSET.side, 100),
  height: Math.max(container.clientHeight - INSET.top - bottomInset(container), 100),
});

/** The room to lay a picture out in, so that it fits at its natural size. */
export function roomIn(container: HTMLElement): Size {
  const { width, height } = clearArea(container);
  return { width: width - OVERHANG.width, height: height - OVERHANG.height };
}

/** The zoom, and the point of the layout to put in the middle, that show a whole picture. */
export function framingOf(container: HTMLElement, { picture, positions }: Drawn) {
  const { width, height } = clearArea(container);
  const fitted = (stretch: number) => {
    const box = enclose(
      picture.nodes.map((node, at) => nodeBox({ ...node, textWidth: stretch * node.textWidth }, positions[at])),
    );
    return {
      ...box,
      zoom: clamp(Math.min(width / (box.right - box.left), height / (box.bottom - box.top)), 0.02, MOST_ZOOM),
    };
  };
  // Labels stop shrinking before the picture does, and then reach further.
  const { left, right, top, bottom, zoom } = fitted(
    clamp(LEAST_LABEL_SCALE / (0.95 * fitted(1).zoom), 1, MOST_STRETCH),
  );
  return { zoom, x: (left + right) / 2, y: (top + bottom) / 2 + (bottomInset(container) - INSET.top) / 2 / zoom };
}
