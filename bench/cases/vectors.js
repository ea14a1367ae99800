import { readdirSync } from "node:fs";
import { join } from "node:path";
import { runGraphloom, runPeer } from "../processes.js";
import { report } from "../support.js";

export default function (data, scratch) {
  const texts = readdirSync(data("text"))
    .filter((name) => /\.txt(\.gz)?$/.test(name))
    .map((name) => data(`text/${name}`));
  const ours = runGraphloom("export", ...texts, "-o", join(scratch, "ours.vec"));
  const { result } = runPeer("vectors.py", join(scratch, "ours.vec"), data("text/wordsim353.tsv"), ...texts);
  report(
    "Text to vectors and graph, whole process",
    { ms: ours.ms },
    `gensim ${result.version}, reading and training only`,
    { ms: result.ms },
  );
  console.log(
    `  WordSimilarity-353, Spearman: ${result.ours.spearman.toFixed(3)} (${result.ours.words} words); gensim: ${result.theirs.spearman.toFixed(3)} (${result.theirs.words} words)`,
  );
}
