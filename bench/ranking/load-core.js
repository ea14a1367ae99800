import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { bundlePlugin } from "../../scripts/bundle-plugin.js";
import { cmapsPlugin } from "../../scripts/cmaps-plugin.js";
import { countriesPlugin } from "../../scripts/countries-plugin.js";
import { kernelPlugin } from "../../scripts/kernel-plugin.js";

export async function loadCore() {
  const outDir = mkdtempSync(join(tmpdir(), "graphloom-ranking-"));
  process.on("exit", () => rmSync(outDir, { recursive: true }));
  await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    plugins: [countriesPlugin(), cmapsPlugin(), kernelPlugin(), bundlePlugin()],
    ssr: { noExternal: true },
    build: {
      ssr: "bench/ranking/core.js",
      outDir,
      rolldownOptions: { output: { entryFileNames: "core.mjs", chunkFileNames: "[name]-[hash].mjs" } },
    },
  });
  return import(pathToFileURL(join(outDir, "core.mjs")).href);
}
