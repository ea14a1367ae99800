import { Option } from "commander";
import { reportCommand } from "../command";

export const nodes = reportCommand<{ of?: string; rank?: "pagerank" }>(
  "nodes",
  "list the nodes, hubs first",
  (engine, focus, flags) => engine.report("nodes", focus, flags),
)
  .option("--of <type>", "only the nodes of this type")
  .addOption(new Option("--rank <measure>", "add a rank, and sort by it").choices(["pagerank"]));
