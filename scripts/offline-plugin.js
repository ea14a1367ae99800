import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { bundle } from "./bundle-plugin.js";

/** Modules that are loaded on demand, and that a first visit does not fetch. What only they import is left out too. */
const OPTIONAL_MODULES = [
  // A sample needs the reader of RIS.
  /\/core\/read\/formats\/(?!bibliography\/index)/,
  /\/core\/write\/(pdf|xlsx|parquet)/,
  /\/spark\//,
  /@fontsource\/.*(?<!latin-\d+-normal\.woff2)\?inline/,
  // The page does without these two if it must.
  /\/sigma-renderer/,
  /outline\/50m/,
];
const OPTIONAL_FILES = /^manual\/images\/|licenses\.md$|\/inter-(?!latin-\d)[^/]*\.woff2$/;

/** @typedef {Pick<import("vite").Rolldown.OutputChunk, "isEntry" | "facadeModuleId" | "imports" | "dynamicImports">} Chunk */

/**
 * The chunks that the entry points can reach without loading an optional module.
 * @param {Map<string, Chunk>} chunks
 */
function coreChunks(chunks) {
  const core = new Set(Array.from(chunks.keys()).filter((path) => chunks.get(path)?.isEntry));
  /** @param {string} path */
  const isWanted = (path) => !OPTIONAL_MODULES.some((module) => module.test(chunks.get(path)?.facadeModuleId ?? ""));
  for (const path of core) {
    const { imports = [], dynamicImports = [] } = chunks.get(path) ?? {};
    for (const next of [...imports, ...dynamicImports.filter(isWanted)]) core.add(next);
  }
  return core;
}

/**
 * `site` adds the service worker to the built site, with the list of its files. Workers are built apart from the page,
 * so `inWorkers` must be among their plugins.
 * @returns {{ site: import("vite").Plugin, inWorkers: import("vite").Plugin }}
 */
export function offlinePlugins() {
  /** @type {Map<string, Chunk>} */
  const chunks = new Map();
  /** @type {(options: unknown, output: import("vite").Rolldown.OutputBundle) => void} */
  const generateBundle = (_, output) => {
    for (const file of Object.values(output)) {
      if (file.type !== "chunk") continue;
      const { isEntry, facadeModuleId, imports, dynamicImports } = file;
      chunks.set(file.fileName, { isEntry, facadeModuleId, imports, dynamicImports });
    }
  };
  return {
    inWorkers: { name: "offline-chunks", generateBundle },
    site: {
      name: "offline",
      apply: "build",
      generateBundle,
      async writeBundle({ dir = "" }) {
        const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
          // Every browser that runs the app takes the WOFF2 fonts.
          .filter((entry) => entry.isFile() && !entry.name.endsWith(".woff"))
          .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
          .sort();
        const core = coreChunks(chunks);
        const hash = createHash("sha256");
        const files = paths.map((path) => {
          const content = readFileSync(join(dir, path));
          hash.update(content);
          const isCore = chunks.has(path) ? core.has(path) : !OPTIONAL_FILES.test(path);
          const needs = chunks.get(path)?.imports.filter((other) => !core.has(other) && paths.includes(other));
          return { path, size: content.length, ...(isCore && { isCore }), ...(needs?.length && { needs }) };
        });
        const define = { SITE: JSON.stringify({ hash: hash.digest("hex"), files }) };
        const script = await bundle({ entry: "src/offline/main.ts", isForNode: false, define });
        writeFileSync(join(dir, "offline.js"), script);
      },
    },
  };
}
