// The same work on one core and on all of them. It needs Linux's taskset.
import { availableParallelism } from "node:os";
import { inTurns, runGraphloom, runOnOneCore } from "../processes.js";
import { agree, report } from "../support.js";

export default function (data) {
  const network = data("networks/lastfm-asia/edges.csv");
  for (const [work, ...args] of [
    ["Exact betweenness of lastfm-asia", "nodes", network, "--with", "betweenness", "--exact"],
    ["The map of MoMA's artists", "map", data("moma/artworks-100k.csv.gz")],
  ]) {
    const [all, one] = inTurns(
      3,
      () => runGraphloom(...args),
      () => runOnOneCore(...args),
    );
    report(`${work}, on ${availableParallelism()} cores`, all, "on one", one);
    agree("The outputs", all.stdout === one.stdout ? [] : [work]);
  }
}
