import { Option } from "commander";
import { reportCommand } from "../command";
import { wholeNumber } from "../options";

export const nodes = reportCommand<{ of?: string; rank?: "pagerank"; rounds?: number }>(
  "nodes",
  "list the nodes, hubs first",
  (engine, focus, flags) => engine.report("nodes", focus, flags),
)
  .option("--of <type>", "only the nodes of this type")
  .addOption(new Option("--rank <measure>", "add a rank, and sort by it").choices(["pagerank"]))
  .addOption(
    new Option("--rounds <n>", "rank by PageRank after this many rounds, not 11")
      .argParser(wholeNumber(1, 10_000))
      .implies({ rank: "pagerank" }),
  );
