// The script of an exported map.
import { indicesWhere, listAt } from "../core/util/arrays";
import { unpackMap } from "../core/model/published-map";
import { PAPER } from "../core/model/style";
import { fold } from "../core/util/strings";
import { counted, formatNumber } from "../core/util/wording";
import { LiveMap, type Picked } from "./map/live-map";
import { byId, list, search, start, type Line } from "./side-list";

const MOST_LISTED = 200;
const ZOOM_STEP = 1.5;

const { atlas, marks } = unpackMap(byId("data").textContent);
const { labels, regions, regionOf, ties } = atlas;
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
  const found = indicesWhere(labels.length, (node) => !wanted || fold(labels[node]).includes(wanted));
  if (wanted || regions.length === 0)
    return list(counted(found.length, "node"), "The best known come first.", linesOf(found));
  const lines = regions.map(({ name, size }, region) => ({
    text: name,
    note: formatNumber(size),
    choose: () => (select({ region }), map.flyToRegion(region)),
  }));
  list(counted(regions.length, "region"), "Choose one to see its members.", lines);
}

function select({ node, region }: Picked): void {
  byId("back").hidden = (node ?? region) === undefined;
  map.select(node === undefined ? [] : [node], region);
  if (node !== undefined)
    list(
      labels[node],
      regionOf[node] < 0 ? "Tied to:" : `In ${regions[regionOf[node]].name}. Tied to:`,
      linesOf(listAt(ties, node).toSorted()),
    );
  else if (region === undefined) listAll();
  else
    list(
      regions[region].name,
      `${counted(regions[region].size, "member")}, the best known first`,
      linesOf(indicesWhere(labels.length, (each) => regionOf[each] === region)),
    );
}

for (const button of document.querySelectorAll<HTMLButtonElement>(".graphloom-zoom button"))
  button.onclick = () =>
    button.value === "fit" ? map.fit() : map.zoomBy(button.value === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
document.querySelector(".graphloom")!.classList.add("graphloom-live");
map.show(atlas, marks);
start(() => select({}));
