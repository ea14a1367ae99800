// PapaParse's row objects into graphology. With a third argument, it also writes the edges there.
import { readFileSync, writeFileSync } from "node:fs";
import { UndirectedGraph } from "graphology";
import Papa from "papaparse";

const [path, stopList, output] = process.argv.slice(2);
const stopWords = new Set(stopList.split(","));
const graph = new UndirectedGraph();
const join = (sources, targets) => {
  for (const source of sources)
    for (const target of targets) graph.updateEdge(source, target, ({ weight = 0 }) => ({ weight: weight + 1 }));
};

for (const row of Papa.parse(readFileSync(path, "utf8"), { header: true, skipEmptyLines: true }).data) {
  const artist = row.Artist.replace(/\s+/g, " ").trim();
  const artists = artist ? [`Artist:${artist}`] : [];
  const years = (row.Date.match(/\d{4}/) ?? []).map((year) => `Year:${year}`);
  const words = [...new Set(row.Title.toLowerCase().match(/\p{L}{3,}/gu))]
    .filter((word) => !stopWords.has(word))
    .map((word) => `Word:${word}`);
  join(artists, years);
  join(artists, words);
  join(words, years);
}

if (output)
  writeFileSync(
    output,
    JSON.stringify(graph.mapEdges((_, { weight }, ...ends) => [...ends.slice(0, 2).sort(), weight])),
  );
console.log(JSON.stringify({ edges: graph.size }));
