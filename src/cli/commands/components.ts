import { reportCommand } from "../command";

export const components = reportCommand("components", "count the connected components of each size", (engine, focus) =>
  engine.report("components", focus),
);
