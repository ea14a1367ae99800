import fc from "fast-check";
import { expect, test } from "vitest";
import { withTable } from "../../../src/core/read/open";
import { scanFile } from "../../../src/core/read/scan";
import { Scanner } from "../../../src/core/read/scanner";
import { NotPlain } from "../../../src/core/read/formats/csv-cells";
import { fakeWorkers } from "../workers";
import { csvOf, fileOf } from "../support";

// Only a file longer than the part that guesses are made from is skimmed.
const HEAD = `\ufeffA,B,C\n${`${"one ".repeat(100)},two,three\n`.repeat(330)}`;

/** What the skimming reader and the full reader each make of a file. The first is undefined where it gives up. */
const bothScans = (content, wanted, sizes = [2 ** 17]) => {
  const file = fileOf("test.csv", content, sizes);
  return withTable(file, { encoding: "utf-8" }, async (table) => {
    const [skimmed, parsed] = [0, 1].map(() => new Scanner(table, (header) => wanted.includes(header)));
    const result = (scanner) => {
      const { columns, sample, numbers, problems } = scanner.finish(file);
      const cells = columns.map(({ codes, cells }) => Array.from(codes, (code) => cells[code]).slice(329));
      return { cells, distinct: columns.map(({ cells }) => cells), sample: sample.slice(329), numbers, problems };
    };
    skimmed.meet(table.skim.headers);
    try {
      await table.skim.into(skimmed);
    } catch (error) {
      expect(error).toBeInstanceOf(NotPlain);
      return [];
    }
    for await (const batch of table.batches()) parsed.add(batch);
    return [result(skimmed), result(parsed)];
  });
};

const text = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const wantedColumns = fc.subarray(["A", "B", "C"], { minLength: 1 });
const chunkSizes = fc
  .array(fc.integer({ min: 1, max: 9 }), { minLength: 40, maxLength: 60 })
  .map((sizes) => [HEAD.length, ...sizes]);

test("well-formed CSV is skimmed to what the full reader reads, however it is cut into chunks", () => {
  const rows = fc.array(fc.array(text([...'xy é東🎨\u00a0\u200b\t,"\n'], 5), { minLength: 1, maxLength: 3 }), {
    maxLength: 12,
  });
  return fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom("\n", "\r\n"),
      wantedColumns,
      chunkSizes,
      async (cells, newline, wanted, sizes) => {
        const [skimmed, parsed] = await bothScans(HEAD + csvOf(cells, ",", newline), wanted, sizes);
        expect(skimmed).toBeDefined();
        expect(skimmed).toEqual(parsed);
      },
    ),
  );
});

test("any other text is either given up on, or read alike", () =>
  fc.assert(
    fc.asyncProperty(
      text([...'xé ,,"\n\n\r', '""', "A,B,C\n"], 14),
      fc.constantFrom("", "", "\x1a"),
      wantedColumns,
      chunkSizes,
      async (tail, last, wanted, sizes) => {
        const [skimmed, parsed] = await bothScans(HEAD + tail + last, wanted, sizes);
        expect(skimmed).toEqual(parsed);
      },
    ),
    { numRuns: 300 },
  ));

test("a byte that is not UTF-8 stops the skim, even in a column that is not wanted", async () => {
  for (const padding of ["", "x", "xx", "xxx"]) {
    for (const bytes of [
      [0xe9],
      [0xe2, 0x82],
      [0xc0, 0x80],
      [0xe0, 0x9f, 0x80],
      [0xed, 0xa0, 0x80],
      [0xf4, 0x90, 0x80, 0x80],
      [0xc3, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0xa9],
    ]) {
      const content = Buffer.concat([Buffer.from(`${HEAD}a,b,${padding}`), Buffer.from(bytes), Buffer.from("\n")]);
      expect(await bothScans(content, ["A"])).toEqual([]);
    }
  }
});

test("more distinct cells than are remembered still get their own codes", async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => `${"z".repeat(600)}${at % 15_000},b,c\n`);
  const [skimmed, parsed] = await bothScans(HEAD + rows.join(""), ["A"]);
  expect(skimmed.cells[0].join()).toBe(parsed.cells[0].join());
});

/** Rows of some megabytes, in which many a line within a cell looks like a row, so that some cuts fall there. */
const TRICKY = csvOf([
  ["A", "B", "C"],
  ...Array.from({ length: 30_000 }, (_, at) => [
    `${at % 3 ? "" : "\u00a0"}name ${(at * at) % 9973}`,
    Math.floor(at / 4000) % 2 ? `x\n${"a,b,c\n".repeat(30)}${at % 7}` : `${"plain ".repeat(30)}${at % 7}`,
    `é${at}`,
  ]),
]);

async function sharedScan(content, workers, size = 2 ** 30) {
  const file = { ...fileOf("test.csv", content, [300_000]), size };
  const { columns, numbers, sample, problems } = await scanFile(file, { headerRow: 1 }, (name) => name !== "C", {
    workers,
  });
  return JSON.stringify({ columns, numbers, sample, problems });
}

test("the table is the same whatever the number of workers, where a cut falls within a cell, and if they die", async () => {
  const alone = await sharedScan(TRICKY);
  expect(JSON.parse(alone).columns[1].cells).toHaveLength(1 + 2 * 7);
  for (const workers of [fakeWorkers(2), fakeWorkers(16), fakeWorkers(3, { diesAfter: 2 })]) {
    expect((await sharedScan(TRICKY, workers)) === alone).toBe(true);
    expect(workers.answers).toBeGreaterThan(2);
    expect(workers.running).toBe(0);
  }
});

test("an oddity that a worker meets is mended and told as usual", async () => {
  const [odd, workers] = [`${TRICKY}"Red" Room,b,c\n`, fakeWorkers(2)];
  const shared = await sharedScan(odd, workers);
  expect(JSON.parse(shared).problems).toMatchObject([{ row: 30_002 }]);
  expect(shared === (await sharedScan(odd))).toBe(true);
  expect(workers.running).toBe(0);
});

test("a file of some megabytes starts no worker", async () => {
  await sharedScan(TRICKY, { cores: 8, start: () => expect.unreachable() }, TRICKY.length);
});
