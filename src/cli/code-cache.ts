// Compiling the program takes a tenth of a second at each start. So the build keeps V8's bytecode beside it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";

/** The build sets this for one run, whose compiled functions are then kept. */
const TRAINING = "GRAPHLOOM_KEEP_CODE";

/** Node takes some milliseconds to load each of these, and few runs use them. */
const SELDOM_USED = /^node:(child_process|worker_threads|zlib|fs\/promises)$/;

/** Loads those only when one of their members is asked for. */
const sparing = (require: NodeJS.Require) =>
  Object.assign((id: string): unknown => {
    const load = () => require(id) as Record<string | symbol, unknown>;
    return SELDOM_USED.test(id) ? new Proxy({}, { get: (_, name) => load()[name] }) : load();
  }, require);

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
  run(module.exports, sparing(require), module, path, dirname(path));
  return module.exports;
}
