import { create } from "zustand";
import { handSource, UNTITLED } from "../../core/model/by-hand";
import { RECIPE_VERSION, type Recipe } from "../../core/model/recipe";
import type { Point } from "../../core/model/scene";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import { newId } from "../keep/database";
import { showOpened } from "./history";
import { runJob } from "./job";
import { startEngine } from "./workers";

/** What a dialog is asking the user to write. `at` is where in the picture a new node goes. */
export type Writing =
  | { kind: "node"; at?: Point }
  | { kind: "edge"; ends: readonly string[]; at?: Point }
  /** `row` is a `fileRow`. With none, a new row. */
  | { kind: "row"; source: number; row?: number };

/** `penIn` is the project in whose picture a click adds a node, and a drag an edge. */
export const useWriting = create<{ writing?: Writing; penIn?: string }>(() => ({}));

export const askToWrite = (writing?: Writing) => useWriting.setState({ writing });

export const startBlank = () =>
  void runJob("Opening", async (onProgress, signal) => {
    const sources = [handSource([])];
    const recipe: Recipe = {
      version: RECIPE_VERSION,
      title: UNTITLED,
      sources,
      style: { types: [] },
      view: WHOLE_VIEW,
    };
    const engine = await startEngine({ recipe, files: [], bound: {} }, onProgress, signal);
    const id = newId();
    useWriting.setState({ penIn: id });
    showOpened(engine, { id, recipe: engine.summary.recipe, files: [], vectors: [] });
  });
