import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { examples, install, pack, run, scratch, tool } from "./consumer";

const folder = scratch();
afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
const packed = pack(folder);

const MISTAKES = `import { open } from "graphloom";
import { mount } from "graphloom/embed";
export async function mistakes(element: Element) {
  const graph = await open("paintings.csv");
  // @ts-expect-error a misspelt option
  await graph.links({ of: "Artist", limt: 5 });
  // @ts-expect-error a missing option
  await graph.links();
  // @ts-expect-error a column that is not there
  (await graph.nodes())[0].lable;
  // @ts-expect-error a misspelt filter
  mount(element, graph, { view: { arund: [] } });
}`;

function repository() {
  const path = join(folder, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(each))) cpSync(file, join(path, file));
  for (const args of [
    ["init"],
    ["add", "-A"],
    ["-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "All"],
  ])
    run(path, "git", ...args);
  return `git+file://${path}`;
}

test.each([
  ["a packed package", () => packed],
  ["a git URL", repository],
])(
  "from %s, the manual's script compiles strictly and runs",
  (name, addressOf) => {
    const project = join(folder, name.replaceAll(" ", "-"));
    mkdirSync(project);
    install(project, addressOf());
    writeFileSync(join(project, "script.ts"), examples("ts").join("\n"));
    writeFileSync(join(project, "mistakes.ts"), MISTAKES);
    run(project, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "script.ts", "mistakes.ts");
    expect(run(project, process.execPath, "script.js")).toMatch(/Georges Braque[^]*<svg[^]*no type "Artsit"/);
  },
  600_000,
);

test("publint and attw find no fault", () => {
  expect(run(folder, tool("publint"), "--strict", packed)).toContain("All good");
  run(folder, tool("attw"), packed, "--profile", "esm-only");
});
