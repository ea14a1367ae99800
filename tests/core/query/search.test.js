import { expect, test } from "vitest";
import { open } from "../support";

test("a node is found by its id, after a node of that very label", async () => {
  const graph = await open({
    "nodes.csv": "Id,Label\nJFK,Kennedy Airport\nLHR,Heathrow\nX1,JFK Library\nX2,LHR\n",
    "edges.csv": "Source,Target\nJFK,LHR\nX1,LHR\nX1,X2\n",
  });
  const found = async (text) => (await graph.ask("search", { text, limit: 9 })).map(({ label, id }) => [label, id]);
  expect(await found("jfk")).toEqual([
    ["Kennedy Airport", "JFK"],
    ["JFK Library", undefined],
  ]);
  expect(await found("LHR")).toEqual([
    ["LHR", undefined],
    ["Heathrow", "LHR"],
  ]);
  expect(await graph.list("related", { to: "JFK" })).toEqual([{ label: "Heathrow", weight: 1 }]);
});
