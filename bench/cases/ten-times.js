// Ten times the rows, by ten times the artists.
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { openIn, withPage } from "../browser.js";
import { inTurns, runGraphloom } from "../processes.js";
import { artworksIn, report } from "../support.js";

const FIRST_NAMES = ["Ada", "Ben", "Cleo", "Dag", "Eve", "Finn", "Gia", "Hal", "Ida"];

export default async function (data, scratch) {
  const [one, ten] = [artworksIn(data, scratch), join(scratch, "ten-times.csv")];
  const text = readFileSync(one, "utf8");
  const { data: rows } = Papa.parse(text, { header: true, skipEmptyLines: true });
  appendFileSync(ten, text);
  for (const name of FIRST_NAMES) {
    const copy = rows.map((row) => ({ ...row, Artist: row.Artist.replace(/^(?=.)|(?<=, )(?=\S+ \S)/g, `${name} `) }));
    appendFileSync(ten, `${Papa.unparse(copy, { header: false, newline: "\n" })}\n`);
  }
  const [large, small] = inTurns(3, ...[ten, one].map((path) => () => runGraphloom("info", path)));
  report("Ten times the rows", large, "one time", small);
  for (const path of [one, ten]) {
    const [{ rows: count, edges }] = JSON.parse(runGraphloom("info", path, "--json").stdout);
    const artists = JSON.parse(runGraphloom("nodes", path, "--of", "Artist", "--json").stdout).length;
    console.log(`  ${count} rows, ${artists} artists, ${edges} edges`);
  }
  await withPage(async (page) =>
    report("To the first picture in Chromium", await openIn(page, [ten]), "the command", large),
  );
}
