import { expect, test } from "vitest";
import { open } from "../support";

test("PageRank is GraphFrames'", async () => {
  const ranked = await (await open("Source,Target\n1,2\n2,3\n3,1\n1,4\n")).list("nodes", { rank: "pagerank" });
  expect(ranked.map(({ label, rank }) => `${label} ${rank.toFixed(7)}`)).toEqual([
    "1 1.2403312",
    "3 1.0522352",
    "2 0.8537168",
    "4 0.8537168",
  ]);
});

test("topics are the components of a readable size, with their three strongest edges", async () => {
  const graph = await open("Source,Target,Weight\na,b,9\nb,c,8\nc,d,7\nd,a,6\nw,x,5\nx,y,5\ny,z,5\nd,w,1\np,q,9\n");
  expect(await graph.list("components")).toEqual([
    { size: 8, components: 1 },
    { size: 2, components: 1 },
  ]);
  expect(await graph.ask("weightForTopics")).toBe(5);
  const found = await graph.list("topics", {}, { minWeight: 5 });
  expect(found.map(({ topic, size, source, target }) => `${topic} ${size} ${source}${target}`)).toEqual([
    "1 4 ab",
    "1 4 bc",
    "1 4 cd",
    "2 4 wx",
    "2 4 xy",
    "2 4 yz",
  ]);
  expect(await graph.labels(undefined, { minWeight: 5, topic: "Node:y" })).toEqual(["w", "x", "y", "z"]);
});
