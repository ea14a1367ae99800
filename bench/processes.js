import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const PEERS = "node_modules/.cache/peers";

/** Runs a program that prints its peak memory, in kilobytes, as the last line of its standard error. */
function measure(program, args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { ms: performance.now() - start, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024, stdout };
}

const REPORT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.error(String(process.resourceUsage().maxRSS)))";

export const runNode = (...args) => measure(process.execPath, ["--import", REPORT_MEMORY, ...args]);

export const runGraphloom = (...args) => runNode("dist/cli/main.js", ...args);

/** The peers live in a virtual environment of their own, made on first use. */
export function runPeer(script, ...args) {
  if (!existsSync(`${PEERS}/bin/python`)) execFileSync("python3", ["-m", "venv", PEERS], { stdio: "inherit" });
  execFileSync(
    `${PEERS}/bin/python`,
    ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", "bench/peers/requirements.txt"],
    { stdio: "inherit" },
  );
  const run =
    "import resource, runpy, sys; sys.argv.pop(0); runpy.run_path(sys.argv[0]); print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr)";
  const measured = measure(`${PEERS}/bin/python`, ["-c", run, `bench/peers/${script}.py`, ...args]);
  return { ...measured, result: JSON.parse(measured.stdout) };
}
