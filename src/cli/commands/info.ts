import { reportCommand } from "../command";

export const info = reportCommand("info", "count the rows, nodes and edges", (engine, focus) =>
  engine.report("info", focus),
);
