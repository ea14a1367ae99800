import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import Papa from "papaparse";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../cli/folder";
import { answer, graphloom, PAINTINGS } from "../cli/run";
import { startCluster } from "./cluster";

/** These jobs are over before Java's optimizing compiler can repay its cost. */
const QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
/** One process starts much sooner than three, so only jobs that ship files or lose a worker run on the cluster. */
const LOCAL = { "spark.master": "local[2]" };

let cluster;
beforeAll(async () => {
  cluster = await startCluster(2, QUICK_START);
  return cluster.stop;
}, 900_000); // The first run downloads Spark.

const sample = (name) => resolve("public/samples", name);
const textOf = (name) => readFileSync(sample(name), "utf8");
const inOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();
const rounded = (rows) => inOrder(rows.map((row) => ({ ...row, weight: Number(row.weight.toFixed(9)) })));

/** Writes a job from a sample, and runs it in several partitions. */
async function runJob(sampleArgs, jobArgs, settings) {
  const folder = folderWith(
    jobArgs.includes("--overwrite") ? { "graph/edges_by_year/part-0": "of an earlier run" } : {},
  );
  const [job, output] = [join(folder, "job"), join(folder, "graph")];
  const written = graphloom(["spark", ...sampleArgs, "-o", job]);
  expect(written.status, written.stderr).toBe(0);
  const inputs = jobArgs.slice(0, jobArgs.findIndex((arg) => arg.startsWith("--")) >>> 0);
  const options = [...jobArgs.slice(inputs.length), "--partitions", "3"];
  return { output, ...(await cluster.submit([join(job, "job.py"), ...inputs, output, ...options], settings)) };
}

/** The job's output, opened in Graphloom, is the command's own graph, and so it is under each further view. */
function expectSame({ status, log, output }, args, ...views) {
  expect(status, log.slice(-4000)).toBe(0);
  const plain = [join(output, "vertices"), join(output, "edges")];
  for (const command of ["edges", "nodes"]) {
    const expected = rounded(answer([command, ...args]));
    expect(expected.length).toBeGreaterThan(3);
    expect(rounded(answer([command, ...plain]))).toEqual(expected);
  }
  for (const view of [[], ...views])
    expect(rounded(answer(["edges", output, ...view]))).toEqual(rounded(answer(["edges", ...args, ...view])));
}

test("titles, with guesses made on a sample, repeated rows and every year", async () => {
  const [header, ...rows] = textOf("paintings.csv").trim().split("\n");
  // On its own, a partition of such rows would take the names for "Last, First", and the dates for months.
  const odd = ['"Two\nlines","Ada, Ben",1901-09', ",,", "HÃ©lion's room,Ben,", rows[0], rows[0]];
  const mixedEnds = `${[header.toUpperCase(), ...odd, 'Pier,Ola Roe,"1931"', ""].join("\r\n")}${rows.join("\n")}\r\n\r\n`;
  const folder = folderWith({ "all.csv.gz": gzipSync(mixedEnds) });
  const [all, options] = [join(folder, "all.csv.gz"), ["--set", "distinct=true", "--set", "year=every"]];
  const run = await runJob([PAINTINGS, ...options], [all]);
  expectSame(run, [all, ...options], ["--years", "1905-1912,1930"]);
  expect(run.log).toMatch(/paintings: 22\d rows/);
});

const LIVES = `ConstituentID,DisplayName,ArtistBio,Gender
1,Ada Lind,"French, born Russia. 1866–1944",female
2,Ada Lind,"Swedish, 1901–1990",female
,Ada Lind,"Danish, 1920–1950",female
1,A. Lind,"French, born Russia. 1866–1944",
,Ben Roe,"Dutch, born 1950",male
3,Ben Roe,"German, born 1951",male
4,Cleo Park,,
5,Cleo Park,"American, 1880–1900",female
`;

test("biographies, with namesakes, and the same again when an executor is killed", async () => {
  // In place of Node: the first time that nodes are identified, it kills the executor that started it.
  const folder = folderWith({ "lives.csv": LIVES });
  const [lives, killer, mark] = ["lives.csv", "killer.sh", "killed"].map((name) => join(folder, name));
  const script = `#!/bin/sh
[ "$1" = --version ] && exec "${process.execPath}" --version
read -r task
case "$task" in *identify*) if mkdir "${mark}" 2>/dev/null; then
  pid=$PPID
  until [ $pid -le 1 ] || ps -ww -o args= -p $pid | grep -q CoarseGrainedExecutorBackend; do pid=$(ps -o ppid= -p $pid); done
  [ $pid -gt 1 ] && kill -9 $pid
fi ;; esac
{ printf '%s\\n' "$task"; cat; } | "${process.execPath}" "$@"
`;
  writeFileSync(killer, script, { mode: 0o755 });
  expectSame(await runJob([lives], [lives], LOCAL), [lives], ["--years", "1945-1950"], ["--years", "2060"]);
  const run = await runJob([lives], [lives, "--node", killer]);
  expect(existsSync(mark)).toBe(true);
  expect(run.log).toMatch(/Lost executor/);
  expectSame(run, [lives]);
});

test("columns, from Parquet, and kept small", async () => {
  const { data } = Papa.parse(textOf("paintings.csv"), { header: true, skipEmptyLines: true });
  const columnData = [
    { name: "Artist", data: data.map(({ Artist }) => Artist) },
    { name: "Room", data: data.map((_, at) => (at % 9 ? 2n ** 60n + BigInt(at % 4) : null)) },
    { name: "Width", type: "DOUBLE", data: data.map((_, at) => [1920, 0.25, 1e7, 100, NaN][at % 5]) },
    { name: "Hung", data: data.map((_, at) => new Date(Date.UTC(2001, at % 3, 1, at % 2))) },
  ];
  const path = join(folderWith({ "works.parquet": Buffer.from(parquetWriteBuffer({ columnData })) }), "works.parquet");
  const args = [path, "--preset", "columns", "--set", "columns=Artist,Room,Width,Hung", "--set", "shape=star"];
  expectSame(await runJob(args, [path], LOCAL), args);

  const { output } = await runJob(args, [path, "--min-weight", "3", "--top", "1"], LOCAL);
  const [kept, all] = [answer(["edges", output]), answer(["edges", ...args, "--min-weight", "3"])];
  const strongest = (edges, label) => edges.find(({ source, target }) => [source, target].includes(label)).weight;
  const labels = answer(["nodes", output]).map(({ label }) => label);
  expect(labels.toSorted()).toEqual(
    answer(["nodes", ...args, "--min-weight", "3"])
      .map(({ label }) => label)
      .sort(),
  );
  expect(labels.map((label) => strongest(kept, label))).toEqual(labels.map((label) => strongest(all, label)));
  expect(kept.length).toBeLessThan(Math.min(all.length, labels.length + 1));
});

test("edges, with a node table, decimal commas and a code page", async () => {
  const files = {
    "edges.csv": Buffer.from(
      "Source;Target;Weight;Type\n1;2;1,5;Undirected\n2;1;1.250;Undirected\n2;3;0,25;Directed\n3;Zoë;-1;Directed\n4;4;2;Directed\n1;Ada;1;Directed\n",
      "latin1",
    ),
    "nodes.csv": "Id,Label,Type\n1,Ada,Person\n2,Ada,Person\n3,Ben,Person\n4,Oslo,Town\n5,Alone,Town\n",
  };
  const folder = folderWith(files);
  const [edges, nodes] = Object.keys(files).map((name) => join(folder, name));
  expectSame(await runJob([edges, nodes], [`edges=${edges}`, `nodes=${nodes}`], LOCAL), [edges, nodes]);
});

test("several sources, merged by folded names and by a decision", async () => {
  const others =
    "Name,Born,Gender\nJOAN MIRO,1893,male\nPablo Picasso,1950,male\nWassili K.,1866,male\nNew Comer,1990,female\n";
  const folder = folderWith({
    "others.csv": others,
    "artists.csv": textOf("artists.csv"),
    "acquaintances.csv": textOf("acquaintances.csv"),
  });
  const names = ["artists", "others", "acquaintances"];
  const recipe = answer(["recipe", ...names.map((name) => join(folder, `${name}.csv`))]);
  const [a, b] = [
    ["artists", "Vasily Kandinsky"],
    ["others", "Wassili K."],
  ].map(([source, label]) => ({ source, type: "Artist", label }));
  const path = join(folder, "all.recipe.json");
  writeFileSync(path, JSON.stringify({ ...recipe, merge: { decisions: [{ a, b, same: true }] } }));
  const run = await runJob(
    [path],
    names.map((name) => `${name}=${join(folder, name)}.csv`),
    LOCAL,
  );
  expectSame(run, [path]);
  const labels = answer(["nodes", run.output, "--of", "Artist"]).map(({ label }) => label);
  expect(labels.filter((label) => /Picasso|Mir[oó]|Kandinsky|Wassili/i.test(label)).sort()).toEqual([
    "Joan Miró",
    "Pablo Picasso",
    "Pablo Picasso",
    "Vasily Kandinsky",
  ]);
});

test("keywords, from JSON Lines, over an earlier run", async () => {
  const args = [
    sample("abstracts.jsonl"),
    "--keywords",
    sample("keywords.csv"),
    "--set",
    "top=3",
    "--set",
    "minPairs=2",
  ];
  expectSame(await runJob(args, [args[0], "--overwrite"]), args);
});

test("trios, with given vectors", async () => {
  const wrapped = textOf("workshop-notes.txt")
    .replace(/(.{60}\S*) /g, "$1\n")
    .replaceAll("\n", "\r\n");
  const folder = folderWith({
    "notes.txt": Buffer.from(`${wrapped}\r\n \r\nThe naïve potter throws façade bowls.`, "latin1"),
  });
  const [text, vectors] = [join(folder, "notes.txt"), join(folder, "words.vec")];
  graphloom(["export", text, "-o", vectors]);
  writeFileSync(vectors, readFileSync(vectors, "utf8").replace(/^glaze .*\n/m, ""));
  expectSame(await runJob([text, "--vectors", vectors], [text, "--vectors", vectors]), [text, "--vectors", vectors]);
});

test("trios, with vectors from Spark's Word2Vec", async () => {
  const args = [sample("workshop-notes.txt"), "--set", "minCount=1"];
  const { status, log, output } = await runJob(args, [args[0], "--background", sample("movements.txt")], LOCAL);
  expect(status, log.slice(-4000)).toBe(0);
  const [ours, theirs] = [answer(["edges", ...args]), answer(["edges", output])];
  const unweighted = (edges) => inOrder(edges.map((edge) => ({ ...edge, weight: 0 })));
  expect(unweighted(theirs)).toEqual(unweighted(ours));
  expect(theirs.filter(({ weight }) => weight === 0 || Math.abs(weight) > 1)).toEqual([]);
});

test("a folder is read to its depths, in the encoding that is given, though its header repeats a name", async () => {
  const part = (row) => Buffer.from(`Title,Artist,Date,Note,Note,\n${row},,,\n`, "latin1");
  const works = folderWith({ "a.csv": part("Blue sea,Joan Miró,1925"), "later/b.csv": part("Red sky,Léger,1931") });
  expectSame(await runJob([PAINTINGS], [works, "--encoding", "windows-1252"], LOCAL), [works]);
  expect((await runJob([PAINTINGS], [works], LOCAL)).log).toMatch(/2 of them hold characters that could not be read/);
});

const HEADER = "Title,Artist,Date\n";
const SEA = { "a.csv": `${HEADER}Sea,Ida,1931\n` };

test.each([
  ["a worker without Node", SEA, ["--node", "no-such-node"], /no Node at 'no-such-node'.*--archives/],
  ["an input without a column", { "a.csv": "Title,Artist\nSea,Ida\n" }, [], /has no column "Date"/],
  ["a quote left open", { "a.csv": `${HEADER}"Sea,Ida,1931\n"Sky, red",Ola,1932\n` }, [], /a\.csv.*Sea,Ida/],
  ["a cell of two lines", { "a.csv": `${HEADER}"Sea\nand sky",Ida,1931\n` }, ["--one-line-rows"], /leave out --one/],
  ["a lone CR", { "a.csv": `${HEADER}Sea,Ida,1931\rSky,Ola,1932\n` }, [], /ends unlike.*a\.csv.*Sea,Ida/],
  ["columns in another order", { ...SEA, "b.csv": "Artist,Title,Date\nOla,Sky,1932\n" }, [], /[ab]\.csv differ/],
])("%s ends in a plain message", async (_, files, options, message) => {
  const { status, log } = await runJob([PAINTINGS], [folderWith(files), ...options], LOCAL);
  expect(status).toBe(1);
  expect(log.split("\n").find((line) => /^(A worker|A line|A quote|The input|The columns)/.test(line))).toMatch(
    message,
  );
});

test("GraphFrames, on our export, agrees with our PageRank, components and motifs", async () => {
  const folder = folderWith({
    "islands.csv": "Source,Target,Type\nx,y,Directed\ny,y,Undirected\np,q,Undirected\nq,r,Directed\n",
  });
  const args = [...["artists.csv", "acquaintances.csv", "paintings.csv"].map(sample), join(folder, "islands.csv")];
  const [exported, output] = [join(folder, "graph.parquet"), join(folder, "answers.json")];
  graphloom(["export", ...args, "-o", exported]);
  const motifs = [
    {
      pattern: "(a)-[e]->(b); (b)-[]->(c); !(c)-[]->(a)",
      where: "a.type = 'Word' and c.type = 'Country'",
      select: "a.label,b.label,c.label",
    },
    {
      pattern: "(a)-[e]->(b); (c)-[f]->(b)",
      where: "e.relation = 'born' and f.weight >= 1 and c.type = 'Artist'",
      select: "a.label,b.label,c.label,f.relation",
    },
  ];
  const { status, log } = await cluster.submit(
    [resolve("tests/spark/graph_frames.py"), exported, JSON.stringify(motifs), output],
    {
      ...LOCAL,
      "spark.jars.packages": "io.graphframes:graphframes-spark3_2.12:0.11.0",
      "spark.jars.ivy": resolve("node_modules/.cache/ivy"),
    },
  );
  expect(status, log.slice(-4000)).toBe(0);
  const { ranks, sizes, matches } = JSON.parse(readFileSync(output));

  const ours = answer(["nodes", ...args, "--rank", "pagerank"]).map(({ type, label, rank }) => [
    `${type}:${label}`,
    expect.closeTo(rank, 8),
  ]);
  expect(ranks).toEqual(Object.fromEntries(ours));
  const ourSizes = answer(["components", ...args]).flatMap(({ size, components }) => Array(components).fill(size));
  expect([sizes.toSorted(), sizes.length > 2]).toEqual([ourSizes.toSorted(), true]);
  motifs.forEach(({ pattern, where, select }, at) => {
    const found = answer(["find", ...args, "--pattern", pattern, "--where", where, "--select", select]);
    expect(found.length).toBeGreaterThan(10);
    expect(inOrder(matches[at])).toEqual(inOrder(found.map(Object.values)));
  });
});

const TIES = `From,From type,To,To type,Tags,Given,Family,timeset
Ada Lind,Person,Tern Mills,Firm,"['wool', 'dye']",Ben,Roe,"<[1901, 1903]>"
Ben Roe,Person,Tern Mills,Firm,"['wool', 'NA']",Cleo,Park,"<[1902, 1902]; [1910, 1911]>"
Tern Mills,Firm,"Ada Lind; Heron (Bank; Trust)",,[],Ben,Roe,"<[1911, 1912]>"
NULL,Person,Ben Roe,Person,['dye'],,Park,
`;

test("placeholders, printed lists, joined columns, spans and ends typed by columns", async () => {
  const steps = [
    { step: "blank", from: "From" },
    { step: "split", from: "To", separator: ";", keepsBrackets: true },
    { step: "items", from: "Tags" },
    { step: "blank", from: "Tags" },
    { step: "joinColumns", from: "Given", with: ["Family"], as: "Witness" },
    { step: "spans", from: "timeset", as: "Year" },
  ];
  const nodes = [
    ...["From", "To"].map((column) => ({ column, type: "Person", typeColumn: `${column} type` })),
    { column: "Tags", type: "Tag" },
    { column: "Witness", type: "Person" },
  ];
  const edges = ["To", "Tags", "Witness"].map((to) => ({ from: "From", to, relation: to }));
  const recipe = { version: 2, sources: [{ files: ["ties.csv"], steps, model: { nodes, edges, yearColumn: "Year" } }] };
  const folder = folderWith({ "ties.csv": TIES, "ties.recipe.json": JSON.stringify(recipe) });
  const args = [join(folder, "ties.recipe.json")];
  expectSame(await runJob(args, [join(folder, "ties.csv")], LOCAL), args, ["--years", "1905-1910"]);
});
