import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/find-browser.js";

const PORT = Number(process.env.TEST_PORT ?? 4790);
const PACKAGE = "library.spec.js";
const OTHER_BROWSERS = "other-browsers.spec.js";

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
    // It would fetch and store much of the site in each test, and hide the page's own requests.
    serviceWorkers: "block",
  },
  projects: [
    { name: "chromium", testIgnore: [PACKAGE, OTHER_BROWSERS] },
    { name: "package", testMatch: PACKAGE },
    { name: "others", testMatch: OTHER_BROWSERS },
  ],
  webServer: { command: `node dist/cli/main.js --no-open --port ${PORT}`, port: PORT },
});
