import * as z from "zod";
import { valuesOf } from "../../model/table";
import { defineStep } from "../step";

export const fillDown = defineStep({
  name: "fillDown",
  title: "Fill down",
  description: "Gives each empty cell the last value above it, such as an album named only on its first track.",
  needsAllRows: true,
  options: z.object({}),
  run({ column: { codes, cells } }) {
    const isFilled = cells.map((cell) => valuesOf(cell).length > 0);
    let above = codes[0];
    return { cells, codes: codes.map((code) => (isFilled[code] ? (above = code) : above)) };
  },
});
