import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { keywordGraph } from "../../../src/core/graph/keywords";
import { DocumentCollector } from "../../../src/core/text/keywords/collector";
import { KeywordMatcher } from "../../../src/core/text/keywords/matcher";
import { fakeWorkers } from "../workers";

const KEYWORDS = ["Point Cloud", "point cloud", "the", "cloud", "graph", "neural graph"];
const PADDING = "x ".repeat(2 ** 16);

async function graphOf(documents, workers) {
  const matcher = new KeywordMatcher(KEYWORDS);
  const collector = new DocumentCollector(matcher, workers);
  for (let at = 0; at < documents; at++) {
    collector.add(`${PADDING}${KEYWORDS[at % 5]}. ${KEYWORDS[(at * at) % 6]}`);
    if (at % 4 === 0) await turn();
  }
  await collector.finish();
  const { labels, evidence } = keywordGraph(collector.batches, matcher.labels, "Keyword");
  return { labels, ...evidence.rowNodes };
}

test("the graph is the same whatever the number of workers, and if they die", async () => {
  const alone = await graphOf(90);
  expect(alone.starts).toHaveLength(91);
  for (const workers of [fakeWorkers(2), fakeWorkers(16), fakeWorkers(3, { diesAfter: 2 })]) {
    expect(await graphOf(90, workers)).toEqual(alone);
    expect(workers.answers).toBeGreaterThan(2);
    expect(workers.running).toBe(0);
  }
});

test("a small text starts no worker", async () => {
  await graphOf(20, { cores: 8, start: () => expect.unreachable() });
});
