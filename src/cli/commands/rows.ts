import { reportCommand } from "../command";
import { repeated } from "../options";

export const rows = reportCommand<{ mentions: string[] }>(
  "rows",
  "list the source rows that mention some nodes",
  (engine, focus, flags) => engine.report("rows", focus, flags),
).requiredOption("--mentions <node>", "a node that every row must mention; repeated for each", repeated(String));
