import type { Scene } from "../model/scene";
import type { Context, Focus } from "../context/context";

export interface Layout {
  /** Why the layout does not suit this graph, in a sentence for the user. Without it, the layout suits any. */
  whyNot?: (context: Context) => Promise<string | undefined>;
  /** Whether it is the best first picture of this graph. */
  suitsBest?: (context: Context, focus: Focus) => Promise<boolean>;
  scene(context: Context, focus: Focus): Promise<Omit<Scene, "layout">>;
}
