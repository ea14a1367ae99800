import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recipeSchema } from "../../../src/core/engine";
import { splitNames } from "../../../src/core/model/total";
import { csvOf, open } from "../support.js";

const sourceOf = (file, model, steps = []) => ({ files: [file], steps, model });
const openWith = (files, ...sources) => open(files, { recipe: recipeSchema.parse({ version: 3, sources }) });
const people = (...columns) => columns.map((column) => ({ column, type: "Person" }));

const gifts = (csv, rule) =>
  openWith(
    { "gifts.csv": csv },
    sourceOf(
      "gifts.csv",
      { nodes: people("From", "To"), edges: [{ from: "From", to: "To", relation: "gave", directed: true, ...rule }] },
      [{ step: "split", from: "From", separator: ";" }],
    ),
  );

const totalsOf = async (graph, name, view) =>
  Object.fromEntries((await graph.list("nodes", { with: [name] }, view)).map((row) => [row.label, row[name]]));

describe("totals", () => {
  test("agree with an independent count, for nodes and edges, under a filter on rows", async () => {
    const name = fc.constantFrom("a", "b", "c", "d");
    const row = fc.record({
      from: fc.uniqueArray(name, { minLength: 1, maxLength: 3 }),
      to: fc.constantFrom("c", "d", "e"),
      amount: fc.option(fc.integer({ min: -50, max: 5000 })),
      way: fc.constantFrom("cash", "loan", "kind", ""),
      batch: fc.constantFrom("x", "y"),
    });
    function count(rows) {
      const amounts = rows.flatMap(({ amount }) => amount ?? []);
      const ways = rows.flatMap(({ way }) => way || []).sort();
      const times = (way) => ways.filter((other) => other === way).length;
      const sum = amounts.reduce((a, b) => a + b, 0);
      const ifAny = (number) => (amounts.length > 0 ? number : null);
      return {
        rows: rows.length,
        "sum(Amount)": ifAny(sum),
        "mean(Amount)": ifAny(sum / amounts.length),
        "min(Amount)": ifAny(Math.min(...amounts)),
        "max(Amount)": ifAny(Math.max(...amounts)),
        "distinct(Way)": new Set(ways).size,
        "commonest(Way)": ways.toSorted((a, b) => times(b) - times(a))[0] ?? null,
      };
    }
    const first = { from: ["a"], to: "e", amount: 7, way: "cash", batch: "x" };
    await fc.assert(
      fc.asyncProperty(fc.array(row, { maxLength: 25 }), fc.boolean(), async (more, isFiltered) => {
        const cells = [first, ...more].map(({ from, to, amount, way, batch }) => [
          ...[from.join("; "), to, amount === null ? "" : `$${amount.toLocaleString("en")}`, way, batch],
        ]);
        const graph = await gifts(csvOf([["From", "To", "Amount", "Way", "Batch"], ...cells]));
        const view = { only: isFiltered ? [{ column: "Batch", values: ["x"] }] : [] };
        const rows = [first, ...more].filter(({ batch }) => !isFiltered || batch === "x");
        const names = Object.keys(count([]));
        for (const node of await graph.list("nodes", { with: names }, view))
          expect(node).toMatchObject(count(rows.filter(({ from, to }) => [...from, to].includes(node.label))));
        for (const edge of await graph.list("edges", { with: names }, view))
          expect(edge).toMatchObject(
            count(rows.filter(({ from, to }) => from.includes(edge.source) && to === edge.target)),
          );
      }),
      { numRuns: 25 },
    );
  });

  test("take names with commas and brackets in lists, conditions and patterns", async () => {
    const graph = await gifts('From,To,"Net (a, b)"\na,c,"1.000,5"\na,d,2\nb,c,5\n');
    expect(splitNames("rows, sum(Net (a, b)),max(`x)`),born")).toEqual([
      "rows",
      "sum(Net (a, b))",
      "max(`x)`)",
      "born",
    ]);
    expect(await graph.labels(undefined, { keep: "sum(Net (a, b)) > 1001 and rows = 2" })).toEqual(["a", "c"]);
    const asked = { pattern: "(x)-[e]->(y)", where: "e.sum(`Net (a, b)`) = 5", select: "x.label,y.inRows" };
    expect(await graph.list("find", asked)).toEqual([{ "x.label": "b", "y.inRows": 2 }]);
    await expect(totalsOf(graph, "sum(Nett)")).rejects.toThrow('no column "Nett"');
    await expect(totalsOf(graph, "mean(To)")).rejects.toThrow("To holds no numbers or dates");
  });

  test("use the shares of a shared amount, which add up to the weights", async () => {
    const graph = await gifts("From,To,Amount\na; b,c,100\na,c,10\n", { weightColumn: "Amount", shares: true });
    for (const node of await graph.list("nodes", { with: ["sum(Amount)"] }))
      expect(node["sum(Amount)"]).toBe(node.weight);
  });

  test("do not count a node table's row as a letter, and give way to the user's own column", async () => {
    const graph = await openWith(
      {
        "letters.csv": "From,To,Date\na,b,1 May 1630\na,b,1633-02-01\na,,1636\n",
        "people.csv": "id,rows\na,9\nb,8\nc,7\n",
      },
      sourceOf("letters.csv", {
        nodes: people("From", "To").map((rule) => ({ ...rule, byId: true })),
        edges: [{ from: "From", to: "To", relation: "wrote to", directed: true }],
      }),
      sourceOf("people.csv", { nodeTable: { idColumn: "id", type: "Person" } }),
    );
    expect(await totalsOf(graph, "rows")).toEqual({ a: 9, b: 8, c: 7 });
    expect(await totalsOf(graph, "rows (total)")).toEqual({ a: 3, b: 2, c: 0 });
    expect(await totalsOf(graph, "outRows")).toEqual({ a: 3, b: 0, c: 0 });
    expect(await totalsOf(graph, "mean(Date)")).toEqual({ a: 1633, b: 1631.5, c: null });
  });

  test("count a row that is split among its people once, and each cell of a matrix", async () => {
    const works = await openWith(
      { "works.csv": 'Artist,Born,Room,Price\n"Ada Lind, Ben Roe",(1900) (1910),Hall,10\nAda Lind,(1900),Hall,5\n' },
      sourceOf(
        "works.csv",
        {
          nodes: [...people("Artist"), { column: "Room", type: "Room" }],
          edges: [{ from: "Artist", to: "Room", relation: "in" }],
        },
        [{ step: "people", from: "Artist", columns: ["Born"] }],
      ),
    );
    expect(await totalsOf(works, "rows")).toEqual({ Hall: 2, "Ada Lind": 2, "Ben Roe": 1 });
    expect(await totalsOf(works, "sum(Price)")).toEqual({ Hall: 15, "Ada Lind": 15, "Ben Roe": 10 });
    expect((await totalsOf(works, "max(Born)")).Hall).toBe(1910);
    const matrix = await openWith(
      { "m.csv": "Name,x,y\na,2,2\n" },
      sourceOf("m.csv", { nodes: people("Name", "Column"), edges: [{ from: "Name", to: "Column", relation: "to" }] }, [
        { step: "unpivot", from: "Name" },
      ]),
    );
    expect(await totalsOf(matrix, "sum(Cell)")).toEqual({ a: 4, x: 2, y: 2 });
  });

  test("choose the close-up's nodes when they size it, and the caption and legend say so", async () => {
    const graph = await gifts("From,To,Amount\na,b,$1\na,c,$1\na,d,$1\nx,y,$2500\n", { weightColumn: "Amount" });
    const { nodes, caption, scales } = await graph.picture({ maxNodes: 2 }, { sizeBy: "sum(Amount)" });
    expect(nodes.map(({ label }) => label)).toEqual(["x", "y"]);
    expect(caption).toContain("Size shows total amount");
    expect(scales[0].entries.at(-1).name).toBe("$2,500");
  });
});
