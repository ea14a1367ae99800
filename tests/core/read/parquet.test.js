import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { isClutter } from "../../../src/core/util/clutter";
import { read, rowsOf } from "../support";

const fileOf = (data, ...elements) => ({
  "t.parquet": parquetWriteBuffer({
    columnData: [{ name: "v", data }],
    schema: [
      { name: "root", num_children: 1 },
      ...elements.map((element) => ({ name: "v", repetition_type: "OPTIONAL", ...element })),
    ],
    statistics: false,
  }),
});
const decimal = (type, scale) => ({ ...type, converted_type: "DECIMAL", precision: 18, scale });
const BYTES = { type: "BYTE_ARRAY" };

test.each([
  [
    "long decimals",
    decimal({ type: "FIXED_LEN_BYTE_ARRAY", type_length: 16 }, 0),
    [10n ** 20n + 1n, -10n],
    ["100000000000000000001", "-10"],
  ],
  ["scaled decimals", decimal({ type: "INT64" }, 2), [150n, -5n, 0n], ["1.5", "-0.05", "0"]],
  ["32-bit floats", { type: "FLOAT" }, [0.1, 2.3, 16777216], ["0.1", "2.3", "16777216"]],
  ["times", { type: "INT32", converted_type: "TIME_MILLIS" }, [34_200_000, 1500], ["09:30:00", "00:00:01.500"]],
  [
    "fine timestamps",
    { type: "INT64", converted_type: "TIMESTAMP_MICROS" },
    [-1n, 0n],
    ["1969-12-31T23:59:59.999999", "1970-01-01"],
  ],
  [
    "bytes",
    BYTES,
    [[255, 1], [0, 65], [32, 65], [65]].map((bytes) => Uint8Array.from(bytes)),
    ["0xff01", "0x0041", "0x2041", "A"],
  ],
])("%s read exactly", async (_, element, data, expected) => {
  expect((await rowsOf(fileOf(data, element))).map(({ v }) => v)).toEqual(expected);
});

test("values within lists and structs are read alike, and bytes get a notice", async () => {
  const file = fileOf(
    [[{ id: Uint8Array.of(200), share: 0.1 }]],
    { converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    { name: "element", num_children: 2 },
    { name: "id", ...BYTES },
    { name: "share", type: "FLOAT" },
  );
  const { rows, notices } = await read(file);
  expect(rows).toEqual([{ "v.id": '["0xc8"]', "v.share": '["0.1"]' }]);
  expect(notices).toMatch(/"v" holds bytes/);
});

test("name=value folders are columns, unless the file has them", async () => {
  const files = {
    "t/Year=1920/City=S%C3%A3o%2FP/Artist=x/part-0.csv": "Artist,Title\nKlee,Fish\nArp\n",
    "t/Year=1930/City=__HIVE_DEFAULT_PARTITION__/Artist=x/part-0.csv": "Artist,Title\nMiro,Star\n",
  };
  expect(await rowsOf(files, { headerRow: "1" })).toEqual([
    { Artist: "Klee", Title: "Fish", Year: "1920", City: "São/P" },
    { Artist: "Arp", Title: "", Year: "1920", City: "São/P" },
    { Artist: "Miro", Title: "Star", Year: "1930", City: "" },
  ]);
});

test("clutter is what tools leave beside data, not any name with an underscore", () => {
  const clutter = ["_temporary/0/part-0.csv", "t/_SUCCESS", "t/.part-0.crc", "__MACOSX/a.csv", "~$a.xlsx", "t/"];
  const data = ["_notes.csv", "_year=1920/part-0.csv", "./a.csv", "my_temporary/a.csv"];
  expect([...clutter, ...data].filter(isClutter)).toEqual(clutter);
});
