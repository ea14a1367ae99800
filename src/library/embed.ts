import { UsageError } from "../core/util/errors";
import { enliven, nodeUnder } from "../viewer/stage";
import type { ExportOptions, Graph, ViewOptions } from "./api";
import { stagesOf } from "./stages";

export interface SelectedNode {
  /** Names the node in options such as `around`, even where its label would not. */
  key: string;
  label: string;
  type: string;
}

export interface MountOptions {
  view?: ViewOptions & Omit<ExportOptions, "title" | "size">;
  /** Called with the node that the reader chose, or with nothing when they clear the choice. */
  onSelect?: (node: SelectedNode | undefined) => void;
}

export interface Mounted {
  /** Resolves once the first picture is drawn, and rejects if its view is at fault. */
  readonly ready: Promise<void>;
  /** Replaces the options that are given. A view that is at fault leaves the picture as it was. */
  update(options: MountOptions): Promise<void>;
  destroy(): void;
}

/** With no list beside it, the picture's own nodes serve the keyboard: Tab reaches them, and the arrows move among them. */
function makeFocusable(svg: SVGSVGElement, nodes: readonly SelectedNode[], pick: (node?: number) => void): void {
  const marks = nodes.map((_, node) => svg.querySelector<SVGElement>(`path[data-node="${node}"]`)!);
  svg.setAttribute("role", "group");
  svg.setAttribute("aria-label", "Graph");
  marks.forEach((mark, node) => {
    mark.setAttribute("role", "button");
    mark.setAttribute("aria-label", `${nodes[node].label}, ${nodes[node].type}`);
    mark.tabIndex = node === 0 ? 0 : -1;
  });
  svg.addEventListener("keydown", (event) => {
    const node = nodeUnder(event) ?? 0;
    if (event.key.startsWith("Arrow"))
      marks.at((node + (/Right|Down/.test(event.key) ? 1 : -1)) % marks.length)?.focus();
    else if (event.key === "Enter" || event.key === " ") pick(node);
    else if (event.key === "Escape") pick();
    else return;
    event.preventDefault();
  });
}

/** Draws a graph's picture inside `element`, as large as that is, to be panned, zoomed and chosen from. */
export function mount(element: Element, graph: Graph, options: MountOptions = {}): Mounted {
  const stageOf = stagesOf.get(graph);
  if (!stageOf) throw new UsageError("mount needs a graph that open gave. Await open first.");
  const holder = element.appendChild(element.ownerDocument.createElement("div"));
  holder.style.height = "100%";
  let { onSelect } = options;
  let listening = new AbortController();
  let turn = 0;

  async function draw(view: MountOptions["view"]): Promise<void> {
    const own = ++turn;
    const { markup, style, published, keys } = await stageOf!(view);
    if (own !== turn) return;
    listening.abort();
    listening = new AbortController();
    // Its writer has escaped every label.
    holder.innerHTML = `<style>${style}</style>${markup}`;
    const nodes = published.nodes.map((node, at) => ({ key: keys[at], ...node }));
    const pick = (node?: number) => {
      stage.select(node);
      onSelect?.(node === undefined ? undefined : nodes[node]);
    };
    const stage = enliven(holder.lastElementChild!, published, pick, listening.signal);
    makeFocusable(stage.svg, nodes, pick);
  }

  return {
    ready: draw(options.view),
    async update(changes) {
      if ("onSelect" in changes) onSelect = changes.onSelect;
      if ("view" in changes && holder.parentNode) await draw(changes.view);
    },
    destroy() {
      turn++;
      listening.abort();
      holder.remove();
    },
  };
}
