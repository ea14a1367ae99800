import type { Command } from "commander";
import { viewCommand } from "../command";
import { open } from "../open";
import type { BuildFlags, ViewFlags } from "../options";
import { writeOut } from "../print";

export const recipe = (): Command =>
  viewCommand("recipe", "print the recipe that the files and options amount to")
    .option("--json", "changes nothing: a recipe is always JSON")
    .action(async (paths: string[], flags: BuildFlags & ViewFlags) => {
      const { summary } = await open(paths, flags);
      await writeOut(`${JSON.stringify(summary.recipe, null, 2)}\n`);
    });
