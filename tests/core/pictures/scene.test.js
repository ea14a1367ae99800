// The rules that every picture shares: what is picked, what stands out, and what a camera means.
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { withPositions } from "../../../src/core/model/scene";
import { courseOf } from "../../../src/core/scene/edges";
import { emphasisOf } from "../../../src/core/scene/emphasis";
import { fitted, onScreenOf, placeOf, toScreen } from "../../../src/core/scene/frame";
import { placeLabels } from "../../../src/core/scene/labels";
import { pick, selectionOf } from "../../../src/core/scene/pick";
import { sheetOf } from "../../../src/core/write/figure";
import { writePdf } from "../../../src/core/write/pdf";
import { writeSvg } from "../../../src/core/write/svg";
import { clanPairs, edgeList } from "../map/clans";
import { open } from "../support";

const SCREEN = { width: 800, height: 600 };
const frameOf = (scene) => ({ ...fitted(scene, SCREEN, { top: 0, bottom: 0, side: 0 }), ...SCREEN });

const PLACES = { Ann: { x: -200, y: 0 }, Bob: { x: 0, y: 0 }, Cy: { x: 200, y: 0 }, Di: { x: 200, y: 150 } };
const drawn = await (await open("Source,Target\nAnn,Bob\nBob,Ann\nBob,Cy\nCy,Di\n")).picture();
const closeUp = withPositions(
  drawn.scene,
  drawn.nodes.map(({ label }) => PLACES[label]),
);
const labelsOf = (nodes) => Array.from(nodes, (node) => closeUp.nodes.label[node]).sort();

const clans = await open(edgeList(clanPairs()));
const letters = await open(
  Object.fromEntries(["letters.csv", "people.csv"].map((name) => [name, readFileSync(`public/samples/${name}`)])),
);
const SCENES = {
  "the close-up": closeUp,
  "the map": (await clans.picture({}, { layout: "map" })).scene,
  Places: (await letters.picture({}, { layout: "places" })).scene,
};

describe("the picker", () => {
  const at = (scene, point) =>
    selectionOf(scene, pick(scene, frameOf(scene), placeLabels(scene, frameOf(scene)), point));

  test.each(Object.entries(SCENES))("finds a node on %s by its label, and nothing outside the picture", (_, scene) => {
    const { left, top, bottom, node } = placeLabels(scene, frameOf(scene)).find((label) => label.node !== undefined);
    expect(at(scene, { x: left + 2, y: (top + bottom) / 2 })).toEqual({ kind: "node", key: scene.nodes.key[node] });
    expect(at(scene, { x: -500, y: -500 })).toBeUndefined();
  });

  test("finds a node by its symbol, and tells the two ways of an edge apart", () => {
    expect(at(closeUp, toScreen(frameOf(closeUp), PLACES.Di))).toEqual({ kind: "node", key: "Node:Di" });
    const ways = drawn.edges.flatMap(({ bend }, edge) =>
      bend ? at(closeUp, courseOf(closeUp, frameOf(closeUp), edge)[0][6]) : [],
    );
    expect(ways.map(({ source }) => source).sort()).toEqual(["Node:Ann", "Node:Bob"]);
  });

  test("finds a region, and passes over the nodes that a filter dims", async () => {
    const { scene } = await clans.picture({ keep: "label = 'none'" }, { layout: "map" });
    expect(at(scene, placeOf(scene, frameOf(scene), 0))).toEqual({
      kind: "region",
      number: scene.regions[scene.regionOf[0]].number,
    });
  });
});

describe("emphasis", () => {
  test.each([
    [{ kind: "node", key: "Node:Cy" }, ["Bob", "Cy", "Di"], 2],
    [{ kind: "edge", source: "Node:Ann", target: "Node:Bob", relation: drawn.edges[0].relation }, ["Ann", "Bob"], 1],
    [{ kind: "link", source: "Node:Ann", target: "Node:Bob" }, ["Ann", "Bob"], 2],
    [{ kind: "node", key: "Node:Nobody" }, [], 0],
  ])("of %j", (selection, nodes, edgeCount) => {
    const emphasis = emphasisOf(closeUp, selection);
    expect([labelsOf(emphasis.nodes), emphasis.edges.size, emphasis.fades]).toEqual([nodes, edgeCount, false]);
  });

  test("a hover fades the rest, except in a crowd", () => {
    expect(Object.values(SCENES).map((scene) => emphasisOf(scene, undefined, 0).fades)).toEqual([true, false, false]);
  });
});

test("a camera shows as much on a smaller screen", () => {
  expect(onScreenOf({ width: 400, height: 600 }, { x: 1, y: 2, zoom: 4, ...SCREEN })).toEqual({ x: 1, y: 2, zoom: 2 });
});

test("each step of a story opens where its snapshot looked", async () => {
  const { view, style } = clans.recipe;
  const cameras = [40, 120].map((x) => ({ x, y: 60, zoom: 3, ...SCREEN }));
  const story = cameras.map((camera) => ({
    name: "Step",
    view,
    style: { ...style, layout: "map" },
    mapArrangement: { camera },
  }));
  const page = (await clans.text("html", { story })).replaceAll("&quot;", '"');
  expect(page.match(/(?<="camera":)\{"x".*?\}/g).map((text) => JSON.parse(text))).toEqual(cameras);
});

test("an image goes into the SVG and the PDF of a detail", async () => {
  const href = `data:image/png;base64,${PNG.sync.write(new PNG({ width: 2, height: 2 })).toString("base64")}`;
  const scene = { ...closeUp, images: [{ href, node: 0, aspect: 1 }] };
  const figure = await writeSvg(
    sheetOf({
      scene,
      camera: { x: scene.nodes.x[0], y: scene.nodes.y[0], zoom: 2, ...SCREEN },
      title: "",
      subtitle: "",
    }),
  );
  expect(figure.svg).toContain("<image ");
  expect(Buffer.concat(await writePdf(figure, "")).toString("latin1")).toContain("/Subtype /Image");
});
