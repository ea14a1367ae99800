import { build } from "vite";
import { cmapsPlugin } from "./cmaps-plugin.js";
import { countriesPlugin } from "./countries-plugin.js";
import { kernelPlugin } from "./kernel-plugin.js";

const PREFIX = "virtual:script/";

/** Scripts that exports carry, to run where Graphloom is not installed. */
const SCRIPTS = new Map([
  ["viewer", { entry: "src/viewer/main.ts", isForNode: false }],
  ["story", { entry: "src/viewer/story.ts", isForNode: false }],
  ["spark", { entry: "src/spark/main.ts", isForNode: true }],
]);

/** @type {Map<string, Promise<string>>} */
const bundled = new Map();

/**
 * An entry point with all that it imports, as the text of one script.
 * @param {{ entry: string, isForNode: boolean, define?: Record<string, string> }} script
 */
export async function bundle({ entry, isForNode, define }) {
  const built = await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    define,
    plugins: [countriesPlugin(), cmapsPlugin(), kernelPlugin()],
    ssr: { noExternal: true },
    build: {
      write: false,
      ssr: isForNode,
      minify: true,
      modulePreload: false,
      ...(isForNode && { target: "node20" }),
      rolldownOptions: { input: entry, output: { format: isForNode ? "es" : "iife", codeSplitting: false } },
    },
  });
  return /** @type {import("vite").Rolldown.RolldownOutput} */ (built).output[0].code;
}

/**
 * Offers each of those scripts as a string.
 * @returns {import("vite").Plugin}
 */
export const bundlePlugin = () => ({
  name: "bundle",
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  async load(id) {
    const script = id.startsWith(`\0${PREFIX}`) && SCRIPTS.get(id.slice(PREFIX.length + 1));
    if (!script) return undefined;
    if (!bundled.has(id)) bundled.set(id, bundle(script));
    return `export default ${JSON.stringify(await bundled.get(id))};`;
  },
});
