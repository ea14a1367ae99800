// Compiling the program takes a tenth of a second at each start. So the build keeps V8's bytecode beside it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";

/** The build sets this for one run, whose compiled functions are then kept. */
const TRAINING = "GRAPHLOOM_KEEP_CODE";

/** As `require` would. V8 passes over bytecode from another version of itself, and compiles as usual. */
export function requireCached(path: string): unknown {
  const cachePath = `${path}.cache`;
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(Module.wrap(readFileSync(path, "utf8")), { filename: path, cachedData });
  if (process.env[TRAINING]) process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
  const require = createRequire(path);
  // The parts that are loaded later require this one.
  const module = (require.cache[path] = new Module(path));
  const run = script.runInThisContext() as (...given: unknown[]) => void;
  run(module.exports, require, module, path, dirname(path));
  return module.exports;
}
