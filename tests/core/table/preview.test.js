import fc from "fast-check";
import { expect, test } from "vitest";
import { previewStep } from "../../../src/core/engine";
import { cellAt, columnOf, valuesOf } from "../../../src/core/model/table";
import { STEPS } from "../../../src/core/table/steps";
import { csvOf, open } from "../support";

const OFFICES = "Office,Country\nOslo,Norway\nKyiv,Ukraine\n";
const CELLS = {
  Name: ["Anna Berg", "Berg, Anna", "anna berg; Wei Chen", "NA", ""],
  Office: ["Oslo", "Kyiv", "Ukraine", ""],
  Note: ["(a) (b)", "oil (dry), ink", "['x', 'y']", "Berg A, 1999, NATURE, V1, P2", ""],
  Date: ["1901", "c. 1911-13", "n.d.", ""],
};

/** Each kind of step with options under which it does something. `shows` is the column to read, if not its result. */
const CASES = {
  year: { from: "Date" },
  spans: { from: "Date" },
  words: { from: "Note" },
  names: { from: "Name" },
  split: { from: "Name", separator: ";" },
  items: { from: "Note" },
  blank: { from: "Name" },
  stripBrackets: { from: "Note" },
  dropRemarks: { from: "Note" },
  extract: { from: "Date", pattern: "\\d+", all: true },
  replace: { from: "Office", find: "O", with: "0" },
  lookup: { from: "Office", table: [["Oslo", "Christiania"]], others: "empty" },
  fill: { from: "Office", fallback: "Name" },
  fillDown: { from: "Office" },
  fileName: { from: "Name" },
  passages: { from: "Note", isRunningText: false },
  number: { from: "Name" },
  joinColumns: { from: "Name", with: ["Office", "Date"] },
  joinTable: { from: "Office", table: "offices", key: "Office", take: "Country" },
  unpivot: { from: "Name", except: ["From", "To"], shows: "Column" },
  explode: { from: "Note", with: ["Name"] },
  people: { from: "Name", columns: ["Note"] },
  states: { from: "Office", yearFrom: "Date" },
  spellings: { from: "Name" },
  works: { from: "Note", year: "Date", authors: "Name" },
  authors: { from: "Name" },
  references: { from: "Note" },
  keep: { from: "Office", test: "is empty" },
};

const nodes = ["From", "To"].map((column) => ({ column, type: "Node" }));
const model = { nodes, edges: [{ from: "From", to: "To", relation: "to", directed: true }] };
const filesOf = (rows) => ({
  "t.csv": csvOf([["From", "To", ...Object.keys(CELLS)], ...rows.map((row) => ["a", "b", ...row])]),
  "offices.csv": OFFICES,
});
const openWith = (files, source) =>
  open(files, {
    bound: {},
    recipe: {
      version: 3,
      style: { types: [] },
      view: { years: [], only: [], types: [], colours: [], around: [], expanded: [], hidden: [], pinned: [] },
      sources: [
        { files: ["t.csv"], read: { headerRow: 1 }, steps: [], model, ...source },
        { files: ["offices.csv"], read: { headerRow: 1 }, steps: [], model: { nodes: [], edges: [] } },
      ],
    },
  });

/** As the page gets it: the table crosses to another worker. */
const previewIn = async (graph, step) =>
  previewStep(structuredClone(await graph.ask("stepInput", { source: 0, step })), step);

test.each(STEPS.map(({ name }) => name))("the preview of %s is what is built", async (name) => {
  expect(CASES, "Every step needs a case here.").toHaveProperty(name);
  const { shows = "Result", ...options } = CASES[name];
  const step = { step: name, ...options, ...(name !== "keep" && { as: "Result" }) };
  // No more rows than a preview has examples, so that it lists them all.
  const rows = fc.array(fc.tuple(...Object.values(CELLS).map((cells) => fc.constantFrom(...cells))), {
    minLength: 1,
    maxLength: 8,
  });
  const earlier = fc.constantFrom([], [{ step: "keep", from: "Date", test: "is not", value: "n.d." }]);
  const property = fc.asyncProperty(
    rows,
    earlier,
    fc.constantFrom(false, true, "rows"),
    async (rows, steps, distinct) => {
      const files = filesOf(rows);
      const graph = await openWith(files, { steps, distinct });
      const preview = await previewIn(graph, step);
      const edit = { do: "put", step };
      const { source } = await graph.ask("withSteps", { at: 0, source: graph.recipe.sources[0], edit });
      const { table } = (await openWith(files, source)).built.dataset.parts[0];

      const kept = [...Array(table.rowCount).keys()].filter((row) => table.kept?.[row] !== 0);
      const made = new Map();
      for (const row of kept) {
        const origin = table.origins?.[row] ?? row;
        const values = valuesOf(cellAt(columnOf(table, name === "keep" ? step.from : shows), row));
        made.set(origin, [...(made.get(origin) ?? []), ...values]);
      }
      const built = [...made]
        .filter(([, after]) => name === "keep" || after.length > 0)
        .map(([row, after]) => `${rows[row][Object.keys(CELLS).indexOf(step.from)]} > ${after.join("|")}`);
      const shown = preview.examples.flatMap(({ before, after, rows }) =>
        Array(rows).fill(`${before} > ${after.join("|")}`),
      );
      expect([shown.sort(), preview.rowsAfter]).toEqual([built.sort(), kept.length]);
      expect(preview.rows - preview.emptiedRows).toBe(built.length);
    },
  );
  await fc.assert(property, { numRuns: 15 });
});

test("equal cells that fare differently are shown apart, and a split is a change", async () => {
  const graph = await openWith(
    filesOf([
      ["Ann; Bob", "", "", ""],
      ["Cy", "", "", ""],
    ]),
  );
  const filled = await previewIn(graph, { step: "fill", from: "Office", fallback: "Name" });
  expect(filled.examples.map(({ after }) => after)).toEqual([["Ann; Bob"], ["Cy"]]);
  expect((await previewIn(graph, { step: "split", from: "Name", separator: ";" })).changedRows).toBe(1);
});
