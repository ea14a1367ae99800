// Makes sure that the browser tests have a browser.
import { spawnSync } from "node:child_process";
import { findBrowser } from "./find-browser.js";

const installers = [
  ...(process.getuid?.() === 0 ? ["apt-get update && apt-get install -y chromium"] : []),
  "npx playwright install chromium",
];

for (const installer of installers) {
  if (findBrowser()) break;
  console.log(`No Chrome or Chromium was found. Running: ${installer}`);
  spawnSync(installer, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

if (!findBrowser()) {
  console.error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.");
  process.exit(1);
}
