// Each limit, refused under a heap of 1 GB.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { runNode } from "../processes.js";

const MB = 2 ** 20;
const list = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const people = ([prefix, count]) => list(count, (at) => `${prefix}${at}`);
const pairing = (a, b) => `${JSON.stringify({ A: people(a), B: people(b) })}\n`;
const repeats = () => Buffer.from(`Source,Target\n${"a,b\n".repeat(75 * MB)}`);
const pairs = ["--preset", "columns", "--set", "columns=A,B"];

/** A file's name, its content, what the refusal must say, and how to run it. */
const CASES = [
  ["cell.csv", () => `A,B\nx,"${"y".repeat(40 * MB)}"\n`, /16 MB/],
  ["line.jsonl", () => `{"a":"b"}\n{"a":"${"y".repeat(40 * MB)}"}\n`, /16 MB/],
  ["columns.csv", () => list(3, (row) => list(200_000, (at) => `c${row}_${at}`).join()).join("\n"), /10,000 columns/],
  ["columns.jsonl", () => list(200_000, (at) => `{"c${at}":1}`).join("\n"), /10,000 columns/],
  ["deep.json", () => `[${'{"a":'.repeat(MB)}1${"}".repeat(MB)}]`, /200/],
  ["large.json", () => `[${'{"a":"b","c":"d"},'.repeat(20_000)}`, /500 MB/, { size: 600 * MB }],
  ["bomb.csv.gz", () => gzipSync(repeats(), { level: 9 }), /500 times/],
  ["bomb.zip", () => zipSync({ "a.csv": new Uint8Array(300 * MB).fill(97) }), /500 times/],
  ["one-row.jsonl", () => pairing(["a", 10_000], ["b", 10_000]), /20 million/, { args: pairs }],
  [
    "many-rows.jsonl",
    () => list(3000, (row) => pairing([`a${row}_`, 100], ["b", 100])).join(""),
    /20 million/,
    { args: pairs },
  ],
  [
    "matches.csv",
    () => `Source,Target\n${list(3000, (at) => `a${at},hub\nhub,b${at}`).join("\n")}`,
    /1,000,000 matches/,
    { command: "find", args: ["--pattern", "(a)-[]->(b); (b)-[]->(c)"] },
  ],
];

export default function (_, scratch) {
  for (const [name, content, expected, { size, command = "info", args = [] } = {}] of CASES) {
    const path = join(scratch, name);
    writeFileSync(path, content());
    if (size) truncateSync(path, size);
    const { ms, megabytes, message } = runNode(
      ["--max-old-space-size=1024", "dist/cli/main.js", command, path, ...args],
      1,
    );
    if (!expected.test(message)) throw new Error(`${name} was refused for another reason: ${message}`);
    console.log(`  ${name}: refused in ${Math.round(ms)} ms, ${Math.round(megabytes)} MB`);
  }
}
