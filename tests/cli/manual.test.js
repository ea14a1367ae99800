import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "./folder";
import { answer, COMMAND } from "./run";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
/** Public files that the manual names, and the samples that stand in for them. */
const POINTERS = { "Artworks.csv": "paintings.csv", "arxiv-metadata-oai-snapshot.json": "abstracts.jsonl" };

function samplesFolder() {
  const folder = folderWith();
  for (const place of [".", "public/samples"]) cpSync("public/samples", join(folder, place), { recursive: true });
  for (const [name, sample] of Object.entries(POINTERS)) copyFileSync(join(folder, sample), join(folder, name));
  return folder;
}

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const blocks = (language) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm")), ([, code]) => code);
  const commands = blocks("sh").flatMap((code) => code.replaceAll("\\\n", "").match(/^graphloom .*/gm) ?? []);

  if (commands.length > 0) {
    test("has commands that run, and find something", () => {
      const cwd = samplesFolder();
      for (const command of commands) {
        const line = command.replace("graphloom", `"${process.execPath}" "${COMMAND}"`);
        const { status, stdout, stderr } = spawnSync(line, { shell: true, cwd, encoding: "utf8" });
        expect(status, `${command}\n${stderr}`).toBe(0);
        const [, output] = / -o (\S+)/.exec(command) ?? [];
        expect(output ? existsSync(join(cwd, output)) : stdout.trim().includes("\n"), command).toBe(true);
      }
    });
  }

  test.each(blocks("json"))("has a recipe that gives a graph", (recipe) => {
    const path = join(samplesFolder(), "example.recipe.json");
    writeFileSync(path, recipe);
    expect(answer(["info", path])[0].edges).toBeGreaterThan(0);
  });

  test("links only to files that exist", () => {
    const targets = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, path]) => join(dirname(page), path));
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });
});
