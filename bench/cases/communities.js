// Our Leiden's modularity, beside igraph's.
import { runGraphloom, runPeer } from "../processes.js";

const LEAST_SHARE = 0.995;

export default function (data) {
  for (const name of ["lastfm-asia", "facebook-pages"]) {
    const path = data(`networks/${name}/edges.csv`);
    const [{ modularity }] = JSON.parse(runGraphloom("stats", path, "--json").stdout);
    const theirs = runPeer("communities.py", path).result;
    console.log(`  Modularity of ${name}: ${modularity.toFixed(4)}; igraph: ${theirs.toFixed(4)}`);
    if (modularity < LEAST_SHARE * theirs) throw new Error("The modularity falls short of igraph's.");
  }
}
