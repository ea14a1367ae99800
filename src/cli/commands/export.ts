import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { isUserError, UsageError } from "../../core/base/errors";
import type { LinkOptions } from "../../core/base/recipe";
import { writerOf } from "../../core/engine";
import { viewCommand } from "../command";
import { fileError } from "../files";
import { open } from "../open";
import { withLinkOptions, type BuildFlags, type ViewFlags } from "../options";

type Flags = BuildFlags & ViewFlags & Partial<LinkOptions> & { output: string; title?: string };

/** Writes beside the target and then renames, so that a failure leaves an earlier file whole. */
async function save(path: string, pieces: Iterable<string>): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  try {
    await pipeline(pieces, createWriteStream(partial, { highWaterMark: 2 ** 20 }));
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw isUserError(error) ? error : fileError("write", path, error);
  }
}

export const exportCommand = withLinkOptions(
  viewCommand("export", "write the view as a graph file, or its picture as an image")
    .requiredOption("-o, --output <file>", "where to write; the extension decides the format")
    .option("--title <text>", "the title, in place of the file's name")
    .option("--of <type>", "export the links between nodes of this type"),
).action(async (paths: string[], flags: Flags) => {
  const { output, of, via, minShared } = flags;
  const format = extname(output).slice(1).toLowerCase();
  writerOf(format);
  if (of === undefined && (via ?? minShared) !== undefined)
    throw new UsageError("--via and --min-shared are about links: add --of TYPE.");
  const engine = await open(paths, flags);
  const { view, style, title = "Graph" } = engine.summary.recipe;
  const focus = { style, view: of === undefined ? view : { ...view, links: { of, via, minShared, drawn: true } } };
  await save(output, await engine.write(focus, { format, title: flags.title ?? title, scope: "view" }));
});
