import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { isUserError } from "../../../src/core/util/errors";
import { splitRows } from "../../../src/core/read/formats/csv-rows";
import { fileOf, read } from "../support";

const numRuns = Number(process.env.FUZZ_RUNS ?? 200);
const textOf = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: "max" });

const CSV = [...'ab1é ,,;"\n\n\r#%', '""', "::", "\r\n", "# ", "sep=", "a,b\n"];
const PIECES = {
  csv: CSV,
  records: [..."ab :\n\n\r", "Key: ", "Kay: ", "Town: x\n", "__proto__: ", "Line 1: "],
  json: [
    ...'[]{}:,"\\1 \n',
    '"a":',
    '{"a":1}',
    "[1,2]",
    "NaN",
    "1.50",
    "null",
    "//",
    '"__proto__":',
    '"nodes":',
    '"links":',
  ],
};
PIECES.jsonl = PIECES.json;

const outcomeOf = (text, sizes, settings) =>
  read([fileOf("given", text, sizes)], settings).catch((error) => {
    if (!isUserError(error)) throw error;
    return error.message;
  });

test.each(Object.keys(PIECES))("any text as %s is read or refused in words, alike however it is cut", (format) =>
  fc.assert(
    fc.asyncProperty(
      textOf(PIECES[format]),
      fc.integer({ min: 1, max: 7 }),
      fc.boolean(),
      async (text, size, isTold) => {
        const settings = isTold ? { format } : {};
        expect(await outcomeOf(text, [size], settings)).toEqual(await outcomeOf(text, [999], settings));
      },
    ),
    { numRuns },
  ),
);

test("whatever PapaParse finds no fault in is split as it splits it", () =>
  fc.assert(
    fc.property(textOf([..."ab ,,\n", '"a,\n""b"', '""', '"']), (text) => {
      const { data, errors } = Papa.parse(`${text}\n`, { delimiter: ",", newline: "\n" });
      fc.pre(errors.length === 0);
      expect(splitRows(`${text}\n`, { separator: "," }, true).rows).toEqual(data.slice(0, -1));
    }),
    { numRuns },
  ));
