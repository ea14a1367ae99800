// The keyword job on a standalone cluster, with one worker and with two. Each worker has one core.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { startCluster } from "../../tests/spark/cluster.js";
import { runGraphloom } from "../processes.js";
import { agree, report, timed } from "../support.js";

const FEW = 500;

export default async function (data, scratch) {
  const [documents, list] = [data("arxiv/abstracts-75k.jsonl.gz"), data("arxiv/keywords.csv")];
  const [few, job] = [join(scratch, "few.jsonl"), join(scratch, "job")];
  const lines = gunzipSync(readFileSync(documents)).toString().trim().split("\n");
  writeFileSync(few, lines.slice(0, FEW).join("\n"));
  runGraphloom("spark", few, "--keywords", list, "-o", job);
  const alone = runGraphloom("info", documents, "--keywords", list);
  const edgesIn = (...args) => runGraphloom("edges", ...args).stdout.split("\n");
  const expected = edgesIn(documents, "--keywords", list);

  for (const workers of [1, 2]) {
    const cluster = await startCluster(workers);
    const output = join(scratch, "graph");
    const run = (input) => async () => {
      const { status, log } = await cluster.submit([join(job, "job.py"), input, output, "--overwrite"]);
      if (status !== 0) throw new Error(log.slice(-4000));
    };
    try {
      const [fixed, whole] = [await timed(run(few), { runs: 1 }), await timed(run(documents), { runs: 1 })];
      report(`${lines.length} abstracts, ${workers} worker${workers > 1 ? "s" : ""}`, whole, "the command", alone);
      console.log(`  With only ${FEW} abstracts, which is nearly all fixed cost: ${Math.round(fixed.ms)} ms`);
    } finally {
      await cluster.stop();
    }
    const found = edgesIn(output);
    agree(
      `The ${expected.length - 2} edges and the command's`,
      [...expected, ...found].filter((_, at) => expected[at] !== found[at]),
    );
  }
}
