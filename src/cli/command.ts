import { Command } from "commander";
import type { Engine, Focus, Report } from "../core/engine";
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

/** A command that builds the graph, and prints one answer about its view. */
export function reportCommand<Flags>(
  name: string,
  description: string,
  answer: (engine: Engine, focus: Focus, flags: Flags & OutputFlags) => Promise<Report>,
): Command {
  return withOutputOptions(viewCommand(name, description)).action(
    async (paths: string[], flags: Flags & BuildFlags & ViewFlags & OutputFlags) => {
      const engine = await open(paths, flags);
      await printReport(await answer(engine, engine.summary.recipe, flags), flags);
    },
  );
}
