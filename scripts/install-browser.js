// Makes sure that the browser tests have Chromium. With --all, where apt can install them, also Firefox and WebKit.
import { spawnSync } from "node:child_process";
import { findBrowser, findProgram } from "./find-browser.js";

/** @param {string} installer */
function run(installer) {
  console.log(`A browser is missing. Running: ${installer}`);
  spawnSync(installer, { shell: true, stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

const missingPackages = () =>
  Object.entries({
    chromium: findBrowser(),
    ...(process.argv.includes("--all") && {
      "firefox-esr": findProgram("firefox-esr", "firefox"),
      "webkit2gtk-driver": findProgram("WebKitWebDriver"),
      "xvfb xauth": findProgram("xvfb-run") && findProgram("xauth"),
    }),
  }).flatMap(([name, path]) => (path ? [] : name));

const hasApt = process.getuid?.() === 0 && findProgram("apt-get") !== undefined;
if (hasApt && missingPackages().length > 0) run(`apt-get update && apt-get install -y ${missingPackages().join(" ")}`);
if (!findBrowser()) run("npx playwright install chromium");

if (!findBrowser()) {
  console.error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.");
  process.exit(1);
}
if (hasApt && missingPackages().length > 0) {
  console.error(`apt could not install ${missingPackages().join(", ")}, which the browser tests need.`);
  process.exit(1);
}
