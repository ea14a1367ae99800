import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileAt, readTables, report, rowsOf, timed } from "../support.js";

const edgesOf = (count) =>
  Array.from({ length: count }, (_, at) => `"n${at % 9973}" -> "n${at >> 2}" [weight=${at % 7}, label="knows"];\n`);

export default async function (_, scratch) {
  const reading = (count) => {
    const path = join(scratch, `${count}.dot`);
    writeFileSync(path, `digraph {\n${edgesOf(count).join("")}}\n`);
    return timed(async () => {
      const rows = await rowsOf((await readTables({ files: [fileAt(path)] })).report);
      if (rows.length !== count) throw new Error(`${rows.length} of ${count} edges were read.`);
    });
  };
  const large = await reading(100_000);
  report("Reading DOT of 100,000 edges", large, "10,000 edges", await reading(10_000));
}
