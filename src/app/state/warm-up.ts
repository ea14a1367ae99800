// Once the picture stands, the worker prepares what the first click and the first search will need.
import { total } from "../../core/util/arrays";
import type { Doc } from "./document";
import type { PageEngine } from "./workers";

/** With fewer rows, the first click is quick anyway. */
const FEWEST_ROWS = 5000;
/** Larger files are not read again, nor their columns held, until the user asks. */
const MOST = { rows: 500_000, bytes: 100e6 };

const warmed = new WeakSet<PageEngine>();

/** It asks for the details of one node and throws them away, because most of that work serves every node. */
export async function warmUp(engine: PageEngine, { recipe, files }: Doc, key: string | undefined): Promise<void> {
  const { rows, hasYears } = engine.summary;
  if (key === undefined || warmed.has(engine) || rows < FEWEST_ROWS) return;
  warmed.add(engine);
  const focus = { view: { ...recipe.view, pinned: [] }, style: recipe.style };
  const isLight = rows <= MOST.rows && total(files.map(({ blob }) => blob.size)) <= MOST.bytes;
  const idly = { urgency: "idle" } as const;
  // If one fails, it will fail again when the user asks, and be reported then.
  await Promise.allSettled([
    isLight && engine.ask("facts", focus, { selection: { kind: "node", key } }, idly),
    engine.ask("node", focus, { key, limit: 1 }, idly),
    engine.ask("links", focus, { key, of: key.split(":")[0], by: "likeness", limit: 1 }, idly),
    hasYears && engine.ask("years", focus, { key }, idly),
    engine.ask("search", focus, { text: key, limit: 0 }, idly),
  ]);
}
