// The script of an exported page. The picture is there already as SVG; this lets a reader move it and question it.
import type { Published } from "../core/base/published";
import { fold } from "../core/base/strings";
import { counted, formatNumber } from "../core/base/wording";
import { panZoom } from "./pan-zoom";

const ZOOM_STEP = 1.5;

const byId = (id: string) => document.getElementById(id)!;
const { nodes, edges } = JSON.parse(byId("data").textContent) as Published;
const svg = document.querySelector<SVGSVGElement>("main > svg")!;
const search = byId("search") as HTMLInputElement;
const camera = panZoom(svg);
let selected: number | undefined;

const tiesOf = (node: number) =>
  edges
    .flatMap(({ source, target, ...edge }, at) =>
      source === node || target === node ? { ...edge, at, other: source + target - node } : [],
    )
    .sort((a, b) => b.weight - a.weight);

function emphasise(node = selected): void {
  const ties = node === undefined ? [] : tiesOf(node);
  const lit = { node: new Set([node, ...ties.map(({ other }) => other)]), edge: new Set(ties.map(({ at }) => at)) };
  svg.classList.toggle("dimmed", node !== undefined);
  for (const kind of ["node", "edge"] as const)
    for (const mark of svg.querySelectorAll<SVGElement>(`[data-${kind}]`))
      mark.classList.toggle("lit", lit[kind].has(Number(mark.dataset[kind])));
}

/** Labels go in as text, never as markup. */
function list(heading: string, about: string, items: { node: number; note: string }[]): void {
  byId("heading").textContent = heading;
  byId("about").textContent = about;
  const lines = items.map(({ node, note }) => {
    const [line, button, small] = ["li", "button", "small"].map((name) => document.createElement(name));
    small.textContent = note;
    button.append(nodes[node].label, " ", small);
    button.onclick = () => (select(node), byId("heading").focus({ preventScroll: true }));
    button.onpointerenter = button.onfocus = () => emphasise(node);
    button.onpointerleave = button.onblur = () => emphasise();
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
  selected = node;
  byId("back").hidden = node === undefined;
  emphasise();
  if (node === undefined) return listNodes();
  camera.reveal(svg.querySelector<SVGGraphicsElement>(`[data-node="${node}"]`)!);
  const ties = tiesOf(node).map(({ other, relation, weight }) => ({
    node: other,
    note: `${relation} · ${formatNumber(weight)}`,
  }));
  list(nodes[node].label, `${nodes[node].type}, with ${counted(ties.length, "edge")} in this picture`, ties);
}

function nodeUnder({ target }: Event): number | undefined {
  const node = (target as SVGElement).dataset.node;
  return node === undefined ? undefined : Number(node);
}

svg.addEventListener("pointerover", (event) => emphasise(nodeUnder(event)));
svg.addEventListener("pointerleave", () => emphasise());
svg.addEventListener("click", (event) => camera.wasDragged() || select(nodeUnder(event)));
addEventListener("keydown", ({ key }) => key === "Escape" && select(undefined));
search.oninput = () => select(undefined);
byId("back").onclick = () => (select(undefined), search.focus());
byId("zoom-in").onclick = () => camera.zoomBy(ZOOM_STEP);
byId("zoom-out").onclick = () => camera.zoomBy(1 / ZOOM_STEP);
byId("fit").onclick = camera.fit;
document.body.classList.add("live");
listNodes();
