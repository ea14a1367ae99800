// Node aborts with a dump when its heap is full. Large inputs therefore run in a child process, so that the failure
// can be explained.
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { OUT_OF_MEMORY } from "../core/util/errors";

const WATCHED = "GRAPHLOOM_WATCHED";
/** A generous bound on the heap needed per byte of input, and the assumed ratio of a compressed file. */
const [GROWTH, COMPRESSION_RATIO] = [100, 6];

function bytesAt(path: string): number {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return readdirSync(path).reduce((sum, name) => sum + bytesAt(join(path, name)), 0);
    // A recipe is small, and may name anything.
    if (/\.recipe\.json$/i.test(path)) return Infinity;
    return stats.size * (/\.(gz|zip|xlsx|parquet|graphloom)$/i.test(path) ? COMPRESSION_RATIO : 1);
  } catch {
    return 0;
  }
}

export const mayRunOutOfMemory = (args: readonly string[]): boolean =>
  !process.env[WATCHED] &&
  (args.includes("-") ||
    GROWTH * args.reduce((sum, arg) => sum + bytesAt(arg), 0) > getHeapStatistics().heap_size_limit);

/** Runs this command again in a child, and resolves to its exit code. */
export async function runWatched(): Promise<number> {
  const [{ spawn }, { createInterface }] = [await import("node:child_process"), await import("node:readline")];
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [WATCHED]: "1" },
    // A terminal is left to the child, for its line of progress.
    stdio: ["inherit", "inherit", process.stderr.isTTY ? "inherit" : "pipe"],
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  let isDumping = false;
  if (child.stderr)
    createInterface(child.stderr).on("line", (line) => {
      isDumping ||= /^<--- Last few GCs|^FATAL ERROR: .*memory/.test(line);
      if (!isDumping && line !== "") console.error(line);
    });
  const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals | null];
  if (!isDumping && signal !== "SIGABRT" && signal !== "SIGKILL" && code !== 134)
    return code ?? 128 + constants.signals[signal!];
  console.error(`${OUT_OF_MEMORY} Or give Node more, as with NODE_OPTIONS=--max-old-space-size=8000.`);
  return 1;
}
