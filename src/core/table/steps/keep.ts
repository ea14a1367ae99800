import * as z from "zod";
import { InputError } from "../../util/errors";
import { fold } from "../../util/strings";
import { valuesOf } from "../../model/table";
import { parseNumber, parseWithMarks, provenDecimalMarks, type DecimalMarks } from "../../text/numbers";
import { compilePattern } from "../pattern";
import { defineStep, type StepContext } from "../step";

const TESTS = [
  "is filled",
  "is empty",
  "is",
  "is not",
  "contains",
  "does not contain",
  "matches",
  "is at least",
  "is at most",
] as const;
const NEGATIONS: string[] = ["is empty", "is not", "does not contain"];

function valueTest(test: (typeof TESTS)[number], wanted: string, marks: DecimalMarks): (value: string) => boolean {
  const folded = fold(wanted.trim());
  switch (test) {
    case "is filled":
    case "is empty":
      return () => true;
    case "is":
    case "is not":
      return (value) => fold(value) === folded;
    case "contains":
    case "does not contain":
      return (value) => fold(value).includes(folded);
    case "matches": {
      const pattern = compilePattern(wanted, "i");
      return (value) => pattern.test(value);
    }
    default: {
      const bound = parseNumber(wanted);
      if (Number.isNaN(bound)) throw new InputError(`"${test}" needs a number to compare with, not "${wanted}".`);
      const sign = test === "is at least" ? 1 : -1;
      return (value) => sign * (parseWithMarks(value, marks) - bound) >= 0;
    }
  }
}

const marksOf = ({ table, column }: StepContext): DecimalMarks =>
  provenDecimalMarks(column.cells.flatMap(valuesOf)) ?? (table.decimalComma ? "," : ".");

export const keep = defineStep({
  name: "keep",
  title: "Keep rows where",
  description: "Leaves out of the graph every row that fails a test.",
  filters: true,
  options: z.object({
    test: z.enum(TESTS).default("is filled").meta({ title: "The cell" }),
    value: z.string().default("").meta({ title: "Value" }),
    decimalMarks: z.enum(["guess", ".", ",", ".,"]).default("guess").meta({ title: "Decimal mark" }),
  }),
  settle: (context, { test, decimalMarks }) =>
    decimalMarks === "guess" && test.startsWith("is at") ? { decimalMarks: marksOf(context) } : {},
  run(context, { test, value, decimalMarks }) {
    const passes = valueTest(test, value, decimalMarks === "guess" ? marksOf(context) : decimalMarks);
    return { keeps: (cell) => valuesOf(cell).some(passes) !== NEGATIONS.includes(test) };
  },
});
