// File to graph, each as a whole process.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eng as STOP_WORDS } from "stopword";
import { inTurns, runGraphloom, runPeer } from "../processes.js";
import { agree, artworksIn, report } from "../support.js";

const PEERS = { "build.js": "PapaParse into graphology", "build.py": "DuckDB" };

/** Our edges with only the steps that the peers have: an artist's cell is one name, and a year is four digits. */
function plainEdges(path, scratch) {
  const recipe = JSON.parse(runGraphloom("recipe", path).stdout);
  recipe.sources[0].read = { repairMojibake: false };
  recipe.sources[0].steps = [
    { step: "extract", from: "Date", as: "Year", pattern: "^.*?(\\d{4})" },
    { step: "words", from: "Title", as: "Word", languages: [], stopWords: STOP_WORDS },
  ];
  const plain = join(scratch, "plain.recipe.json");
  writeFileSync(plain, JSON.stringify(recipe));
  return JSON.parse(runGraphloom("edges", plain, "--json").stdout).map((edge) =>
    [`${edge.sourceType}:${edge.source}`, `${edge.targetType}:${edge.target}`, edge.weight].join("\t"),
  );
}

export default function (data, scratch) {
  const [packed, path, output] = [
    artworksIn(data, scratch),
    join(scratch, "composed.csv"),
    join(scratch, "edges.json"),
  ];
  const [ours, ...theirs] = inTurns(
    31,
    () => runGraphloom("info", packed),
    ...Object.keys(PEERS).map((script) => () => runPeer(script, packed, STOP_WORDS.join())),
  );
  Object.values(PEERS).forEach((name, at) => report("File to graph", ours, name, theirs[at]));
  report("File to graph", ours, "DuckDB's query alone", theirs[1].result);

  // Composing accents and dropping invisible marks cannot be turned off, so it is done for the peers beforehand.
  writeFileSync(
    path,
    readFileSync(packed, "utf8")
      .replace(/[\u200b\ufeff]/g, "")
      .replaceAll("İ", "I")
      .normalize(),
  );
  const expected = new Set(plainEdges(path, scratch));
  for (const [script, name] of Object.entries(PEERS)) {
    runPeer(script, path, STOP_WORDS.join(), output);
    const found = new Set(JSON.parse(readFileSync(output, "utf8")).map((edge) => edge.join("\t")));
    const differing = [...expected, ...found].filter((edge) => expected.has(edge) !== found.has(edge));
    agree(`Our ${expected.size} weighted edges and those of ${name}`, differing);
  }
}
