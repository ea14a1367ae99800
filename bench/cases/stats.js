// The statistics of a road network, whose long paths let searches share little.
import { inTurns, runGraphloom } from "../processes.js";
import { report } from "../support.js";

export default function (data) {
  const path = data("networks/luxembourg-roads/luxembourg.mtx");
  const [measured, built] = inTurns(1, ...["stats", "info"].map((command) => () => runGraphloom(command, path)));
  report("Luxembourg's roads, stats", measured, "graphloom info", built);
}
