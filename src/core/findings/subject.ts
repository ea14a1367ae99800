// What every finding is made from.
import { inLowerCase } from "../model/attribute";
import { keyOf } from "../model/graph";
import type { Task } from "../query/measures/measure";
import { rowsInView, withoutHidden } from "../query/rows-in-view";
import type { View } from "../query/view";
import type { Context, Focus } from "../context/context";
import { plural } from "../util/wording";

export interface Subject extends Focus {
  context: Context;
  /** What the filters leave, less the hidden nodes. */
  shown: View;
  /** 1 for each of its rows. */
  rows: Uint8Array;
}

export function* subjectOf(context: Context, focus: Focus): Task<Subject> {
  const { views, built, grouping } = context;
  const shown = withoutHidden(views.of(focus.view), focus.view.hidden);
  const hasAllNodes = !grouping && shown === views.ofRows(focus.view);
  return { ...focus, context, shown, rows: yield* rowsInView(built.dataset, shown, hasAllNodes) };
}

export const named = ({ shown: { graph } }: Subject, node: number) => ({
  key: keyOf(graph, node),
  label: graph.labels[node],
});

/** "artists", or "nodes" where the name of the type is no plain noun. */
export function nounOfType({ shown }: Subject, type: number): string {
  const { name } = shown.graph.types[type];
  return /^[a-z]{3,}( (?!or |of )[a-z]{3,})?$/i.test(name) ? plural(inLowerCase(name)) : "nodes";
}
