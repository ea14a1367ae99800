// A project outside the checkout that installs Graphloom, as a user's would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

export const tool = (name) => resolve("node_modules/.bin", name);

export const scratch = () => mkdtempSync(join(tmpdir(), "graphloom-consumer-"));

/** The built package, packed into a folder. */
export function pack(folder) {
  // Packing the checkout itself would build it again, under the other tests' feet.
  const source = join(folder, "package");
  for (const path of ["dist", "README.md", "LICENSE"]) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(
    join(source, "package.json"),
    JSON.stringify({ ...JSON.parse(readFileSync("package.json")), scripts: {} }),
  );
  return join(folder, run(source, "npm", "pack", "--silent", "--pack-destination", folder).trim());
}

export function install(folder, address) {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  cpSync("public/samples/paintings.csv", join(folder, "paintings.csv"));
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", address);
}

/** The manual's examples in one language. */
export const examples = (language) =>
  Array.from(
    readFileSync("docs/library.md", "utf8").matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")),
    ([, code]) => code,
  );
