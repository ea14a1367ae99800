import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { messageOf, UsageError } from "../core/util/errors";
import { PatternError, PUBLIC_LISTS } from "../core/engine";
import { listCommand } from "./command";
import { exportCommand } from "./commands/export";
import { recipe } from "./commands/recipe";
import { serve } from "./commands/serve";
import { spark } from "./commands/spark";
import { table } from "./commands/table";
import { printable } from "./print";

// For the benchmarks, and the script that writes the library's types.
export * from "../core/engine";

const COMMANDS = Object.entries<() => Command>({
  serve,
  table,
  recipe,
  ...Object.fromEntries(PUBLIC_LISTS.map((list) => [list.name, () => listCommand(list)])),
  export: exportCommand,
  spark,
});
const EXIT = { badInput: 1, badUsage: 2 };

function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badUsage;
  console.error(printable(messageOf(error)));
  if (error instanceof PatternError) console.error(`  ${printable(error.text)}\n  ${" ".repeat(error.position)}^`);
  return error instanceof UsageError ? EXIT.badUsage : EXIT.badInput;
}

export async function run(): Promise<void> {
  const program = new Command("graphloom")
    .description("Turns a table into a knowledge graph to explore. Nothing leaves this machine.")
    .version(version)
    .exitOverride();
  // Declaring every command's options is slow, so only the named command is declared.
  const named = COMMANDS.filter(([name, declare]) => name === process.argv[2] && declare !== serve);
  for (const [, declare] of named.length > 0 ? named : COMMANDS)
    program.addCommand(declare().exitOverride(), { isDefault: declare === serve });
  // A reader such as `head` may close the pipe early, which is not an error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? 0 : EXIT.badInput),
  );
  await program.parseAsync().catch((error: unknown) => (process.exitCode = explain(error)));
  // Exiting as soon as the output is written skips freeing the heap.
  process.once("beforeExit", () => process.exit());
}
