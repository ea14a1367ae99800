import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";

const PYTHON_PEERS = "node_modules/.cache/peers";
const NODE_PEERS = "node_modules/.cache/node-peers";

/** Runs a program that prints its peak memory, in kilobytes, as the last line of its standard error. */
function measure(program, args, exit = 0) {
  // Behind a proxy Node may be told to read more certificates, which takes longer than the rest of its start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (status !== exit) throw new Error(`${args.join(" ")} ended with ${status}:\n${stderr}`);
  const lines = stderr.trim().split("\n");
  return { ms: performance.now() - start, megabytes: Number(lines.pop()) / 1024, stdout, message: lines.at(-1) };
}

const RUN_PYTHON = `import os, re, resource, runpy, sys
sys.argv.pop(0)
runpy.run_path(sys.argv[0])
status = "/proc/self/status"
print(re.search(r"VmHWM:\\s*(\\d+)", open(status).read())[1] if os.path.exists(status) else resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024, file=sys.stderr)`;

export const runNode = (args, exit) =>
  measure(process.execPath, ["--require", "./bench/report-memory.cjs", ...args], exit);

// The command hands very large work to a child, whose memory could not be read here. So it is run as that child.
process.env.GRAPHLOOM_WATCHED = "1";

export const runGraphloom = (...args) => runNode(["dist/cli/main.js", ...args]);

export const runOnOneCore = (...args) =>
  measure("taskset", [
    "-c",
    "0",
    process.execPath,
    "--require",
    "./bench/report-memory.cjs",
    "dist/cli/main.js",
    ...args,
  ]);

const once = (work) => {
  let isDone = false;
  return () => void (isDone ||= (work(), true));
};

const installPython = once(() => {
  if (!existsSync(`${PYTHON_PEERS}/bin/python`))
    execFileSync("python3", ["-m", "venv", PYTHON_PEERS], { stdio: "inherit" });
  const install = [
    "-m",
    "pip",
    "install",
    "--quiet",
    "--disable-pip-version-check",
    "-r",
    "bench/peers/requirements.txt",
  ];
  execFileSync(`${PYTHON_PEERS}/bin/python`, install, { stdio: "inherit" });
});

const installNode = once(() => {
  cpSync("bench/peers", NODE_PEERS, { recursive: true });
  execFileSync("npm", ["install", "--silent", "--ignore-scripts", "--prefix", NODE_PEERS], { stdio: "inherit" });
});

/** Runs a script of `bench/peers`. Their libraries live in folders of their own, made on first use. */
export function runPeer(script, ...args) {
  const isPython = script.endsWith(".py");
  (isPython ? installPython : installNode)();
  const measured = isPython
    ? measure(`${PYTHON_PEERS}/bin/python`, ["-c", RUN_PYTHON, `bench/peers/${script}`, ...args])
    : runNode([`${NODE_PEERS}/${script}`, ...args]);
  return { ...measured, result: JSON.parse(measured.stdout) };
}

/** The median run of each program. They take turns, so that a drift in the machine's speed touches all alike. */
export function inTurns(runs, ...programs) {
  const rounds = Array.from({ length: runs }, () => programs.map((run) => run()));
  return programs.map((_, at) => rounds.map((round) => round[at]).sort((a, b) => a.ms - b.ms)[runs >> 1]);
}
