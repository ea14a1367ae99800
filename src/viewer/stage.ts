// Brings a picture's markup to life. An exported page and a mounted picture both go through here.
import type { Published } from "../core/model/published";
import { panZoom } from "./pan-zoom";

const ZOOM_STEP = 1.5;

export const tiesOf = ({ edges }: Published, node: number) =>
  edges
    .flatMap(({ source, target, ...edge }, at) =>
      source === node || target === node ? { ...edge, at, other: source + target - node } : [],
    )
    .sort((a, b) => b.weight - a.weight);

export function nodeUnder({ target }: Event): number | undefined {
  const node = (target as SVGElement).dataset.node;
  return node === undefined ? undefined : Number(node);
}

/** `onPick` hears of a click on a node, or beside them all. Aborting `signal` takes every listener off. */
export function enliven(root: Element, published: Published, onPick: (node?: number) => void, signal?: AbortSignal) {
  const svg = root.querySelector("svg")!;
  const camera = panZoom(svg, signal);
  let selected: number | undefined;

  function emphasise(node = selected): void {
    const ties = node === undefined ? [] : tiesOf(published, node);
    const lit = { node: new Set([node, ...ties.map(({ other }) => other)]), edge: new Set(ties.map(({ at }) => at)) };
    svg.classList.toggle("dimmed", node !== undefined);
    for (const kind of ["node", "edge"] as const)
      for (const mark of svg.querySelectorAll<SVGElement>(`[data-${kind}]`))
        mark.classList.toggle("lit", lit[kind].has(Number(mark.dataset[kind])));
  }

  function select(node: number | undefined): void {
    selected = node;
    emphasise();
    if (node !== undefined) camera.reveal(svg.querySelector<SVGGraphicsElement>(`[data-node="${node}"]`)!);
  }

  svg.addEventListener("pointerover", (event) => emphasise(nodeUnder(event)));
  svg.addEventListener("pointerleave", () => emphasise());
  svg.addEventListener("click", (event) => camera.wasDragged() || onPick(nodeUnder(event)));
  for (const button of root.querySelectorAll("button"))
    button.onclick = () =>
      button.value === "fit" ? camera.fit() : camera.zoomBy(button.value === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
  root.classList.add("graphloom-live");
  return { svg, emphasise, select };
}
