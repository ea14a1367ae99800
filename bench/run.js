// npm run bench -- DATA_FOLDER [NAME...]: times Graphloom beside a peer, on the same work in the same run.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";

const [folder, ...chosen] = process.argv.slice(2);
const names = readdirSync(new URL("cases", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
if (!folder || chosen.some((name) => !names.includes(name))) {
  console.error(`Usage: npm run bench -- DATA_FOLDER [${names.join("|")}]...`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen.length > 0 ? chosen : names) {
  console.log(`\n${name}`);
  const { default: run } = await import(`./cases/${name}.js`);
  const scratch = mkdtempSync(join(tmpdir(), "graphloom-bench-"));
  try {
    await run((path) => resolve(process.env.INIT_CWD ?? ".", folder, path), scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
