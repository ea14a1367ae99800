import { total } from "../util/arrays";
import { extentOf, type Discs } from "./spacing";

const GAP = 2.5;
/** Screens and posters are wider than tall. */
const ASPECT = 1.45;

/** Sets components down in rows, largest first, with equal margins from 0. */
export function pack(components: readonly Discs[]): void {
  const boxes = components
    .map(extentOf)
    .map(({ left, top, right, bottom }) => ({ left, top, width: right - left + GAP, height: bottom - top + GAP }));
  const width = boxes.reduce(
    (most, box) => Math.max(most, box.width),
    Math.sqrt(ASPECT * total(boxes.map((box) => box.width * box.height))) * 0.95,
  );
  const shelves: { members: number[]; width: number; height: number }[] = [];
  boxes.forEach((box, at) => {
    const last = shelves.at(-1);
    const fits = last && last.width + box.width <= width && box.height > last.height / 4;
    const shelf = fits ? last : shelves[shelves.push({ members: [], width: 0, height: 0 }) - 1];
    shelf.members.push(at);
    [shelf.width, shelf.height] = [shelf.width + box.width, Math.max(shelf.height, box.height)];
  });
  let y = 0;
  for (const shelf of shelves) {
    let x = (width - shelf.width) / 2;
    for (const at of shelf.members) {
      const [{ xs, ys }, box] = [components[at], boxes[at]];
      xs.forEach((own, node) => (xs[node] = own + x + GAP / 2 - box.left));
      ys.forEach((own, node) => (ys[node] = own + y + (shelf.height - box.height + GAP) / 2 - box.top));
      x += box.width;
    }
    y += shelf.height;
  }
}
