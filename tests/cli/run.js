import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const COMMAND = resolve("dist/cli/main.js");
export const PAINTINGS = resolve("public/samples/paintings.csv");

export function graphloom(args, options) {
  const ended = spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  if (ended.signal) throw new Error(`The command was ended by ${ended.signal}. ${ended.error ?? ended.stderr}`);
  return ended;
}

export const answer = (args, options) => JSON.parse(graphloom([...args, "--json"], options).stdout);

export async function startServer(args, command = COMMAND) {
  const server = spawn(process.execPath, [command, "--no-open", "--port", "0", ...args]);
  const [line] = await once(server.stdout, "data");
  return { url: new URL(/http\S+/.exec(line)[0]), stop: () => (server.kill(), once(server, "exit")) };
}
