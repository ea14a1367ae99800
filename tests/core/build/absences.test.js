import { expect, test } from "vitest";
import { open } from "../support";

const FILES = { "a.csv": "source,target\nAda,Bo\nBo,Cy\nCy,Ada\n" };

async function reopened(change) {
  const { recipe, summary } = await open(FILES);
  const type = summary.types[0].name;
  const stored = { ...recipe, ...change(recipe, (label) => `${type}:${label}`, type) };
  const graph = await open({ ...FILES, "a.recipe.json": JSON.stringify(stored) });
  expect(graph.recipe).toMatchObject(JSON.parse(JSON.stringify(stored)));
  return graph.notices.filter((notice) => notice.includes("no longer")).map((notice) => notice.split(", which")[0]);
}

test("pins, notes and other choices of nodes that have gone are reported and kept", async () => {
  const notices = await reopened(({ view, style }, key) => ({
    corrections: [{ do: "rename", node: key("Bo"), to: "Bob" }],
    view: {
      ...view,
      around: [key("Ada"), key("Di")],
      hidden: [key("Ed"), `${key("All")}#group`],
      pinned: ["Bob", "Flo"].map((label) => ({ node: key(label), x: 0, y: 0 })),
    },
    style: { ...style, pinnedNotes: [key("Gus")], unlabelled: [key("Cy"), key("Hal")] },
    snapshots: [{ name: "First", style, view: { ...view, picked: [key("Ida")] } }],
  }));
  expect(notices).toEqual([
    "A filter no longer applies to Di",
    "Pinning no longer applies to Flo",
    "Hiding no longer applies to Ed",
    "A pinned note no longer applies to Gus",
    "A choice of labels no longer applies to Hal",
    "A choice in the snapshot “First” no longer applies to Ida",
  ]);
});

test("a decision on a name that has gone is reported, unless its whole source has", async () => {
  const notices = await reopened((_recipe, _key, type) => {
    const same = (label, source = "a") => ({
      a: { source: "a", type, label: "Ada" },
      b: { source, type, label },
      same: true,
    });
    return { merge: { decisions: [same("Bo"), same("Di"), same("Ed", "other")] } };
  });
  expect(notices).toEqual(["The decision that Ada is Di no longer applies to Di"]);
});
