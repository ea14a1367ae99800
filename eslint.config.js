import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

// Data moves one way through these folders of src/core: none may import one further along.
const LAYERS = [
  "base",
  "text",
  "read",
  "table",
  "graph",
  "query",
  "layout",
  "write",
  "propose",
  "recipe",
  "spark",
  "answer",
  "engine",
];

const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });
const noPlatform = { regex: "^(node:|react|sigma)|/(app|cli|worker)/", message: "The core runs anywhere." };
const onlyAbove = (later) => ({
  regex: `^(\\.\\./)+(${later.join("|")})(/|$)`,
  message: "Data moves one way: import only from earlier layers.",
});

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["tests/browser/**", "scripts/**", "bench/**"], languageOptions: { globals: globals.browser } },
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
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/core/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "self", "fetch", "navigator"] },
  },
  forbid(["src/core/**"], noPlatform),
  LAYERS.slice(0, -1).map((layer, at) => forbid([`src/core/${layer}/**`], noPlatform, onlyAbove(LAYERS.slice(at + 1)))),
  forbid(["src/app/**", "src/viewer/**"], {
    regex: "/core/(?!base/)|/cli/|^node:",
    message: "The page imports only core/base, and reaches the rest through a worker.",
  }),
  forbid(["src/spark/**"], { regex: "/core/(?!base/|spark/stages$)", message: "Go through core/spark/stages." }),
  forbid(["src/cli/**", "src/worker/**"], {
    regex: "/core/(?!base/|engine$|layout/layout$)|/app/",
    message: "Go through core/engine.",
  }),
);
