// The script that a Spark job pipes its partitions through: graphloom.mjs RECIPE PLAN KEYWORDS.
// The first line of its input is the task, and each line of its output a record.
import { readFileSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { messageOf } from "../core/util/errors";
import { parseRecipe, STAGES, type Job, type Task } from "./stages";

const CHUNK_LENGTH = 2 ** 16;

/** Avoids `readline`, which keeps reading however far the consumer falls behind. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    const lines = chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines;
  }
}

async function* chunksOf(records: AsyncIterable<object>): AsyncGenerator<string> {
  let chunk = "";
  for await (const record of records) {
    if ((chunk += `${JSON.stringify(record)}\n`).length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

try {
  const [recipe, plan, keywords] = process.argv.slice(2).map((path) => readFileSync(path, "utf8"));
  const job: Job = {
    recipe: parseRecipe("recipe.json", JSON.parse(recipe)),
    plan: JSON.parse(plan) as Job["plan"],
    keywords: keywords.split(/\r?\n/).filter(Boolean),
  };
  const lines = linesOf(process.stdin.setEncoding("utf8"));
  const task = JSON.parse((await lines.next()).value as string) as Task;
  await pipeline(chunksOf(STAGES.get(task.stage)!(job, task, lines)), process.stdout);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
