// Installs the project's packages unless they are there and newer than the lockfile.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

/** @param {string} path */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes both files in one go, in no promised order.
const SLACK_MS = 10_000;
const stale = changed("package-lock.json") > changed("node_modules/.package-lock.json") + SLACK_MS;

if (stale || !existsSync("node_modules/vite")) {
  // `npm install --global` from a git URL hands its own settings down to this script.
  execSync("npm ci --include=dev --ignore-scripts --global=false --prefix .", { stdio: "inherit" });
}
