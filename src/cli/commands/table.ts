import type { Command } from "commander";
import { readTables } from "../../core/engine";
import { fileCommand } from "../command";
import { withProgress } from "../open";
import { withOutputOptions, type BuildFlags, type OutputFlags } from "../options";
import { printReport } from "../print";
import { requestOf } from "../request";

export const table = (): Command =>
  withOutputOptions(fileCommand("table", "print the rows as read, before any step")).action(
    async (paths: string[], flags: BuildFlags & OutputFlags) => {
      const request = await requestOf(paths, flags);
      const { report } = await withProgress((onProgress) => readTables(request, onProgress));
      await printReport(report, flags);
    },
  );
