import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { folderWith } from "./folder";
import { answer, graphloom, PAINTINGS } from "./run";

test("a PNG has the size asked for, with its nodes and its words drawn", () => {
  const path = join(folderWith(), "figure.png");
  graphloom(["export", PAINTINGS, "--around", "Piet Mondrian", "--colours", "--size", "1200", "-o", path]);
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  expect(Math.max(width, height)).toBe(1200);
  const pixels = new Uint32Array(new Uint8Array(data).buffer);
  const pixelsOf = (colour) => {
    const wanted = Buffer.from(`${colour}ff`, "hex").readUint32LE();
    return pixels.filter((pixel) => pixel === wanted).length;
  };
  // An artist, the word blue, and the ink of the title.
  for (const colour of ["c4561a", "2456c9", "1d1c1a"]) expect(pixelsOf(colour)).toBeGreaterThan(200);
  expect(graphloom(["export", PAINTINGS, "--size", "8001", "-o", path])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("8000"),
  });
});

test("a Parquet folder replaces an earlier export, but never other files", () => {
  const folder = folderWith({ "mine.parquet/edges/notes.txt": "keep" });
  const [path, mine] = [join(folder, "graph.parquet"), join(folder, "mine.parquet")];
  for (const years of ["1900-1950", "1909"]) graphloom(["export", PAINTINGS, "--years", years, "-o", path]);
  expect(answer(["edges", path])).toEqual(answer(["edges", PAINTINGS, "--years", "1909"]));
  expect(graphloom(["export", PAINTINGS, "-o", mine])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("notes.txt"),
  });
  expect(existsSync(join(mine, "edges/notes.txt"))).toBe(true);
});

test("an unknown extension is told every known one", () => {
  expect(graphloom(["export", PAINTINGS, "-o", "graph.tiff"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\.gexf.*\.html.*\.png or \.graphloom/),
  });
});

test("an export never replaces its own input", () => {
  const cwd = folderWith({ "mine.csv": "Source,Target\na,b\n" });
  expect(graphloom(["export", "mine.csv", "-o", "./mine.csv"], { cwd })).toMatchObject({ status: 1 });
  expect(readFileSync(join(cwd, "mine.csv"), "utf8")).toBe("Source,Target\na,b\n");
});
