import { zipSync } from "fflate";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { readProject, writeProject } from "../../../src/core/engine";
import { fileOf, open } from "../support";

const png = PNG.sync.write(new PNG({ width: 4, height: 2 }));
const tableOf = (imageOf) =>
  `Title,Artist,Image\n${["Dawn", "Noon", "Dusk", "Night"].map((title, at) => `${title},${at < 3 ? "Ada" : "Bo"},${imageOf(title)}`).join("\n")}\n`;
const model = {
  nodes: ["Title", "Artist"].map((column) => ({ column, type: column })),
  edges: [{ from: "Title", to: "Artist", relation: "by", directed: false }],
};

async function opened(files) {
  const { recipe } = await open(files);
  return open(files, { recipe: { ...recipe, sources: [{ ...recipe.sources[0], steps: [], model }] } });
}

async function figureOf(engine) {
  const warnings = [];
  const svg = await engine.text("svg", { onWarning: (warning) => warnings.push(warning) });
  return { svg, count: svg.split("<image ").length - 1, warnings: warnings.join("\n") };
}

const files = {
  "works.csv": Buffer.from(tableOf((title) => `scans\\${title}.PNG`)),
  "dawn.png": png,
  "noon.png": png,
  "dusk.png": Buffer.from("no image"),
};

test.each([
  ["loose", files],
  ["zipped", { "all.zip": zipSync(files) }],
])("%s images go into a figure, which says what is missing", async (_, given) => {
  const { svg, count, warnings } = await figureOf(await opened(given));
  expect(count).toBe(2);
  expect(svg).toContain("2 images are");
  expect(warnings).toMatch(/Dusk.*PNG and JPEG/);
  expect(warnings).toMatch(/Night.*Give the image files/);
});

test.each([
  ["loose", files],
  ["zipped", { "works.csv": files["works.csv"], "scans.zip": zipSync({ "dawn.png": png, "noon.png": png }) }],
])("a project keeps its %s images", async (_, given) => {
  const { recipe } = await opened(given);
  const all = Object.entries(given).map(([name, content]) => fileOf(name, content));
  const pieces = [];
  for await (const piece of writeProject({ recipe, files: all, trained: [] }).pieces) pieces.push(piece);
  const project = await readProject(fileOf("a.graphloom", Buffer.concat(pieces)));
  expect((await figureOf(await open(project.files, { recipe: project.recipe, bound: {} }))).count).toBe(2);
});

test("addresses make a gallery, and stay out of what is exported", async () => {
  const engine = await opened({ "works.csv": tableOf((title) => `https://images.invalid/${title}`) });
  const gallery = await engine.ask("gallery", { keys: ["Artist:Ada"], limit: 2 });
  expect(gallery).toMatchObject([{ key: "Title:Dawn", site: "https://images.invalid" }, { title: "Noon" }]);
  expect(await figureOf(engine)).toMatchObject({ count: 0, warnings: expect.stringContaining("4 images") });
  expect(await engine.text("html")).not.toContain("images.invalid");
});

test("where the works are no nodes, an artist shows one of them", async () => {
  const { recipe } = await open(files);
  const steps = [{ step: "words", from: "Title", as: "Word" }];
  const own = {
    nodes: ["Word", "Artist"].map((column) => ({ column, type: column })),
    edges: [{ from: "Word", to: "Artist", relation: "by", directed: false }],
  };
  const more = { ...files, "works.csv": `${files["works.csv"]}Dawn Noon Dusk,Bo,noon.png\nNight,Ada,dusk.png\n` };
  const engine = await open(more, { recipe: { ...recipe, sources: [{ ...recipe.sources[0], steps, model: own }] } });
  const { svg, count } = await figureOf(engine);
  expect(count).toBe(2);
  expect(svg).toContain("example");
});

test("works with images have their dates as written, and a figure names its types in the plural", async () => {
  const works =
    "Title,Artist,Date,Image\nDawn,Ada Roos,c. 1910,dawn.png\nDawn,Ada Roos,1912–13,noon.png\nDusk,Ada Roos,n.d.,\n";
  const engine = await open({ ...files, "works.csv": works }, { connect: ["Artist", "Title"] });
  const { nodes } = await engine.ask("scene");
  expect(nodes.text.toSorted()).toEqual(["Ada Roos", "Dawn\n1912–13", "Dawn\nc. 1910", "Dusk"]);
  expect(await engine.text("svg", {}, { types: ["Artist", "Work"] })).toContain("Only artists and works");
});
