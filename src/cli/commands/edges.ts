import { reportCommand } from "../command";

export const edges = reportCommand("edges", "list the edges, heaviest first", (engine, focus) =>
  engine.report("edges", focus),
);
