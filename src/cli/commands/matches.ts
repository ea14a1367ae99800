import { reportCommand } from "../command";

export const matches = reportCommand("matches", "list the pairs of nodes that may be one", (engine, focus) =>
  engine.report("matches", focus),
);
