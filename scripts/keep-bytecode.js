// Runs the built command once, so that it keeps the bytecode of what a usual run needs. See `src/cli/code-cache.ts`.
import { execFileSync } from "node:child_process";

execFileSync(process.execPath, ["dist/cli/main.js", "info", "public/samples/paintings.csv"], {
  env: { ...process.env, GRAPHLOOM_KEEP_CODE: "1" },
  stdio: "pipe",
});
