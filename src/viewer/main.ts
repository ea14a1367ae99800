// The script of an exported page. The picture is there already as SVG; this lets a reader move it and question it.
import type { Published } from "../core/model/published";
import { fold } from "../core/util/strings";
import { counted, formatNumber } from "../core/util/wording";
import { byId, list, search, start, type Line } from "./side-list";
import { enliven, tiesOf } from "./stage";

const published = JSON.parse(byId("data").textContent) as Published;
const { nodes } = published;
const stage = enliven(document.querySelector(".graphloom")!, published, select);

const lineOf = (node: number, note: string): Line => ({
  text: nodes[node].label,
  note,
  choose: () => select(node),
  point: (isOn) => stage.emphasise(isOn ? node : undefined),
});

function listNodes(): void {
  const found = nodes.flatMap(({ label, type }, node) =>
    fold(label).includes(fold(search.value)) ? lineOf(node, type) : [],
  );
  list(counted(found.length, "node"), "Choose one to see its neighbours.", found);
}

function select(node: number | undefined): void {
  byId("back").hidden = node === undefined;
  stage.select(node);
  if (node === undefined) return listNodes();
  const ties = tiesOf(published, node).map(({ other, relation, weight }) =>
    lineOf(other, `${relation} · ${formatNumber(weight)}`),
  );
  list(nodes[node].label, `${nodes[node].type}, with ${counted(ties.length, "edge")} in this picture`, ties);
}

start(() => select(undefined));
