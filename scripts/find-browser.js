import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
];

/** @param {string[]} commands The first of these that is on the path. */
export function findProgram(...commands) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

/** The browser for tests: `CHROME_PATH`, else an installed Chrome or Chromium, else Playwright's own. */
export function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  return (
    chosen || findProgram(...COMMANDS) || [...INSTALLED, chromium.executablePath()].find((path) => existsSync(path))
  );
}

export const launchOptions = () => ({
  executablePath: findBrowser(),
  // Lets a machine with no GPU draw WebGL in software.
  args: ["--enable-unsafe-swiftshader", "--disable-quic"],
});
