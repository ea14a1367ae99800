import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const ID = "virtual:cmaps";
/** Its last part names the built file, which some hosts would not serve if it began with an underscore. */
const RESOLVED = "\0virtual/cmaps";

/**
 * Offers Adobe's character maps for Chinese, Japanese and Korean, which PDF.js would otherwise fetch from an address.
 * Their licence asks to travel with them.
 * @returns {import("vite").Plugin}
 */
export const cmapsPlugin = () => ({
  name: "cmaps",
  resolveId: (id) => (id === ID ? RESOLVED : undefined),
  load(id) {
    if (id !== RESOLVED) return undefined;
    const licencePath = createRequire(import.meta.url).resolve("pdfjs-dist/cmaps/LICENSE");
    const folder = dirname(licencePath);
    const files = readdirSync(folder)
      .filter((name) => name.endsWith(".bcmap"))
      .map((name) => [name, `data:;base64,${readFileSync(join(folder, name), "base64")}`]);
    return `export default ${JSON.stringify({ licence: readFileSync(licencePath, "utf8"), files })};`;
  },
});
