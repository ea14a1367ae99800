import { expect, test } from "vitest";
import { boxAround, overlap } from "../../../src/core/model/boxes";
import { withPositions } from "../../../src/core/model/scene";
import { arrange } from "../../../src/core/placement/arrange";
import { placeLabels } from "../../../src/core/scene/labels";
import { open, PAINTINGS } from "../support";

const graph = await open(PAINTINGS);
const room = { width: 790, height: 680 };

const overlapsAmong = (boxes) =>
  boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other))).length;
const overlaps = ({ nodes }, positions) =>
  overlapsAmong(positions.map(({ x, y }, at) => boxAround(x, y, nodes[at].radius)));

test.each([
  ["the first picture", {}, 0.7],
  ["every node", { maxNodes: 500 }, 0.4],
  ["a star", { around: ["Artist:Pablo Picasso"] }, 1],
  ["links", { links: { of: "Artist", drawn: true } }, 1],
])("in %s no nodes or labels overlap, and enough labels fit", async (_, view, leastShare) => {
  const picture = await graph.picture(view);
  const positions = arrange({ scene: picture.scene, room, fixed: [] });
  expect(overlaps(picture, positions)).toBe(0);
  const labels = placeLabels(withPositions(picture.scene, positions), {
    x: 0,
    y: 0,
    zoom: 1,
    width: 2400,
    height: 2400,
  });
  expect(overlapsAmong(labels)).toBe(0);
  expect(labels.filter(({ node }) => node !== undefined).length / positions.length).toBeGreaterThanOrEqual(leastShare);
});

test("every run is the same", async () => {
  const request = { scene: (await graph.picture({ maxNodes: 60 })).scene, room, fixed: [] };
  expect(arrange(request)).toEqual(arrange(request));
});

test("growing leaves the old nodes where they were", async () => {
  const fixed = arrange({ scene: (await graph.picture()).scene, room, fixed: [] });
  const picture = await graph.picture({ expanded: [{ node: "Artist:Pablo Picasso", count: 25 }] });
  const positions = arrange({ scene: picture.scene, room, fixed, grow: true });
  expect([positions.length, positions.slice(0, fixed.length)]).toEqual([fixed.length + 25, fixed]);
  expect(overlaps(picture, positions)).toBe(0);
});
