import type { OnProgress } from "../core/util/files";
import { progressWording } from "../core/util/progress";
import { checkAround, openEngine } from "../core/engine";
import { workers } from "./workers";
import type { BuildFlags, ViewFlags } from "./options";
import { printable } from "./print";
import { requestOf } from "./request";

const QUIET_MS = 500;
const REDRAW_MS = 100;

/** Runs slow work with a line of progress on a terminal, and then prints its notices. */
export async function withProgress<Result extends { notices: string[] }>(
  work: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const show = (line: string) =>
    stderr.isTTY && stderr.write(`\r\x1b[K${printable(line).slice(0, stderr.columns - 1)}`);
  const describe = progressWording();
  let nextAt = performance.now() + QUIET_MS;
  const result = await work((progress) => {
    if (performance.now() < nextAt) return;
    nextAt = performance.now() + REDRAW_MS;
    show(describe(progress));
  }).finally(() => show(""));
  for (const notice of result.notices) stderr.write(`${printable(notice)}\n`);
  return result;
}

export async function open(paths: readonly string[], flags: BuildFlags & ViewFlags) {
  const request = await requestOf(paths, flags);
  checkAround(flags, flags.around ?? request.recipe?.view.around ?? []);
  const engine = await withProgress((onProgress) => openEngine({ ...request, workers }, onProgress));
  const { files, arrangement, mapArrangement } = request;
  return { ...engine, files, arrangement, mapArrangement };
}
