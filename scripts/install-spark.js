// Gives the Spark tests and benchmark PySpark, in a virtual environment of their own.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** `SPARK_VENV` names another environment to use as it is, such as one with a newer Spark. */
export const SPARK_VENV = resolve(process.env.SPARK_VENV ?? "node_modules/.cache/spark");

/** @param {string} command @param {string} debianPackage */
function need(command, debianPackage) {
  const works = () => spawnSync(command, { shell: true }).status === 0;
  if (!works() && process.getuid?.() === 0)
    spawnSync(`apt-get update && apt-get install -y ${debianPackage}`, { shell: true, stdio: "inherit" });
  if (!works()) throw new Error(`Spark needs Java 17 and Python 3 with venv, but this failed: ${command}`);
}

export function installSpark() {
  need("java -version", "default-jre-headless");
  if (process.env.SPARK_VENV) return;
  need('python3 -c "import ensurepip"', "python3-venv");
  const python = `${SPARK_VENV}/bin/python`;
  if (!existsSync(python)) execFileSync("python3", ["-m", "venv", SPARK_VENV], { stdio: "inherit" });
  const install = ["install", "--quiet", "--disable-pip-version-check", "-r", "tests/spark/requirements.txt"];
  execFileSync(python, ["-m", "pip", ...install], { stdio: "inherit" });
}
