import { createReadStream, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";

export { openEngine, readTables } from "../dist/cli/program.js";

export const fileAt = (path) => ({
  name: basename(path),
  size: statSync(path).size,
  open: () => createReadStream(path),
});

export async function rowsOf({ columns, batches }) {
  const rows = [];
  for await (const batch of batches)
    for (const row of batch) rows.push(Object.fromEntries(columns.map((name, at) => [name, row[at]])));
  return rows;
}

/** The median time of some runs, in milliseconds, and the last result. `prepare` is not timed. */
export async function timed(work, { runs = 5, prepare = () => {} } = {}) {
  const times = [];
  let result;
  for (let run = 0; run < runs; run++) {
    const prepared = await prepare(run);
    const start = performance.now();
    result = await work(prepared);
    times.push(performance.now() - start);
  }
  return { ms: times.sort((a, b) => a - b)[runs >> 1], result };
}

const describe = ({ ms, megabytes }) =>
  `${ms.toFixed(ms < 100 ? 1 : 0)} ms${megabytes ? `, ${Math.round(megabytes)} MB` : ""}`;

export const report = (work, ours, peer, theirs) =>
  console.log(`  ${work}: ${describe(ours)}; ${peer}: ${describe(theirs)}; ratio ${(ours.ms / theirs.ms).toFixed(3)}`);

/** The museum's works, unpacked. */
export function artworksIn(data, scratch) {
  const path = join(scratch, "artworks.csv");
  writeFileSync(path, gunzipSync(readFileSync(data("moma/artworks-100k.csv.gz"))));
  return path;
}

/** A speed means nothing unless the answers are the same. */
export function agree(what, differences) {
  if (differences.length > 0)
    throw new Error(`${what} differ in ${differences.length}: ${JSON.stringify(differences.slice(0, 5))}`);
  console.log(`  ${what} agree.`);
}
