import { reportCommand } from "../command";

export const related = reportCommand<{ to: string; similar?: boolean }>(
  "related",
  "list a node's strongest neighbours, or a keyword's partners",
  (engine, focus, flags) => engine.report("related", focus, flags),
)
  .requiredOption("--to <node>", "the node")
  .option("--similar", "rank by word vectors, or by the company that keywords keep");
