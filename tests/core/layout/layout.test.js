import { expect, test } from "vitest";
import { nodeBox, overlap } from "../../../src/core/model/boxes";
import { arrange } from "../../../src/core/placement/arrange";
import { open, PAINTINGS } from "../support";

const graph = await open(PAINTINGS);
const room = { width: 790, height: 680 };

function overlaps({ nodes }, positions) {
  const boxes = nodes.map((node, at) => nodeBox(node, positions[at]));
  return boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other))).length;
}

test.each([
  ["the first picture", {}],
  ["every node", { maxNodes: 500 }],
  ["a star", { around: ["Artist:Pablo Picasso"] }],
  ["links", { links: { of: "Artist", drawn: true } }],
])("in %s no labels overlap, and every run is the same", async (_, view) => {
  const picture = await graph.picture(view);
  const positions = arrange({ scene: picture.scene, room, fixed: [] });
  expect(overlaps(picture, positions)).toBe(0);
  expect(arrange({ scene: picture.scene, room, fixed: [] })).toEqual(positions);
});

test("growing leaves the old nodes where they were", async () => {
  const fixed = arrange({ scene: (await graph.picture()).scene, room, fixed: [] });
  const picture = await graph.picture({ expanded: [{ node: "Artist:Pablo Picasso", count: 25 }] });
  const positions = arrange({ scene: picture.scene, room, fixed, grow: true });
  expect([positions.length, positions.slice(0, fixed.length)]).toEqual([fixed.length + 25, fixed]);
  expect(overlaps(picture, positions)).toBe(0);
});
