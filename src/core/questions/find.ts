import * as z from "zod";
import { InputError } from "../util/errors";
import { keyOf } from "../model/graph";
import { LIMITS } from "../util/limits";
import { parseQuestion } from "../query/pattern/find";
import type { PatternQuestion } from "../model/recipe";
import { formatNumber } from "../util/wording";
import { mostShown, patternOptions, sorting } from "./support/options";
import { definePanel, defineList } from "./define";
import { inBatches } from "../model/report";

const SLICE_MS = 120;

const CAPPED_ADVICE =
  `The search stopped at ${formatNumber(LIMITS.patternMatches)} matches, which is the limit. ` +
  "Narrow it with a condition on a type, a relation or a label, or with a filter such as a period.";

/** Searches for a moment more, and gives what has been found so far. To cancel, a caller stops asking. */
export const findPanel = definePanel({
  name: "find",
  options: {
    question: z.custom<PatternQuestion>().describe("what to search for"),
    sorting,
    limit: mostShown,
    turn: z.int().min(0).describe("returned with the answer, to tell requests apart"),
    isPaused: z.boolean().describe("only show what has been found"),
  },
  async answer(context, { view }, options) {
    const finding = context.views.finding(view, await context.preparer.bound(view, options.question));
    const until = performance.now() + SLICE_MS;
    const search = finding.search();
    if (!options.isPaused) while (!search.next().done && performance.now() < until);
    const { headings, state, rowCount, matchCount } = finding;
    const rows = finding.sorted(options.limit, options.sorting).map((row) => ({
      cells: finding.cellsOf(row).map((cell) => cell ?? ""),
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
});

export const findList = defineList({
  name: "find",
  description: "list the matches of a pattern, in GraphFrames' motif syntax",
  options: {
    ...patternOptions,
    sorting: sorting.meta({ isPageOnly: true }),
    asFound: z.boolean().describe("take what a stopped search has").optional().meta({ isPageOnly: true }),
  },
  columns: "the answer's",
  check: (question) => void parseQuestion(question),
  async answer(context, { view, signal }, options) {
    const { views, preparer } = context;
    const { limit, sorting, asFound, ...question } = options;
    const finding = views.finding(view, await preparer.bound(view, question));
    if (!asFound) await context.inSlices("Searching for the pattern", finding.search(), signal);
    // Counts from an unfinished search would be mistaken for complete ones.
    if (finding.state === "capped" && !asFound && (limit === undefined || question.count))
      throw new InputError(CAPPED_ADVICE);
    return {
      columns: finding.headings,
      batches: inBatches(finding.sorted(limit, sorting), (row) => finding.cellsOf(row)),
      notice: finding.state === "capped" ? CAPPED_ADVICE : undefined,
    };
  },
});
