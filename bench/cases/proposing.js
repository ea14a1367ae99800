// What proposing adds: a file opened alone, beside the same file with the recipe that was proposed for it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inTurns, runGraphloom } from "../processes.js";
import { agree, artworksIn, report } from "../support.js";

export default function (data, scratch) {
  const [path, recipe] = [artworksIn(data, scratch), join(scratch, "works.recipe.json")];
  writeFileSync(recipe, runGraphloom("recipe", path).stdout);
  const ways = [[path], [path, "--recipe", recipe]].map((args) => () => runGraphloom("info", ...args));
  const [proposed, given] = inTurns(21, ...ways);
  report("File to graph, with proposals", proposed, "with its recipe given", given);
  const [own, other] = ways.map((run) => run().stdout);
  agree("The two graphs", own === other ? [] : [own, other]);
}
