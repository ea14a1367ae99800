// The script of an exported page. The picture is there already as SVG; this lets a reader move it and question it.
import type { Published } from "../core/model/published";
import { fold } from "../core/util/strings";
import { counted, formatNumber } from "../core/util/wording";
import { enliven, tiesOf } from "./stage";

const byId = (id: string) => document.getElementById(id)!;
const published = JSON.parse(byId("data").textContent) as Published;
const { nodes } = published;
const search = byId("search") as HTMLInputElement;
const stage = enliven(document.querySelector(".graphloom")!, published, select);

/** Labels go in as text, never as markup. */
function list(heading: string, about: string, items: { node: number; note: string }[]): void {
  byId("heading").textContent = heading;
  byId("about").textContent = about;
  const lines = items.map(({ node, note }) => {
    const [line, button, small] = ["li", "button", "small"].map((name) => document.createElement(name));
    small.textContent = note;
    button.append(nodes[node].label, " ", small);
    button.onclick = () => (select(node), byId("heading").focus({ preventScroll: true }));
    button.onpointerenter = button.onfocus = () => stage.emphasise(node);
    button.onpointerleave = button.onblur = () => stage.emphasise();
    line.append(button);
    return line;
  });
  byId("list").replaceChildren(...lines);
}

function listNodes(): void {
  const found = nodes.flatMap(({ label, type }, node) =>
    fold(label).includes(fold(search.value)) ? { node, note: type } : [],
  );
  list(counted(found.length, "node"), "Choose one to see its neighbours.", found);
}

function select(node: number | undefined): void {
  byId("back").hidden = node === undefined;
  stage.select(node);
  if (node === undefined) return listNodes();
  const ties = tiesOf(published, node).map(({ other, relation, weight }) => ({
    node: other,
    note: `${relation} · ${formatNumber(weight)}`,
  }));
  list(nodes[node].label, `${nodes[node].type}, with ${counted(ties.length, "edge")} in this picture`, ties);
}

addEventListener("keydown", ({ key }) => key === "Escape" && select(undefined));
search.oninput = () => select(undefined);
byId("back").onclick = () => (select(undefined), search.focus());
document.body.classList.add("live");
listNodes();
