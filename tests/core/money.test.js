import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { open } from "./support.js";

const ROWS = [
  "Ada Moss; Bruno Lund,River Union,100",
  "Ada Moss,River Union,30",
  "Carla Berg,Harbour Party,7",
  "Bruno Lund,Harbour Party,20",
];
const gifts = (header = "Donor,Recipient,Amount") => [header, ...ROWS].join("\n");
const sumOf = async (engine) => (await engine.list("edges")).reduce((sum, { weight }) => sum + weight, 0);

describe("an amount from a cell that lists several", () => {
  test("is shared in a new proposal, unless a setting says otherwise", async () => {
    const shared = await open(gifts());
    expect(await sumOf(shared)).toBe(157);
    expect(shared.summary.sources[0].sharing).toMatchObject([{ column: "Amount", isShared: true }]);
    expect(await sumOf(await open(gifts(), { settings: { shares: "false" } }))).toBe(257);
  });

  test("counts in full in an older recipe, which says so", async () => {
    const { recipe } = await open(gifts());
    delete recipe.sources[0].model.edges[0].shares;
    const older = await open(gifts(), { recipe });
    expect(await sumOf(older)).toBe(257);
    expect(older.summary.sources[0].sharing[0].words).toMatch(/^In 1 row .* counts in full for each/);
  });

  test.each(["Rating", "Strength", "Total score"])("is not what a %s is", async (header) => {
    const rated = await open(gifts(`Donor,Recipient,${header}`), { settings: { weight: header } });
    expect(await sumOf(rated)).toBe(257);
    expect(rated.summary.sources[0].sharing).toEqual([]);
  });

  test("adds up to the file's sum, however the names overlap or are merged", async () => {
    const names = fc.array(fc.constantFrom(..."abcd"), { minLength: 1, maxLength: 3 }).map((own) => own.join(";"));
    const rows = fc.array(fc.tuple(names, names, fc.integer({ min: 1, max: 999 })), { minLength: 1, maxLength: 8 });
    const recipeOf = (directed) => ({
      ...base,
      corrections: [{ do: "merge", nodes: ["N:a"], into: "N:b" }],
      sources: [
        {
          files: ["test.csv"],
          read: { separator: ",", headerRow: 1 },
          steps: ["X", "Y"].map((from) => ({ step: "split", from, separator: ";" })),
          model: {
            nodes: ["X", "Y"].map((column) => ({ column, type: "N" })),
            edges: [{ from: "X", to: "Y", relation: "r", directed, weightColumn: "W", shares: true }],
          },
        },
      ],
    });
    const { recipe: base } = await open(gifts());
    await fc.assert(
      fc.asyncProperty(rows, fc.boolean(), async (all, directed) => {
        const engine = await open(["X,Y,W", ...all].join("\n"), { recipe: recipeOf(directed) });
        expect(await sumOf(engine)).toBeCloseTo(all.reduce((sum, row) => sum + row[2], 0));
      }),
      { numRuns: 30 },
    );
  });
});

test.each([
  ["Giver", "Receiver", "Gift"],
  ["Grantor", "Awardee", "Award"],
  ["Creditor", "Debtor", "Loan"],
  ["Paid by", "Paid to", "Amount"],
])("money goes from %s to %s, whichever column comes first", async (from, to, weightColumn) => {
  const rows = Array.from({ length: 40 }, (_, at) => [
    ["River Union", "Harbour Party", "Upland League"][at % 3],
    `${["Alder", "Birch", "Cedar", "Elm", "Fir", "Gorse", "Hazel"][at % 7]} Ltd`,
    2011 + 137 * at,
    2000 + (at % 11),
    ["cash", "loan"][at % 2],
    ["open", "closed", "late", "void"][(at >> 1) % 4],
  ]);
  const { recipe } = await open([[to, from, weightColumn, "Year", "Method", "Status"], ...rows].join("\n"));
  expect(recipe.sources[0].model.edges).toMatchObject([{ from, to, weightColumn, directed: true }]);
});

test("a pair has its own edges each way, over the view's rows", async () => {
  const engine = await open("Source,Target,Amount,Year\nA,B,$5,2001\nA,B,$7,2002\nB,A,$1,2002\nB,C,$2,2002");
  const [source, target] = ["A", "B"].map((label) => `${engine.summary.types[0].name}:${label}`);
  const directIn = async (view) => (await engine.ask("link", { source, target, limit: 5 }, view)).direct;
  expect(await directIn()).toMatchObject({
    rows: 3,
    ways: [
      { ends: [{ label: "A" }, { label: "B" }], weight: "Amount: $12", rows: 2 },
      { ends: [{ label: "B" }, { label: "A" }], weight: "Amount: $1", rows: 1 },
    ],
  });
  expect(await directIn({ years: [[2001, 2001]] })).toMatchObject({ rows: 1, rowsLeftOut: 2 });
});
