import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { keywordGraph } from "../../../src/core/graph/keywords";
import { DocumentCollector } from "../../../src/core/text/keywords/collector";
import { KeywordMatcher } from "../../../src/core/text/keywords/matcher";
import { crewOf } from "../crew";

const KEYWORDS = ["Point Cloud", "point cloud", "the", "cloud", "graph", "neural graph"];
const PADDING = "x ".repeat(2 ** 16);

async function graphOf(documents, crew) {
  const matcher = new KeywordMatcher(KEYWORDS);
  const collector = new DocumentCollector(matcher, crew);
  for (let at = 0; at < documents; at++) {
    collector.add(`${PADDING}${KEYWORDS[at % 5]}. ${KEYWORDS[(at * at) % 6]}`);
    if (at % 4 === 0) await turn();
  }
  await collector.finish();
  const { labels, evidence } = keywordGraph(collector.batches, matcher.labels, "Keyword");
  return { labels, ...evidence.rowNodes };
}

test("the graph is the same whatever the number of helpers, and if they die", async () => {
  const alone = await graphOf(90);
  expect(alone.starts).toHaveLength(91);
  for (const crew of [crewOf(2), crewOf(16), crewOf(3, { diesAfter: 2 })]) {
    expect(await graphOf(90, crew)).toEqual(alone);
    expect(crew.answers).toBeGreaterThan(2);
    expect(crew.running).toBe(0);
  }
});

test("a small text starts no helper", async () => {
  await graphOf(20, { cores: 8, start: () => expect.unreachable() });
});
