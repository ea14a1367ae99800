// Exact betweenness, whole process.
import { inTurns, runGraphloom, runPeer } from "../processes.js";
import { agree, report } from "../support.js";

export default function (data) {
  const path = data("networks/lastfm-asia/edges.csv");
  const [ours, theirs] = inTurns(
    3,
    () => runGraphloom("nodes", path, "--with", "betweenness", "--exact", "--json"),
    () => runPeer("betweenness.py", path),
  );
  report("Exact betweenness of lastfm-asia", ours, "igraph", theirs);
  const isOff = ({ label, betweenness }) => !(Math.abs(betweenness - theirs.result[label]) < 1e-12);
  agree("All figures", JSON.parse(ours.stdout).filter(isOff));
}
