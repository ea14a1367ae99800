import { describe, expect, test } from "vitest";
import { parseRecipe } from "../../../src/core/engine";
import { withJoins } from "../../../src/core/model/joined-values";
import { open } from "../support.js";

const model = (from, to, more) => ({
  nodes: [
    { column: from, type: from, ...more },
    { column: to, type: to },
  ],
  edges: [{ from, to, relation: "gave", directed: true }],
});

const recipeOf = (own, more) => ({
  version: 3,
  sources: [{ files: ["test.csv"], read: {}, steps: [], model: own }],
  style: { types: [] },
  view: {},
  ...more,
});

const openWith = (text, own, more) => open(text, { recipe: parseRecipe("test.json", recipeOf(own, more)) });

describe("names that look alike", () => {
  const GIFTS =
    "Donor,Fund\nAda,RIVER FUND\nBen,RIVER FUND\nCy,River Fund\nDee,RIVER-FUND\nAda,Harbour Society\nBen,Harbour Societys\n";
  const settled = async (how, decisions = []) => {
    const before = await openWith(GIFTS, model("Donor", "Fund"), { merge: { decisions } });
    const answer = await before.ask("settling", { how });
    const merge = { decisions: [...decisions, ...answer.decisions] };
    return { ...answer, after: await openWith(GIFTS, model("Donor", "Fund"), { merge }) };
  };

  test("only equal spellings are sure, and the one that is not in capitals names the node", async () => {
    const { after, keys } = await settled("sure");
    expect(await after.labels("Fund")).toEqual(["Harbour Society", "Harbour Societys", "River Fund"]);
    expect(keys).toContainEqual(["Fund:RIVER FUND", "Fund:River Fund"]);
    expect(await after.ask("review", { joined: false, limit: 9 })).toMatchObject({ total: 1, sure: [] });
  });

  test("accepting all does not join a rejected pair through a third name", async () => {
    const ref = (label) => ({ source: "test", type: "Fund", label });
    const { after } = await settled("accept", [{ a: ref("RIVER FUND"), b: ref("RIVER-FUND"), same: false }]);
    expect(await after.labels("Fund")).toEqual(["Harbour Society", "RIVER-FUND", "River Fund"]);
  });

  test("nodes that have ids of their own are not announced", async () => {
    const text = "Donor,Id,Fund\nAda Lind,1,Oak\nADA LIND,2,Elm\n";
    expect(await (await openWith(text, model("Donor", "Fund"))).ask("alikeNames")).toMatchObject({ sure: 1 });
    expect(await (await openWith(text, model("Donor", "Fund", { idColumn: "Id" }))).ask("alikeNames")).toBeNull();
  });
});

describe("joined values", () => {
  const WORKS = "Artist,Gender,Medium\nAda,(Female),oil\nBen,(Male),Oils\nCy,(female),ink\nDee,(F),oil\n";
  const joinedValues = [
    { column: "Gender", values: ["female"], into: "F" },
    { column: "Gender", values: ["F"], into: "Female" },
    { column: "Medium", values: ["Oils"], into: "oil" },
  ];

  test("act on attributes, filters and nodes, each on the result of the last", async () => {
    const engine = await openWith(WORKS, model("Artist", "Medium"), { joinedValues });
    const women = ["Ada", "Cy", "Dee"];
    expect(await engine.labels("Artist", { having: [{ attribute: "Gender", values: ["Female"] }] })).toEqual(women);
    expect(await engine.labels("Artist", { only: [{ column: "Gender", values: ["(Female)"] }] })).toEqual(women);
    expect(await engine.labels("Medium")).toEqual(["ink", "oil"]);
  });

  test("act on an attribute that paired columns give", async () => {
    const text = "From,To,From faith,To faith\nAda,Ben,Quaker,quaker\n";
    const own = { ...model("From", "To"), nodes: ["From", "To"].map((column) => ({ column, type: "Person" })) };
    const engine = await openWith(text, own, {
      joinedValues: [{ column: "faith", values: ["quaker"], into: "Quaker" }],
    });
    expect((await engine.list("nodes", { with: ["faith"] })).map(({ faith }) => faith)).toEqual(["Quaker", "Quaker"]);
  });

  test("are followed by the filters of snapshots, and reported if their column has gone", async () => {
    const gone = [{ column: "Sex", values: ["f"], into: "F" }];
    const { recipe, notices } = await openWith(WORKS, model("Artist", "Medium"), { joinedValues: gone });
    expect(notices.join()).toContain("In Sex, read “f” as “F”. This no longer applies");
    const view = { ...recipe.view, having: [{ attribute: "Gender", values: ["female", "F"] }] };
    const { snapshots } = withJoins({ ...recipe, snapshots: [{ name: "Women", view, style: {} }] }, joinedValues);
    expect(snapshots[0].view.having[0].values).toEqual(["Female"]);
  });
});

describe("pictures that a file's other nodes would spoil", () => {
  test("a map's colours for a total are spread over the mapped nodes", async () => {
    const rows = Array.from(
      { length: 40 },
      (_, at) => `W${at},K${at % 10},${2010 + (at % 10)}\nW${at},K${(at + 1) % 10},${2010 + (at % 10)}`,
    );
    const old = Array.from({ length: 200 }, (_, at) => `Old${at},Rare${at},${1900 + (at % 50)}`);
    const engine = await openWith(["Work,Keyword,Year", ...rows, ...old].join("\n"), model("Work", "Keyword"));
    const map = { of: "Keyword", via: "Work", minNeighbours: 2 };
    const { scales } = await engine.picture({}, { layout: "map", map, colourBy: "mean(Year)" });
    expect(scales[0].entries.filter(({ drawn }) => drawn > 0)).toHaveLength(5);
  });

  test("money flows from a group of givers to those who receive it, and not to the giver's own team", async () => {
    const rows = ["Ada,Owls,Chess", "Ben,Elks,Chess", "Cy,Bees,Golf"].flatMap((owner) =>
      ["Oak", "Elm", "Oak", "Ash"].map((fund) => `${owner},${fund},5`),
    );
    // An owner with no league stays out of the groups.
    rows.push("Dee,Owls,,Oak,1", "Dee,Bees,,Elm,1", ...[..."FGHIJ"].map((name) => `${name},${name}s,Golf,Oak,1`));
    const own = {
      nodes: ["Owner", "Team", "Fund"].map((column) => ({ column, type: column })),
      edges: ["Team", "Fund"].map((to) => ({ from: "Owner", to, relation: to, weightColumn: "Amount" })),
    };
    const engine = await openWith(["Owner,Team,League,Fund,Amount", ...rows].join("\n"), own);
    const headings = async (view) =>
      (await engine.picture(view, { layout: "flows" })).scene.texts.slice(0, 2).map(({ text }) => text);
    expect(await headings({})).toEqual(["Owner", "Fund"]);
    expect(await headings({ groupBy: "League" })).toEqual(["League and Owner", "Fund"]);
  });
});
