import { UsageError } from "../core/util/errors";
import { nodeAt } from "../core/model/scene";
import type { Selection } from "../core/model/selection";
import { nodeWith } from "../core/scene/emphasis";
import { startViewer } from "../viewer/embedded";
import type { Viewer } from "../viewer/viewer";
import type { ExportOptions, Graph, ViewOptions } from "./api";
import { embedsOf } from "./embeds";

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

/** Draws a graph's picture inside `element`, as large as that is, to be panned, zoomed and chosen from. */
export function mount(element: Element, graph: Graph, options: MountOptions = {}): Mounted {
  const embedOf = embedsOf.get(graph);
  if (!embedOf) throw new UsageError("mount needs a graph that open gave. Await open first.");
  const holder = element.appendChild(element.ownerDocument.createElement("div"));
  holder.style.height = "100%";
  let { onSelect } = options;
  let viewer: Viewer | undefined;
  let turn = 0;

  async function draw(view: MountOptions["view"]): Promise<void> {
    const own = ++turn;
    const { markup, style, scene, camera } = await embedOf!(view);
    if (own !== turn) return;
    viewer?.close();
    // Its writer has escaped every label.
    holder.innerHTML = `<style>${style}</style>${markup}`;
    function onPick(selection?: Selection): void {
      viewer!.select(selection);
      if (selection?.kind !== "node") return onSelect?.(undefined);
      const { key, label, type } = nodeAt(scene, nodeWith(scene, selection.key)!);
      onSelect?.({ key, label, type });
    }
    holder.onkeydown = ({ key }) => void (key === "Escape" && onPick());
    viewer = startViewer(holder.lastElementChild!, scene, camera, { onPick });
  }

  return {
    ready: draw(options.view),
    async update(changes) {
      if ("onSelect" in changes) onSelect = changes.onSelect;
      if ("view" in changes && holder.parentNode) await draw(changes.view);
    },
    destroy() {
      turn++;
      viewer?.close();
      holder.remove();
    },
  };
}
