// From a file of abstracts to a named map, whole process.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { inTurns, runGraphloom, runPeer } from "../processes.js";
import { report } from "../support.js";

const NEAREST = 10;
const SCORED = 2000;

const papersIn = (path) =>
  gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map((paper) => ({ ...paper, title: paper.title.replace(/\s+/g, " ").trim() }));

/** Neither program sees a paper's categories. */
function written(path, papers) {
  writeFileSync(path, papers.map(({ title, abstract }) => JSON.stringify({ title, abstract })).join("\n"));
  return path;
}

/** There are too few real abstracts, so each of the rest joins the halves of two. */
function madeUpTo(count, papers) {
  const half = ({ abstract }, side) => abstract.slice(...(side ? [abstract.length >> 1] : [0, abstract.length >> 1]));
  const made = papers.slice(0, Math.max(0, count - papers.length)).map((paper, at) => ({
    title: `${paper.title}, continued`,
    abstract: half(paper, 0) + half(papers.at(-1 - at), 1),
  }));
  return [...papers, ...made].slice(0, count);
}

/** The share of a paper's nearest on the map that have its first category. */
function classShare(points) {
  const scored = points.filter((_, at) => at % Math.ceil(points.length / SCORED) === 0);
  const alike = scored.flatMap((own) => {
    const distances = Float64Array.from(points, ({ x, y }) => (x - own.x) ** 2 + (y - own.y) ** 2);
    const reach = distances.toSorted()[NEAREST];
    return points.filter((other, at) => other !== own && distances[at] <= reach).map(({ kind }) => kind === own.kind);
  });
  return (alike.filter(Boolean).length / alike.length).toFixed(3);
}

const mapOf = (path) => runGraphloom("map", path, "--preset", "documents", "--json");

export default function (data, scratch) {
  const papers = papersIn(data("arxiv/abstracts-10k.jsonl.gz"));
  const path = written(join(scratch, "abstracts.jsonl"), papers);
  // The peer's first run compiles some of its code, and caches it.
  runPeer("documents.py", path);
  const [[ours], theirs] = [inTurns(3, () => mapOf(path)), runPeer("documents.py", path)];
  report("10,000 abstracts", ours, "scikit-learn's TF-IDF and SVD with umap-learn", theirs);

  const kinds = new Map(papers.map(({ title, categories }) => [title, categories.split(" ")[0]]));
  const [own, other] = [
    JSON.parse(ours.stdout).map(({ label, x, y }) => ({ x, y, kind: kinds.get(label) })),
    theirs.result.map(([x, y], at) => ({ x, y, kind: kinds.get(papers[at].title) })),
  ].map(classShare);
  console.log(`  The share of a paper's ten nearest that have its category: ${own}; the peer's: ${other}`);

  const more = madeUpTo(100_000, papersIn(data("arxiv/abstracts-75k.jsonl.gz")));
  report("100,000 abstracts", mapOf(written(join(scratch, "more.jsonl"), more)), "10,000", ours);
}
