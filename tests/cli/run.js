import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const COMMAND = resolve("dist/cli/main.js");
export const PAINTINGS = resolve("public/samples/paintings.csv");

export const graphloom = (args, options) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", ...options });

export const answer = (args, options) => JSON.parse(graphloom([...args, "--json"], options).stdout);

/** A folder with these files, for the length of a test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "graphloom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export async function startServer(args, command = COMMAND) {
  const server = spawn(process.execPath, [command, "--no-open", "--port", "0", ...args]);
  const [line] = await once(server.stdout, "data");
  return { url: new URL(/http\S+/.exec(line)[0]), stop: () => server.kill() };
}
