import { resolve } from "node:path";
import react from "@vitejs/plugin-react";
import type { Plugin, UserConfig } from "vite";
import { defineConfig } from "vitest/config";
import { bundlePlugin } from "./scripts/bundle-plugin.js";
import { cmapsPlugin } from "./scripts/cmaps-plugin.js";
import { countriesPlugin } from "./scripts/countries-plugin.js";
import { kernelPlugin } from "./scripts/kernel-plugin.js";
import { manualPlugin } from "./scripts/manual-plugin.js";
import { offlinePlugins } from "./scripts/offline-plugin.js";
import { townsPlugin } from "./scripts/towns-plugin.js";

// `connect-src` stays open for "Open from URL", and `img-src` for the sites that the user agrees to, which a policy cannot
// know beforehand. No script, style or font may come from elsewhere.
const POLICY = [
  "default-src 'self'",
  "connect-src 'self' http: https:",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "img-src 'self' data: blob: http: https:",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
].join("; ");

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

const virtualModules = () => [countriesPlugin(), townsPlugin(), cmapsPlugin(), kernelPlugin(), bundlePlugin()];

const offline = offlinePlugins();

const site: UserConfig = {
  base: "./",
  plugins: [react(), contentSecurityPolicy, manualPlugin(POLICY), offline.site, virtualModules()],
  worker: { format: "es", plugins: () => [offline.inWorkers, virtualModules()] },
  build: { outDir: "dist/app", license: { fileName: "licenses.md" }, chunkSizeWarningLimit: 800 },
};

/** Node starts CommonJS sooner than a module. */
const asCommonJs: Plugin = {
  name: "as-commonjs",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: JSON.stringify({ type: "commonjs" }) });
  },
};

// The command carries its libraries with it, so that it installs and starts quickly.
const command: UserConfig = {
  publicDir: false,
  plugins: [virtualModules(), asCommonJs],
  ssr: { noExternal: true },
  // For Node this library reads its table from a file beside it, which a bundle lacks.
  resolve: { alias: { "#binary-trie": resolve("node_modules/unicode-properties/binaryTrie.browser.js") } },
  build: {
    outDir: "dist/cli",
    target: "node20",
    minify: true,
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: ["main", "program", "pool-worker"].map((name) => `src/cli/${name}.ts`),
      // unpdf would look for fonts in a package that the command does not carry.
      transform: { define: { "import.meta.resolve": "undefined" } },
      preserveEntrySignatures: "allow-extension",
      output: {
        format: "cjs",
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        // Every chunk is in one folder, so a path relative to `import.meta.url` holds in any of them.
        chunkFileNames: "[name]-[hash].js",
      },
    },
  },
};

// One build serves Node and pages alike, so it takes each dependency's code for browsers.
const library: UserConfig = {
  publicDir: false,
  plugins: virtualModules(),
  build: {
    outDir: "dist/lib",
    target: "es2023",
    license: { fileName: "licenses.md" },
    lib: { entry: ["index", "node", "embed"].map((name) => `src/library/${name}.ts`), formats: ["es"] },
    rolldownOptions: { external: [/^node:/, "graphology"], output: { chunkFileNames: "chunks/[name]-[hash].js" } },
  },
};

const PACKAGE_TESTS = "tests/library/package.test.js";

/** Tests that install something take minutes, and run only in a mode of their own. */
const slowTests = (files: string) => ({
  include: [files],
  testTimeout: 600_000,
  hookTimeout: 60_000,
  reporters: "verbose",
});

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(isSsrBuild ? command : mode === "library" ? library : site),
  test:
    mode === "spark"
      ? slowTests("tests/spark/*.test.js")
      : mode === "package"
        ? slowTests(PACKAGE_TESTS)
        : {
            testTimeout: 60_000,
            // Vitest would leave one core idle, which is half of a small machine.
            maxWorkers: "100%",
            projects: [
              {
                extends: true,
                test: {
                  name: "node",
                  include: ["tests/{core,cli,library}/**/*.test.js"],
                  exclude: [PACKAGE_TESTS],
                  // These files mock nothing, so they can share a core that is loaded and compiled once.
                  isolate: false,
                },
              },
              {
                extends: true,
                test: {
                  name: "page",
                  include: ["tests/app/*.test.js"],
                  environment: "jsdom",
                  setupFiles: "tests/app/production-react.js",
                  // Every test loads the page's own modules afresh, so the files can share jsdom and React.
                  isolate: false,
                },
              },
            ],
          },
}));
