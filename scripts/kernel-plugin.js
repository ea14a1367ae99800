import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";

const ID = "virtual:skip-gram";
const SOURCE = "kernels/skip-gram.ts";
const CACHE = "node_modules/.cache/kernels";
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noAssert", "--use", "abort="];

function compiled() {
  const path = `${CACHE}/${createHash("sha256").update(readFileSync(SOURCE)).update(FLAGS.join()).digest("hex")}.wasm`;
  if (!existsSync(path)) {
    mkdirSync(CACHE, { recursive: true });
    // Tests may compile it at the same time, so the file appears whole or not at all.
    const partial = `${path}.${process.pid}.wasm`;
    execFileSync(process.execPath, ["node_modules/assemblyscript/bin/asc.js", SOURCE, "--outFile", partial, ...FLAGS], {
      stdio: "inherit",
    });
    renameSync(partial, path);
  }
  return readFileSync(path);
}

/**
 * Compiles the training kernel to WebAssembly, and offers its bytes as a module.
 * @returns {import("vite").Plugin}
 */
export const kernelPlugin = () => ({
  name: "kernel",
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) => (id === `\0${ID}` ? `export default new Uint8Array([${compiled().join()}]);` : undefined),
});
