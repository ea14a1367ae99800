import { InputError } from "../base/errors";
import { keyOf } from "../base/graph";
import { LIMITS } from "../base/limits";
import type { PatternQuestion } from "../base/recipe";
import { formatNumber } from "../base/wording";
import { nodeWithKey } from "../query/lookup";
import { shortestPaths } from "../query/paths";
import { parseQuestion, type Sorting } from "../query/pattern/find";
import { PatternError } from "../query/pattern/scanner";
import { relations } from "../query/relations";
import { readyQuestions } from "../recipe/ready-questions";
import type { Context, Focus } from "./context";
import { inBatches, type Report } from "./report";

const SLICE_MS = 120;

export const CAPPED_ADVICE =
  `The search stopped at ${formatNumber(LIMITS.patternMatches)} matches, which is the limit. ` +
  "Narrow it with a condition on a type, a relation or a label, or with a filter such as a period.";

export const PATTERNS = {
  /** What the Patterns panel offers: questions in words, and the relations that the builder may use. */
  questions(context: Context, { view, style }: Focus, { about }: { about?: string }) {
    const figures = relations(context.views.searched(view));
    const node = about === undefined ? undefined : nodeWithKey(context.graph, about);
    return {
      ready: readyQuestions(
        context.graph.types,
        figures,
        node === undefined ? undefined : context.looks(style).info(node),
      ),
      relations: figures.slice(0, 200),
    };
  },

  mistake(_: Context, __: Focus, question: PatternQuestion) {
    try {
      parseQuestion(question);
      return null;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const { part, text, position, reason } = error;
      return { part, text, position, reason };
    }
  },

  /** Searches for a moment more, and gives what has been found so far. To cancel, a caller stops asking. */
  find(
    context: Context,
    { view }: Focus,
    options: { question: PatternQuestion; sorting?: Sorting; limit: number; turn: number; isPaused: boolean },
  ) {
    const finding = context.views.finding(view, options.question);
    const until = performance.now() + SLICE_MS;
    if (!options.isPaused) finding.advance(() => performance.now() > until);
    const { headings, state, rowCount, matchCount } = finding;
    const rows = finding.sorted(options.limit, options.sorting).map((row) => ({
      cells: finding.cellsOf(row),
      keys: finding.nodesOf(row).map((node) => keyOf(context.graph, node)),
    }));
    return {
      headings,
      rows,
      rowCount,
      matchCount,
      state,
      turn: options.turn,
      advice: state === "capped" ? CAPPED_ADVICE : undefined,
    };
  },

  paths(
    context: Context,
    { view, style }: Focus,
    { source, target, limit }: { source: string; target: string; limit: number },
  ) {
    const [from, to] = [source, target].map((key) => nodeWithKey(context.graph, key));
    if (from === undefined || to === undefined) return null;
    const found = shortestPaths(context.views.unfocused(view), from, to, limit);
    return { ...found, paths: found.paths.map((path) => path.map((node) => context.looks(style).info(node))) };
  },
};

/** With `asFound`, what a stopped search has; otherwise the search is finished first. */
export function findReport(
  { views }: Context,
  { view }: Focus,
  options: { question: PatternQuestion; limit?: number; sorting?: Sorting; asFound?: boolean },
): Report {
  const { question, limit, sorting, asFound } = options;
  const finding = views.finding(view, question);
  if (!asFound) finding.advance();
  // Counts of a part would pass for counts of the whole.
  if (finding.state === "capped" && !asFound && (limit === undefined || question.count))
    throw new InputError(CAPPED_ADVICE);
  return {
    columns: finding.headings,
    batches: inBatches(finding.sorted(limit, sorting), (row) => finding.cellsOf(row)),
    notice: finding.state === "capped" ? CAPPED_ADVICE : undefined,
  };
}
