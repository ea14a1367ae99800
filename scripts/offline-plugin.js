import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { bundle } from "./bundle-plugin.js";

/**
 * Adds the service worker to the built site, with the list of files for it to keep.
 * @returns {import("vite").Plugin}
 */
export const offlinePlugin = () => ({
  name: "offline",
  apply: "build",
  async writeBundle({ dir = "" }) {
    const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
      // Every browser that runs the app takes the WOFF2 fonts.
      .filter((entry) => entry.isFile() && !entry.name.endsWith(".woff"))
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
    const hash = paths.reduce((sum, path) => sum.update(readFileSync(path)), createHash("sha256"));
    const files = paths.map((path) => relative(dir, path).replaceAll("\\", "/"));
    // The character maps are large, and few PDFs need them.
    const site = { hash: hash.digest("hex"), files, onDemand: files.filter((file) => file.includes("cmaps-")) };
    const define = { SITE: JSON.stringify(site) };
    writeFileSync(join(dir, "offline.js"), await bundle({ entry: "src/offline/main.ts", isForNode: false, define }));
  },
});
