import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noImportCircles } from "./scripts/no-import-circles.js";

// Data moves one way through these folders of src/core: none may import one further along.
const LAYERS = [
  "util",
  "model",
  "scene",
  "text",
  "read",
  "table",
  "graph",
  "query",
  "placement",
  "map",
  "worker-tasks",
  "write",
  "saved",
  "propose",
  "build",
  "context",
  "layouts",
  "findings",
  "export",
  "questions",
  "engine",
];

// The core runs in workers and in Node, so it may not use what only a page has.
const PAGE_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.worker));

const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });
const noPlatform = {
  regex: "^(node:|react|sigma)|/(app|cli|worker|library|spark)/",
  message: "The core runs anywhere.",
};
const onlyAbove = (later, depth = 1) => ({
  regex: `^(\\.\\./){${depth},}(${later.join("|")})(/|$)`,
  message: "Data moves one way: import only from earlier layers.",
});

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  { files: ["**/*.{js,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["tests/{app,browser}/**", "scripts/**", "bench/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ["tsconfig.json", "kernels/tsconfig.json", "src/offline/tsconfig.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { graphloom: { rules: { "no-import-circles": noImportCircles } } },
    rules: { "graphloom/no-import-circles": "error" },
  },
  // AssemblyScript has integers of 64 bits.
  { files: ["kernels/**"], rules: { "no-loss-of-precision": "off" } },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/core/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "self", "fetch", "navigator", ...PAGE_GLOBALS] },
  },
  forbid(["src/core/**"], noPlatform),
  LAYERS.slice(0, -1).map((layer, at) => forbid([`src/core/${layer}/**`], noPlatform, onlyAbove(LAYERS.slice(at + 1)))),
  // From here, "../graph" is the model's own file.
  forbid(["src/core/model/filters/**"], noPlatform, onlyAbove(LAYERS.slice(LAYERS.indexOf("model") + 1), 2)),
  forbid(["src/app/**", "src/viewer/**"], {
    regex: "/core/(?!model/|util/|scene/)|/(cli|spark)/|^node:",
    message: "The page imports only core/util, core/model and core/scene, and reaches the rest through a worker.",
  }),
  {
    files: ["src/core/model/filters/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^zod|/schema-kit$",
              allowTypeImports: true,
              message: "The page loads filters, so they get Zod as an argument.",
            },
          ],
        },
      ],
    },
  },
  // The page writes Spark jobs too, so only the script that runs in one may use Node.
  { ...forbid(["src/spark/**"], noPlatform), ignores: ["src/spark/main.ts"] },
  forbid(["src/cli/**", "src/worker/**", "src/library/**"], {
    regex: "/core/(?!model/|util/|scene/|engine$|worker-tasks$|questions(/|$)|placement/arrange$)|/app/|^react",
    message: "Go through core/engine.",
  }),
);
