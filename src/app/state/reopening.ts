import type { Selection } from "../../core/model/selection";
import type { PageProject } from "../../worker/engine.worker";

/** A project on its way to being opened. */
export interface Reopening extends PageProject {
  /** For a project that this browser has stored. */
  stored?: { id: string; revision: string; selection?: Selection };
  /** The options of the `graphloom` command. */
  wishes?: object;
}
