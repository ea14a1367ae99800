import { inTurns, runGraphloom, runPeer } from "../processes.js";
import { report } from "../support.js";

const KEYWORD = "point cloud";

export default function (data) {
  const [documents, list] = [data("arxiv/abstracts-75k.jsonl.gz"), data("arxiv/keywords.csv")];
  const [ours] = inTurns(3, () => runGraphloom("info", documents, "--keywords", list));
  const theirs = runPeer("keywords.py", documents, list, KEYWORD);
  report("Documents to every keyword's strongest pairs", ours, "CountVectorizer and a SciPy product", theirs);

  const partners = JSON.parse(
    runGraphloom("related", documents, "--keywords", list, "--to", KEYWORD, "--set", "measure=count", "--json").stdout,
  );
  const differing = partners.filter(
    ({ label, weight }) =>
      theirs.result[
        label
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu)
          .join(" ")
      ] !== weight,
  );
  if (partners.length === 0 || differing.length > 0)
    throw new Error(`The pair counts differ: ${JSON.stringify(differing.slice(0, 5))}`);
  console.log(`  The counts of all ${partners.length} partners of "${KEYWORD}" agree.`);
}
