import { fileCommand } from "../command";
import { open } from "../open";
import { withOutputOptions, type BuildFlags, type OutputFlags } from "../options";
import { printReport } from "../print";

export const proposals = withOutputOptions(
  fileCommand("proposals", "list the ways to make a graph of the files, best first"),
).action(async (paths: string[], flags: BuildFlags & OutputFlags) => {
  const engine = await open(paths, flags);
  await printReport(await engine.report("proposals", engine.summary.recipe), flags);
});
