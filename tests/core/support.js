import { readFileSync } from "node:fs";
import fc from "fast-check";
import { edgesOf, nodesOf } from "../../src/core/model/scene";
import { Folder, openEngine, readTables } from "../../src/core/engine";

fc.configureGlobal({ seed: 20_260_101, numRuns: 60 });

export const PAINTINGS = readFileSync("public/samples/paintings.csv", "utf8");

/** A file in memory, handed over in chunks of the given sizes, in turn. */
export function fileOf(name, content, sizes = [2 ** 16]) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return {
    name,
    size: bytes.length,
    async *open() {
      for (let at = 0, turn = 0; at < bytes.length; turn++) yield bytes.slice(at, (at += sizes[turn % sizes.length]));
    },
  };
}

/** Files from `{ name: content }`, or one CSV file from its text. */
const filesOf = (given) =>
  Array.isArray(given)
    ? given
    : Object.entries(typeof given === "string" ? { "test.csv": given } : given).map(([name, content]) =>
        fileOf(name, content),
      );

async function objectsOf({ columns, batches }) {
  const rows = [];
  for await (const batch of batches) rows.push(...batch);
  return rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
}

export async function read(given, settings) {
  const { report, notices } = await readTables({ files: filesOf(given), settings });
  return { rows: await objectsOf(report), notices: notices.join("\n") };
}

export const rowsOf = async (given, settings) => (await read(given, settings)).rows;

async function bytesOf(pieces) {
  const all = [];
  for await (const piece of pieces) all.push(Buffer.from(piece));
  return Buffer.concat(all);
}

/** An engine, with its answers about the recipe's own view as plain objects. */
export async function open(given, request = {}) {
  const engine = await openEngine({ ...request, files: filesOf(given) });
  const { recipe } = engine.summary;
  const focus = (view) => ({ style: recipe.style, view: { ...recipe.view, ...view } });
  const list = async (name, options, view) => objectsOf(await engine.report(name, focus(view), options ?? {}));
  const write = (format, request, view) =>
    engine.write(focus(view), { format, title: "Test", scope: "view", ...request });
  return {
    ...engine,
    recipe,
    list,
    ask: (question, options, view) => engine.ask(question, focus(view), options ?? {}),
    askWithFocus: engine.ask,
    askWithStyle: (question, style) =>
      engine.ask(question, { view: recipe.view, style: { ...recipe.style, ...style } }),
    /** The scene, with an object for each of its nodes and edges. */
    async picture(view, style) {
      const scene = await engine.ask("scene", { ...focus(view), style: { ...recipe.style, ...style } }, {});
      return {
        ...scene,
        ...scene.legend,
        ...scene.counts,
        ...scene.free,
        scene,
        nodes: nodesOf(scene),
        edges: edgesOf(scene),
      };
    },
    text: async (...asked) => (await bytesOf(await write(...asked))).toString(),
    /** An export as files to open again. */
    async files(format) {
      const output = await write(format);
      const named =
        output instanceof Folder ? output.files.map(([path, pieces]) => [`/${path}`, pieces]) : [["", output]];
      return Object.fromEntries(
        await Promise.all(named.map(async ([path, pieces]) => [`back.${format}${path}`, await bytesOf(pieces)])),
      );
    },
    /** Each edge as "source-target weight". */
    edges: async (view) =>
      (await list("edges", {}, view)).map(({ source, target, weight }) => `${source}-${target} ${weight}`),
    labels: async (of, view) => (await list("nodes", { of }, view)).map(({ label }) => label).sort(),
  };
}

export const csvOf = (rows, separator = ",", newline = "\n") =>
  rows
    .map((row) =>
      row.map((cell) => (/[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(separator),
    )
    .join(newline) + newline;

export const ODD_EDGES = csvOf([
  ["Source", "Target", "Weight", "Type"],
  ['a "b"', "c\\", "2", "Directed"],
  ["<img src=x>", "R &amp; D \\n", "0", "Undirected"],
  ["node", "東京 🎨", "-1.5", "Directed"],
  ["node", "node", "1e-9", "Directed"],
]);

/** Text in a code page, by running its decoder backward. */
export function encodeAs(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding.startsWith("utf-16")) {
    const bytes = Buffer.from(`\ufeff${text}`, "utf16le");
    return encoding === "utf-16be" ? bytes.swap16() : bytes;
  }
  const alphabet = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from([...text].map((character) => alphabet.indexOf(character)));
}

/** Some of the tables in `tests/fixtures/tables`, as files to open. */
export const tables = (...names) =>
  Object.fromEntries(names.map((name) => [`${name}.csv`, readFileSync(`tests/fixtures/tables/${name}.csv`, "utf8")]));
