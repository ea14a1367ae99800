import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";

const PREFIX = "virtual:kernel/";
const CACHE = "node_modules/.cache/kernels";
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noAssert", "--use", "abort="];

/** @param {string} source */
function compiled(source) {
  // One kernel may import another.
  const all = readdirSync("kernels").map((name) => readFileSync(`kernels/${name}`, "utf8"));
  const path = `${CACHE}/${createHash("sha256")
    .update([source, ...all, ...FLAGS].join())
    .digest("hex")}.wasm`;
  if (!existsSync(path)) {
    mkdirSync(CACHE, { recursive: true });
    // Tests may compile it at the same time, so the file appears whole or not at all.
    const partial = `${path}.${process.pid}.wasm`;
    execFileSync(process.execPath, ["node_modules/assemblyscript/bin/asc.js", source, "--outFile", partial, ...FLAGS], {
      stdio: "inherit",
    });
    renameSync(partial, path);
  }
  return readFileSync(path);
}

/**
 * Compiles each file of `kernels/` to WebAssembly, and offers its bytes as a module.
 * @returns {import("vite").Plugin}
 */
export const kernelPlugin = () => ({
  name: "kernel",
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return undefined;
    return `export default new Uint8Array([${compiled(`kernels/${id.slice(PREFIX.length + 1)}.ts`).join()}]);`;
  },
});
