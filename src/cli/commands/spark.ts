import type { Command } from "commander";
import { InputError } from "../../core/util/errors";
import { viewCommand } from "../command";
import { open } from "../open";
import type { BuildFlags, ViewFlags } from "../options";
import { printable } from "../print";
import { checkNotAnInput, save } from "../save";

export const spark = (): Command =>
  viewCommand("spark", "write the recipe as a job for Apache Spark; the files are its sample")
    .requiredOption("-o, --output <folder>", "where to write the job")
    .action(async (paths: string[], flags: BuildFlags & ViewFlags & { output: string }) => {
      if (flags.dates !== undefined)
        throw new InputError(
          "A Spark job cannot apply --dates, since it keeps only each row's year. Leave it out, or export those dates as Parquet.",
        );
      const opened = await open(paths, flags);
      const { folder, notices } = await (await import("../../spark/job")).sparkJob(opened.built, opened.summary.recipe);
      const inputs = [...paths, flags.recipe, ...opened.files.map(({ path }) => path)];
      for (const [name] of folder.files) checkNotAnInput(`${flags.output}/${name}`, inputs);
      await save(flags.output, folder);
      for (const notice of notices) console.error(printable(notice));
    });
