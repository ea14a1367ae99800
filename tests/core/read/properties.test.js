import fc from "fast-check";
import { gzipSync, strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { isUserError } from "../../../src/core/util/errors";
import { csvOf, encodeAs, fileOf, open, rowsOf } from "../support";

const HEADERS = ["Title", "Maker", "Place", "Note"];
const piece = fc.constantFrom(
  "sea",
  "Café",
  "Brücke",
  "señor",
  " ",
  ", ",
  ";",
  "|",
  '"',
  "\n",
  "\r\n",
  "\t",
  "007",
  "1,5",
);
const cell = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join("").trim());
const table = fc.integer({ min: 2, max: 4 }).chain((width) =>
  fc
    .array(
      fc.array(cell, { minLength: width, maxLength: width }).filter((row) => row.some(Boolean)),
      { minLength: 1, maxLength: 12 },
    )
    .map((rows) => [HEADERS.slice(0, width), ...rows]),
);
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
const objectsIn = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));

const csvDialect = fc.tuple(fc.constantFrom(",", ";", "\t", "|"), fc.constantFrom("\n", "\r\n", "\r")).map(
  ([separator, newline]) =>
    (rows) =>
      csvOf(rows, separator, newline),
);
const jsonDialect = fc.constantFrom(
  (rows) => JSON.stringify(objectsIn(rows), null, 1),
  (rows) => JSON.stringify({ data: objectsIn(rows) }),
  (rows) =>
    objectsIn(rows)
      .map((row) => JSON.stringify(row))
      .join("\r\n"),
);
const encoding = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252", "macintosh");
const wrapper = fc.constantFrom((bytes) => bytes, gzipSync);

test("any table in any dialect, cut into chunks anywhere, reads back the same", async () => {
  await fc.assert(
    fc.asyncProperty(
      table,
      fc.oneof(csvDialect, csvDialect, jsonDialect),
      encoding,
      wrapper,
      cuts,
      async (rows, write, page, wrap, sizes) => {
        expect(await rowsOf([fileOf("t.csv", wrap(encodeAs(write(rows), page)), sizes)])).toEqual(objectsIn(rows));
      },
    ),
    { numRuns: 200 },
  );
});

const parquetOf = ([header, ...rows]) =>
  new Uint8Array(
    parquetWriteBuffer({
      columnData: header.map((name, at) => ({ name, type: "STRING", data: rows.map((row) => row[at]) })),
    }),
  );

test("any table reads back the same from Parquet", async () => {
  await fc.assert(
    fc.asyncProperty(
      table,
      cuts,
      async (rows, sizes) => void expect(await rowsOf([fileOf("t", parquetOf(rows), sizes)])).toEqual(objectsIn(rows)),
    ),
  );
});

test("damaged input gives a graph or a message for the user, and nothing else", async () => {
  const rows = [
    ["Title", "Artist", "Date"],
    ["Tide, low", "Ida Brandt", "1931"],
    ["Pier", "Noor Aziz", "1932"],
  ];
  const texts = [
    csvOf(rows),
    JSON.stringify(objectsIn(rows)),
    objectsIn(rows)
      .map((row) => JSON.stringify(row))
      .join("\n"),
    '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b"}]}',
    '<gexf><graph><nodes><node id="a"/></nodes><edges><edge source="a" target="b"/></edges></graph></gexf>',
    '<graphml><graph><node id="a"><data key="k">v</data></node><edge source="a" target="b"/></graph></graphml>',
    'digraph g { a -> b [label="x"]; b -> {c d} }',
    "One\nBy: Ida\nTwo\nBy: Ola\n",
  ].map((text) => strToU8(text));
  const sound = [
    ...texts,
    gzipSync(texts[0]),
    zipSync({ "t.csv": texts[0] }),
    parquetOf(rows),
    await writeWorkbook(rows).toBuffer(),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.uint8Array({ maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...sound), damage, fc.boolean(), async (bytes, splices, isCut) => {
      const damaged = [...bytes];
      for (const [at, removed, added] of splices)
        damaged.splice(at % (damaged.length + 1), isCut ? Infinity : removed % 2 ? added.length : removed, ...added);
      const outcome = await open({ damaged }).then(
        () => "a graph",
        (error) => (isUserError(error) ? "a message" : error.stack),
      );
      expect(["a graph", "a message"]).toContain(outcome);
    }),
    { numRuns: 800 },
  );
});
