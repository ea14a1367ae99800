import { Command } from "commander";
import * as z from "zod";
import { LIMIT_OPTION, type PublicList } from "../core/engine";
import { withDeclared } from "./declared-options";
import { open } from "./open";
import {
  withBuildOptions,
  withOutputOptions,
  withViewOptions,
  type BuildFlags,
  type OutputFlags,
  type ViewFlags,
} from "./options";
import { printReport } from "./print";

export const fileCommand = (name: string, description: string): Command =>
  withBuildOptions(
    new Command(name)
      .description(description)
      .argument("<files...>", "data, a recipe or a project; - is standard input"),
  );

export const viewCommand = (name: string, description: string): Command =>
  withViewOptions(fileCommand(name, description));

/** A command that builds the graph, and prints a question's list. */
export const listCommand = (list: PublicList): Command =>
  withDeclared(withOutputOptions(viewCommand(list.name, list.description)), list.options).action(
    async (paths: string[], flags: BuildFlags & ViewFlags & OutputFlags) => {
      const options = z.object({ ...list.options, limit: LIMIT_OPTION }).parse(flags);
      list.check?.(options);
      const engine = await open(paths, flags);
      await printReport(await engine.list(list, engine.summary.recipe, options), flags);
    },
  );
