// The script of an exported page: its picture, and the list beside it.
import { indicesWhere } from "../core/util/arrays";
import { fold } from "../core/util/strings";
import { counted, formatNumber } from "../core/util/wording";
import { regionsInView, someOf } from "../core/model/map";
import type { Camera } from "../core/model/recipe";
import { edgeAt, styleAt, type Scene } from "../core/model/scene";
import type { Selection } from "../core/model/selection";
import { startViewer } from "./embedded";
import { byId, list, search, start, type Line } from "./side-list";

const MOST_LISTED = 500;

// A node's key here is its index, or the first of them if it stands in two places.
const { scene, camera } = JSON.parse(byId("data").textContent) as { scene: Scene; camera?: Camera };
const { nodes, edges, regions, regionOf } = scene;
const viewer = startViewer(document.querySelector(".graphloom")!, scene, camera, { onPick: select });

const firstOf = (node: number) => Number(nodes.key[node]);

const lineOf = (node: number, note = styleAt(nodes, node).type): Line => ({
  text: nodes.label[node],
  note,
  choose: () => (select({ kind: "node", key: String(node) }), viewer.reveal(String(node))),
  point: (isOn) => viewer.hover(isOn ? String(node) : undefined),
});

const nodesWhere = (test: (node: number) => boolean) =>
  indicesWhere(nodes.key.length, (node) => firstOf(node) === node && !styleAt(nodes, node).isDimmed && test(node));

const linesOf = (found: Uint32Array) => Array.from(found.subarray(0, MOST_LISTED), (node) => lineOf(node));

function listAll(): void {
  const wanted = fold(search.value.trim());
  if (wanted || regions.length === 0) {
    const found = nodesWhere((node) => !wanted || fold(nodes.label[node]).includes(wanted));
    return list(counted(found.length, "node"), "Choose one to see its neighbours.", linesOf(found));
  }
  const lines = regionsInView(scene)
    .filter(({ shown }) => shown > 0)
    .map(({ name, shown, size, number, box }) => ({
      text: name,
      note: someOf(shown, size),
      choose: () => (select({ kind: "region", number }), viewer.flyTo(box)),
    }));
  list(counted(lines.length, "region"), "Choose one to see its members.", lines);
}

function listMembers(number: number): void {
  const region = regions.findIndex((each) => each.number === number);
  const { name, shown, size } = regions[region];
  const members = nodesWhere((node) => regionOf![node] === region);
  list(name, `${someOf(shown, size)} members, the best known first`, linesOf(members));
}

/** The edges of a node, or only those that it has with one other. */
function listEdges(node: number, only?: number): void {
  const isOwn = (edge: number) => firstOf(edges.source[edge]) === node || firstOf(edges.target[edge]) === node;
  const own = Array.from(indicesWhere(edges.source.length, isOwn), (edge) => edgeAt(scene, edge))
    .filter(({ source, target }) => only === undefined || firstOf(source) + firstOf(target) - node === only)
    .sort((a, b) => b.weight - a.weight);
  const lines = own
    .slice(0, MOST_LISTED)
    .map(({ source, target, relation, weight }) =>
      lineOf(firstOf(source) + firstOf(target) - node, relation && `${relation} · ${formatNumber(weight)}`),
    );
  const region = regions[regionOf?.[node] ?? -1] as (typeof regions)[number] | undefined;
  const kind = styleAt(nodes, node).type + (region ? ` in ${region.name}` : "");
  const count = `${counted(own.length, scene.isLinks ? "link" : "edge")} ${only === undefined ? "in this picture" : "to this node"}`;
  list(nodes.label[node], `${kind}, with ${count}`, lines);
}

function select(selection?: Selection): void {
  byId("back").hidden = selection === undefined;
  viewer.select(selection);
  if (selection?.kind === "node") listEdges(Number(selection.key));
  else if (selection?.kind === "region") listMembers(selection.number);
  else if (selection && "source" in selection) listEdges(Number(selection.source), Number(selection.target));
  else listAll();
}

start(() => select());
