// A standalone Spark cluster on the loopback address.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installSpark, SPARK_VENV } from "../../scripts/install-spark.js";

const HOST = "127.0.0.1";

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function start(command, args, options) {
  const child = spawn(command, args, options);
  const started = { child, log: "", ended: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (started.log += text));
  return started;
}

const says = (started, words) =>
  new Promise((resolve, reject) => {
    for (const stream of [started.child.stdout, started.child.stderr])
      stream.on("data", () => started.log.includes(words) && resolve());
    started.ended.then(() => reject(new Error(`Spark ended before it said "${words}":\n${started.log}`)));
  });

/** A master and some workers of one core each. `javaOptions` go to every Java process. */
export async function startCluster(workers, javaOptions = "") {
  installSpark();
  const python = `${SPARK_VENV}/bin/python`;
  const home = execFileSync(python, ["-c", "import pyspark; print(pyspark.__path__[0])"], { encoding: "utf8" }).trim();
  const scratch = mkdtempSync(join(tmpdir(), "graphloom-spark-"));
  const env = {
    ...process.env,
    SPARK_HOME: home,
    SPARK_LOCAL_IP: HOST,
    SPARK_LOCAL_HOSTNAME: HOST,
    SPARK_LOCAL_DIRS: scratch,
    SPARK_SCALA_VERSION: "2.12",
    SPARK_DAEMON_MEMORY: "512m",
    PYSPARK_PYTHON: python,
    JAVA_TOOL_OPTIONS: `${process.env.JAVA_TOOL_OPTIONS ?? ""} ${javaOptions}`,
  };
  const daemons = [];
  const daemon = (name, args) => {
    const common = [`org.apache.spark.deploy.${name}`, "--host", HOST, "--webui-port", "0"];
    daemons.push(start(`${home}/bin/spark-class`, [...common, ...args], { env }));
    return daemons.at(-1);
  };
  async function stop() {
    for (const { child } of daemons) child.kill();
    await Promise.all(daemons.map(({ ended }) => ended));
    rmSync(scratch, { recursive: true, force: true });
  }

  const port = await freePort();
  const master = `spark://${HOST}:${port}`;
  try {
    await says(daemon("master.Master", ["--port", String(port)]), "ALIVE");
    const joining = Array.from({ length: workers }, (_, at) =>
      daemon("worker.Worker", ["--cores", "1", "--memory", "3g", "--work-dir", join(scratch, `worker-${at}`), master]),
    );
    await Promise.all(joining.map((worker) => says(worker, "Successfully registered")));
  } catch (error) {
    await stop();
    throw error;
  }

  /** `settings` are Spark's own. */
  async function submit(args, settings = {}) {
    const all = {
      "spark.master": master,
      "spark.ui.enabled": false,
      "spark.sql.shuffle.partitions": 2 * workers,
      "spark.cores.max": workers,
      "spark.scheduler.minRegisteredResourcesRatio": 1,
      ...settings,
    };
    const configured = Object.entries(all).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
    const run = start(`${home}/bin/spark-submit`, [...configured, ...args], { env, cwd: scratch });
    const [status] = await run.ended;
    return { status, log: run.log };
  }
  return { submit, stop };
}
