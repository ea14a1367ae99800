import type { Embed } from "../core/engine";
import type { ExportOptions, Graph, ViewOptions } from "./api";

/** How `mount` gets a graph's picture, without that being part of what a graph promises. */
export const embedsOf = new WeakMap<Graph, (view?: ViewOptions & ExportOptions) => Promise<Embed>>();
