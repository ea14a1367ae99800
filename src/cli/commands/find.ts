import { parseQuestion } from "../../core/engine";
import type { PatternQuestion } from "../../core/base/recipe";
import { reportCommand } from "../command";

const questionOf = ({ pattern, where, select, distinct, count }: PatternQuestion) => ({
  pattern,
  where,
  select,
  distinct,
  count,
});

export const find = reportCommand<PatternQuestion>(
  "find",
  "list the matches of a pattern, in GraphFrames' motif syntax",
  (engine, focus, flags) => engine.report("find", focus, { question: questionOf(flags), limit: flags.limit }),
)
  .requiredOption("--pattern <motif>", 'such as "(a)-[e]->(b); !(b)-[]->(a)"')
  .option("--where <condition>", `such as "a.type = 'Artist' and e.weight > 1"`)
  .option("--select <fields>", "the columns, such as a.label,e.relation")
  .option("--distinct", "print equal rows once")
  .option("--count", "print equal rows once, with their number")
  // A mistake in the question is reported before any file is read.
  .hook("preAction", (command) => void parseQuestion(command.opts()));
