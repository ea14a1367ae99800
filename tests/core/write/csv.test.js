import { expect, test } from "vitest";
import { writeCsv } from "../../../src/core/write/csv";

test("no cell starts a formula, whichever mark a spreadsheet parts cells at", async () => {
  let text = "";
  for await (const piece of writeCsv(
    ["a", "b"],
    [
      [
        ["=1+1", -2],
        ["x;=1+1", "x; y"],
      ],
    ],
  ))
    text += piece;
  expect(text).toBe('\ufeffa,b\n\'=1+1,-2\n"x;=1+1",x; y\n');
});
