import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { UNIT, WIDTH } from "../../../src/core/text/documents/kernel";
import { nearestVectors } from "../../../src/core/text/documents/nearest";
import { seededRandom } from "../../../src/core/util/random";
import { csvOf, open } from "../support";

const AS_DOCUMENTS = { preset: "documents" };

const THEMES = {
  sea: ["sailing ship", "harbour", "anchor", "captain", "storm", "cargo", "mast", "voyage"],
  farm: ["wheat field", "plough", "barn", "harvest", "cattle", "orchard", "shepherd", "meadow"],
  music: ["string quartet", "violin", "concert", "melody", "conductor", "sonata", "choir", "rehearsal"],
};

/** Each document has its theme's phrase and some of its words, among words that all themes use. */
function pile(count) {
  const random = seededRandom(7);
  const one = (words) => words[Math.floor(random() * words.length)];
  const common = ["morning", "letter", "window", "friend", "winter", "money"];
  return Array.from({ length: count }, (_, at) => {
    const theme = Object.keys(THEMES)[at % 3];
    const [phrase, ...words] = THEMES[theme];
    const sentences = [1, 2, 3].map(() => `There was a ${one(words)} and a ${one(words)} in the ${one(common)}.`);
    return {
      Title: `Note ${at}`,
      Shelf: theme,
      Year: `${1900 + (at % 2)}`,
      Body: `The ${phrase}. ${sentences.join(" ")}`,
    };
  });
}

const tableOf = (rows) => csvOf([Object.keys(rows[0]), ...rows.map(Object.values)]);
const themeOf = (label) => Number(label.split(" ")[1]) % 3;

const small = await open(tableOf(pile(36)), AS_DOCUMENTS);

describe.each([
  ["every pair is compared", 36],
  ["the vectors are reduced", 900],
])("where %s", (_, count) => {
  test("documents are joined within their themes, and alike every time", async () => {
    const [first, second] = [
      await open(tableOf(pile(count)), AS_DOCUMENTS),
      await open(tableOf(pile(count)), AS_DOCUMENTS),
    ];
    const edges = await first.list("edges");
    expect(new Set(edges.flatMap(({ source, target }) => [source, target])).size).toBe(count);
    expect(edges.filter(({ source, target }) => themeOf(source) === themeOf(target)).length).toBeGreaterThan(
      0.95 * edges.length,
    );
    expect(edges.every(({ weight }) => weight > 0 && weight <= 1)).toBe(true);
    expect(await second.list("edges")).toEqual(edges);
  });
});

test("regions are named by the phrases that set them apart, not by another column", async () => {
  const names = (await small.list("communities")).map(({ name }) => name.split(" · ")[0]);
  expect(names.sort()).toEqual(["sailing ship", "string quartet", "wheat field"]);
});

test("likeness is the cosine of TF-IDF, with plurals folded", async () => {
  const graph = await open(
    { "a.txt": "Pears, pears and plums.", "b.txt": "A pear and a fig.", "c.txt": "The plum and the figs." },
    AS_DOCUMENTS,
  );
  const twice = 1 + Math.log(2);
  const { weight } = (await graph.list("edges")).find(({ source, target }) => source === "a.txt" && target === "b.txt");
  expect(weight).toBeCloseTo(twice / Math.hypot(twice, 1) / Math.SQRT2, 3);
});

test("the approximate search finds nearly all of the true nearest", () => {
  const [count, most, random] = [1500, 10, seededRandom(3)];
  const vectors = new Int16Array(count * WIDTH);
  for (let own = 0; own < count; own++) {
    const point = Array.from({ length: 12 }, () => random() - 0.5);
    vectors.set(
      point.map((value) => (UNIT * value) / Math.hypot(...point)),
      own * WIDTH,
    );
  }
  const { starts, items } = nearestVectors(vectors, most, () => {});
  const dot = (a, b) =>
    vectors.subarray(a * WIDTH, a * WIDTH + 12).reduce((sum, x, at) => sum + x * vectors[b * WIDTH + at], 0);
  let found = 0;
  for (let own = 0; own < 40; own++) {
    const least = Float64Array.from({ length: count }, (_, other) => dot(own, other)).sort()[count - 1 - most];
    found += new Set(
      items.subarray(starts[own], starts[own + 1]).filter((other) => other !== own && dot(own, other) >= least),
    ).size;
  }
  expect(found).toBeGreaterThan(0.9 * 40 * most);
});

test("the other columns are attributes, and the text is not", async () => {
  const [row] = await small.list("nodes", { with: ["Shelf"], limit: 1 });
  expect(row.Shelf).toBe(Object.keys(THEMES)[themeOf(row.label)]);
  const listed = JSON.stringify(await small.ask("attributes"));
  expect(listed).toContain("Shelf");
  expect(listed).not.toContain("Body");
});

test("a filter on rows keeps just its own documents, not those that they are like", async () => {
  const labels = await small.labels("Document", { years: [[1900, 1900]] });
  expect(labels).toEqual(
    pile(36)
      .flatMap(({ Title, Year }) => (Year === "1900" ? Title : []))
      .sort(),
  );
});

describe("a folder", async () => {
  const licence = "Copying is permitted under the terms of this generous licence, warranty excluded.";
  const folder = await open(
    {
      "notes/port.txt": `A quiet start.\n\nThe sailing ship left the harbour.\n\nA sailing ship at the café.\n\n${licence}`,
      "notes/storm.txt": `A sailing\nship lost its anchor in the harbour.\n\nNobody slept.\n\n${licence}`,
      "notes/barn.txt": `The harvest filled the barn.\n\n${licence}`,
      "notes/field.txt": "The harvests were late.\n\nRain again.",
      "notes/alone.txt": "Zebras graze.",
    },
    AS_DOCUMENTS,
  );
  const pair = { source: "Document:port.txt", target: "Document:storm.txt" };

  test("has a document for each file, and a licence makes none alike", async () => {
    expect(folder.recipe.title).toBe("notes");
    expect(await folder.labels()).toEqual(["alone.txt", "barn.txt", "field.txt", "port.txt", "storm.txt"]);
    expect((await folder.edges()).map((edge) => edge.split(" ")[0])).toEqual([
      "barn.txt-field.txt",
      "port.txt-storm.txt",
    ]);
    expect(folder.summary.sources[0].stepNotices).toEqual(["1 document shares no telling word with the others."]);
  });

  test("tells what two documents share, and in which passages", async () => {
    const words = ["sailing ship", "harbour"];
    const { links } = await folder.ask("links", { of: "Document", key: pair.source, text: "edges", limit: 4 });
    expect(links).toMatchObject([{ b: { label: "storm.txt" }, grounds: words }]);
    const selection = { kind: "edge", ...pair, relation: "reads like" };
    expect((await folder.ask("edge", selection)).sharedWords).toEqual(words);
    const { rows } = await folder.ask("rows", { selection, limit: 9 });
    expect(rows.map(({ file, number }) => `${file} ${number}`)).toEqual([
      "notes/port.txt 3",
      "notes/port.txt 5",
      "notes/storm.txt 1",
    ]);
  });

  test("is searched by its text, whatever the case, accents and line breaks", async () => {
    expect(await folder.ask("search", { text: "CAFE", limit: 5 })).toMatchObject([
      { label: "port.txt", excerpt: expect.stringContaining("the café") },
    ]);
    const holding = (phrase) => folder.labels("Document", { containing: [{ column: "Text", phrase }] });
    expect(await holding("sailing ship")).toEqual(["port.txt", "storm.txt"]);
    expect(await holding("zebra")).toEqual(["alone.txt"]);
    expect(await holding("ailing")).toEqual([]);
  });
});

test("a row with no title is named by its first words, and namesakes stay apart", async () => {
  const rows = pile(6).map((row, at) => ({ ...row, Title: at === 0 ? "" : "Note" }));
  const labels = await (await open(tableOf(rows), AS_DOCUMENTS)).labels();
  expect(labels).toEqual([...Array(5).fill("Note"), expect.stringMatching(/^The sailing ship\. There was a/)]);
});

test("a column can stay as nodes, joined to its documents", async () => {
  const graph = await open(tableOf(pile(12)), { ...AS_DOCUMENTS, settings: { nodes: "Shelf" } });
  const edges = (await graph.list("edges")).filter(({ target }) => target === "sea");
  expect(edges.map(({ source }) => source).sort()).toEqual(["Note 0", "Note 3", "Note 6", "Note 9"]);
  expect(await graph.labels("Document")).toHaveLength(12);
});

test("a bibliography gives its works under their titles", async () => {
  const files = { "library.ris": readFileSync("public/samples/library.ris") };
  expect(await (await open(files, AS_DOCUMENTS)).labels()).toEqual(await (await open(files)).labels("Work"));
});

test("a language with no spaces is cut into words", async () => {
  const texts = [
    "东京的天气很好，我们在公园散步。",
    "今天的天气不好，公园里没有人。",
    "经济的发展需要银行。",
    "银行支持了经济。",
  ];
  const graph = await open(Object.fromEntries(texts.map((text, at) => [`${at}.txt`, text])), AS_DOCUMENTS);
  expect((await graph.edges()).map((edge) => edge.split(" ")[0])).toEqual(["0.txt-1.txt", "2.txt-3.txt"]);
});

test("documents with nothing in common are refused with the reason", async () => {
  await expect(open({ "a.txt": "Apples.", "b.txt": "Zebras." }, AS_DOCUMENTS)).rejects.toThrow(/share a telling word/);
  await expect(open({ "a.txt": "Apples and pears." }, AS_DOCUMENTS)).rejects.toThrow(/single document/);
});
