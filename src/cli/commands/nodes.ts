import { reportCommand } from "../command";

export const nodes = reportCommand<{ of?: string }>("nodes", "list the nodes, hubs first", (engine, focus, flags) =>
  engine.report("nodes", focus, flags),
).option("--of <type>", "only the nodes of this type");
