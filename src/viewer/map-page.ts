// The script of an exported map.
import { indicesWhere, listAt } from "../core/util/arrays";
import { regionsInView, someOf } from "../core/model/atlas";
import { unpackMap } from "../core/model/published-map";
import { PAPER } from "../core/model/style";
import { fold } from "../core/util/strings";
import { counted } from "../core/util/wording";
import { LiveMap, type Picked } from "./map/live-map";
import { byId, list, search, start, type Line } from "./side-list";

const MOST_LISTED = 200;
const ZOOM_STEP = 1.5;

const { atlas, marks } = unpackMap(byId("data").textContent);
const { labels, regions, regionOf, ties } = atlas;
const isLit = (node: number) => marks.isLit?.[node] !== 0;
const map = new LiveMap(byId("map"), {
  colours: () => PAPER,
  inset: () => ({ top: 12, bottom: 12, side: 40 }),
  onPick: select,
});

const linesOf = (nodes: Uint32Array): Line[] =>
  Array.from(nodes.subarray(0, MOST_LISTED), (node) => ({
    text: labels[node],
    note: "",
    choose: () => (select({ node }), map.flyToNode(node)),
    point: (isOn) => map.hover(isOn ? node : undefined),
  }));

function listAll(): void {
  const wanted = fold(search.value.trim());
  const found = indicesWhere(labels.length, (node) => isLit(node) && (!wanted || fold(labels[node]).includes(wanted)));
  if (wanted || regions.length === 0)
    return list(counted(found.length, "node"), "The best known come first.", linesOf(found));
  const lines = regionsInView(atlas, marks)
    .filter(({ shown }) => shown > 0)
    .map(({ name, shown, size, place: region }) => ({
      text: name,
      note: someOf(shown, size),
      choose: () => (select({ region }), map.flyToRegion(region)),
    }));
  list(counted(lines.length, "region"), "Choose one to see its members.", lines);
}

function listMembers(region: number): void {
  const { name, size } = regions[region];
  const members = indicesWhere(labels.length, (node) => regionOf[node] === region && isLit(node));
  list(name, `${someOf(members.length, size)} members, the best known first`, linesOf(members));
}

function select({ node, region }: Picked): void {
  byId("back").hidden = (node ?? region) === undefined;
  map.select(node === undefined ? [] : [node], region);
  if (node !== undefined)
    list(
      labels[node],
      regionOf[node] < 0 ? "Tied to:" : `In ${regions[regionOf[node]].name}. Tied to:`,
      linesOf(listAt(ties, node).filter(isLit).sort()),
    );
  else if (region === undefined) listAll();
  else listMembers(region);
}

for (const button of document.querySelectorAll<HTMLButtonElement>(".graphloom-zoom button"))
  button.onclick = () =>
    button.value === "fit" ? map.fit() : map.zoomBy(button.value === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
document.querySelector(".graphloom")!.classList.add("graphloom-live");
map.show(atlas, marks);
start(() => select({}));
