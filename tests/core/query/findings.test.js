// Each finding is checked against rows whose answer is known, and against rows that bear none.
import { describe, expect, test } from "vitest";
import { open } from "../support";

const upTo = (count) => [...Array(count).keys()];
const csv = (header, rows) => [header, ...rows].join("\n");
const clique = (name, size) => upTo(size).flatMap((a) => upTo(a).map((b) => `${name}${a},${name}${b}`));
const ofKind = (findings, kind) => findings.find((finding) => finding.kind === kind);

describe("groups", () => {
  const BRIDGES = ["a0,b1", "a0,b2", "a0,c1"];
  const TEAMS = csv("Source,Target", [...clique("a", 8), ...clique("b", 7), ...clique("c", 6), ...BRIDGES]);

  test("are told largest first, with the node that joins them", async () => {
    const [groups, joiner] = await (await open(TEAMS)).ask("findings");
    expect(groups.largest.map(({ hub, keys }) => `${hub[0]} ${keys.length}`)).toEqual(["a 8", "b 7", "c 6"]);
    expect(joiner).toMatchObject({ node: { label: "a0" }, neighbours: 10, outside: 3, reached: 2 });
  });

  test("leave out what is hidden", async () => {
    const graph = await open(TEAMS);
    const { key } = ofKind(await graph.ask("findings"), "joiner").node;
    const findings = await graph.ask("findings", {}, { hidden: [key] });
    expect(findings.map(({ largest }) => largest.map(({ keys }) => keys.length))).toEqual([[7, 7, 6]]);
  });

  test("are not made up where everyone knows everyone", async () => {
    expect(await (await open(csv("Source,Target", clique("a", 12)))).ask("findings")).toEqual([]);
  });
});

describe("letters", () => {
  // Ann writes in the first ten years and Eve in the last ten. Bob writes throughout, and four times with no date.
  const rows = upTo(20).flatMap((at) => [
    `${at < 10 ? "Ann Ash" : "Eve Elm"},Ida Ivy,${1600 + at}-03-02,Latin`,
    `${at < 10 ? "Ann Ash" : "Eve Elm"},Ida Ivy,${1600 + at}-05-02,French`,
    `Bob Box,Ida Ivy,${1600 + at}-07-02,Dutch`,
  ]);
  const letters = () =>
    open({
      "letters.csv": csv("Sender,Recipient,Date,Language", [...rows, ...Array(4).fill("Bob Box,Ida Ivy,,Dutch")]),
    });

  test("rise and fall between the halves of the rows", async () => {
    const findings = await (await letters()).ask("findings");
    expect(ofKind(findings, "fall").node.label).toBe("Ann Ash");
    expect(ofKind(findings, "rise")).toMatchObject({
      node: { label: "Eve Elm" },
      noun: "letters",
      sides: [
        { period: [1600, 1609], count: 0, of: 30 },
        { period: [1610, 1619], count: 20, of: 30 },
      ],
    });
  });

  test("leave a period open where a stray date would name it", async () => {
    const stray = csv("Sender,Recipient,Date,Language", [...rows, "Bob Box,Ida Ivy,1066-01-05,Dutch"]);
    const [first, second] = ofKind(await (await open({ "letters.csv": stray })).ask("findings"), "rise").sides;
    expect(first).toMatchObject({ period: [null, 1609], of: 31 });
    expect(second).toMatchObject({ period: [1610, 1619], of: 30 });
  });

  test("have a relation that says what they are", async () => {
    const graph = await letters();
    const { relations } = await graph.ask("relations", { by: "edges", limit: 5 });
    expect(relations).toMatchObject([{ relation: "wrote to", edges: 3 }]);
  });

  test("are counted in the filtered view alone", async () => {
    const graph = await letters();
    const among = (...values) => graph.ask("findings", {}, { only: [{ column: "Language", values }] });
    const findings = await among("Latin", "Dutch");
    expect(ofKind(findings, "rise").sides[1]).toMatchObject({ count: 10, of: 20 });
    expect(ofKind(findings, "empty cells")).toMatchObject({ isDate: true, count: 4, of: 44 });
    expect(await graph.ask("findings", {}, { years: [[1600, 1609]] })).toEqual([]);
    const aroundBob = await graph.ask("findings", {}, { around: ["Person:Bob Box"] });
    expect(aroundBob).toMatchObject([{ kind: "empty cells", count: 4, of: 24 }]);
  });
});

test("a change that chance would give is no finding", async () => {
  let seed = 7;
  const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const rows = upTo(2000).map(() => `Writer ${random(100)},Writer ${random(100)},${1700 + random(40)}`);
  expect(await (await open(csv("Sender,Recipient,Year", rows))).ask("findings")).toEqual([]);
});

test("a table of people tells who has no edge, and what is not known of them", async () => {
  const graph = await open({
    "edges.csv": csv("Source,Target", clique("p", 5)),
    "nodes.csv": csv(
      "Id,Label,parishId,Faith",
      upTo(6).map((at) => `p${at},Name ${at},${["11,Quaker", "12,Baptist", ","][at % 3]}`),
    ),
  });
  expect(await graph.ask("findings")).toMatchObject([
    { kind: "loners", keys: [expect.stringContaining("Name 5")], of: 6 },
    { kind: "no value", attribute: "Faith", count: 2, of: 6 },
  ]);
});

test("a family has a longest line, unless someone is their own ancestor", async () => {
  const line = ["Ann,Bob", "Bob,Cy", "Cy,Dee", "Eve,Dee", "Ann,Fay"];
  const findings = async (pairs) =>
    (
      await open(csv("Source,Target,Relation", pairs.map((pair) => `${pair},parent of`).concat("Cy,Eve,spouse of")))
    ).ask("findings");
  expect(await findings(line)).toMatchObject([{ generations: 4, founder: { label: "Ann" }, heir: { label: "Dee" } }]);
  expect(await findings([...line, "Dee,Ann"])).toEqual([]);
});
