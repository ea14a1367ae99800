import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/find-browser.js";

const PORT = Number(process.env.TEST_PORT ?? 4790);

export default defineConfig({
  testDir: "tests/browser",
  // WebGL in software takes every core that there is.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
  },
  webServer: { command: `node dist/cli/main.js --no-open --port ${PORT}`, port: PORT },
});
