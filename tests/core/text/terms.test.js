import { describe, expect, test } from "vitest";
import { inflectionFolder, plainForm } from "../../../src/core/text/terms/inflections";
import { chooseTerms, rankText } from "../../../src/core/text/terms/terms";
import { LECTURES } from "../../browser/lectures.js";
import { csvOf, open } from "../support.js";

const termsOf = (texts, rule = {}, language = "English") =>
  chooseTerms(rankText(texts, [language], rule.keepWords ?? []), rule);
const passagesWith = ({ labels, passages: { items } }, label) => items.filter((term) => labels[term] === label).length;

describe("inflections", () => {
  test.each([
    ["English", "dream dreams dreamed dreaming; neurosis neuroses; child children; body bodies; stop stopped stopping"],
    ["English", "mean; meaning meanings; unit units; united; new; news; los; loss; hope hoped hoping; hop"],
    ["French", "cheval chevaux; rêve rêves; port ports; porte portes"],
    ["German", "Traum Träume Träumen Traumes; Mutter Mütter; Erlebnis Erlebnisse"],
    ["Spanish", "canción canciones; luz luces; caso casos; casa casas"],
    ["Italian", "sogno sogni; amica amiche"],
    ["Dutch", "droom dromen; kat katten; huis huizen"],
    ["Swedish", "flicka flickor flickan; hund hundarna"],
    ["Polish", "kobieta kobiety kobietami; dom domu domach"],
    ["Russian", "война войны войну войной; стол стола столами"],
    ["Greek", "άνθρωπος ανθρώπου ανθρώπων"],
    ["Turkish", "kitap kitaplar kitaplarda; Işık ışığı"],
    ["Arabic", "كتاب الكتاب والكتاب"],
  ])("%s: %s", (language, text) => {
    const groups = text.split("; ").map((group) => group.split(" ").map((word) => plainForm(word, language)));
    const baseOf = inflectionFolder(new Set(groups.flat()), language);
    expect(groups.map((group) => group.map(baseOf))).toEqual(groups.map((group) => group.map(() => group[0])));
  });
});

describe("terms", () => {
  test("are short words and phrases, and no filler, number, address or formula", () => {
    const { labels } = termsOf(LECTURES, { count: 100 });
    expect(labels).toEqual(expect.arrayContaining(["ego", "slip of the tongue", "dream", "Vienna"]));
    expect(labels.join(" ")).not.toMatch(/however|without|certain|1916|example|alpha|didn/i);
  });

  test("a word that comes in bursts outranks a commoner one that is spread evenly", () => {
    const { labels } = termsOf(LECTURES, { count: 100 });
    expect(labels.indexOf("ego")).toBeLessThan(labels.indexOf("audience"));
  });

  test("keep all their written forms, whatever the case and hyphens", () => {
    const texts = ["The dream-work hides.", "Dream-work again.", "No dream work, no dreamwork.", "Of dream-works."];
    const found = termsOf(texts, { keepWords: ["dream work"] });
    expect(found.forms[0].toSorted()).toEqual(["Dream-work", "dream work", "dream-work", "dream-works", "dreamwork"]);
    expect(passagesWith(found, found.labels[0])).toBe(4);
  });

  test("a word within a phrase counts once the phrase is struck out, or the word is added", () => {
    const rules = [{}, { stopWords: ["Slips of the tongue"] }, { keepWords: ["tongue"] }];
    const found = rules.map((rule) => termsOf([...LECTURES, "A tongue.", "The tongue."], { count: 100, ...rule }));
    expect(found.map((each) => passagesWith(each, "slip of the tongue"))).toEqual([13, 0, 13]);
    expect(found.map((each) => passagesWith(each, "tongue"))).toEqual([2, 15, 15]);
  });

  test("joined terms count a passage once, and are struck out together", () => {
    const [texts, joined] = [["fear, anxiety", "fears", "anxiety", "sleep, sleep"], [["anxiety", "fear"]]];
    const found = termsOf(texts, { joined });
    expect(found.labels).toEqual(["anxiety", "sleep"]);
    expect(passagesWith(found, "anxiety")).toBe(3);
    expect(termsOf(texts, { joined, stopWords: ["anxiety"] }).labels).toEqual(["sleep"]);
  });

  test("stop words can be asked for, alone or in a phrase, and what the text lacks is named", () => {
    const found = termsOf(["The will to power.", "His will, her power."], {
      keepWords: ["will to power", "will", "zebra"],
    });
    expect(found.labels.slice(0, 2)).toEqual(["will to power", "will"]);
    expect(found.missing).toEqual(["zebra"]);
  });

  test.each([
    ["French", ["L'amour, dit-il, c'est l’amour.", "Les amours d'aujourd'hui, dit-il."], ["amour"]],
    ["Chinese", ["我们的经济和历史。", "历史是经济的。"], ["历史", "经济"]],
  ])("%s is cut into its words", (language, texts, labels) => {
    expect(termsOf(texts, {}, language).labels.toSorted()).toEqual(labels);
  });
});

describe("the preset", () => {
  const papers = csvOf([
    ["Authors", "Abstract"],
    ...LECTURES.map((text, at) => [at < 20 ? "Ada Lind; Ben Roe" : "Cy Dahl", text]),
  ]);
  const openPapers = (settings) => open({ "papers.csv": papers }, { preset: "terms", settings });

  test("maps each subject in a region of its own, with the terms of most passages first", async () => {
    const engine = await openPapers();
    const rows = await engine.list("map");
    const regionOf = (label) => rows.find((row) => row.label === label).community;
    expect(regionOf("ego")).toBe(regionOf("libido"));
    expect(new Set(["ego", "dream", "slip of the tongue"].map(regionOf)).size).toBe(3);
    const { terms } = await engine.ask("terms", { limit: 100 });
    const passages = rows.map(({ label }) => terms.find((term) => term.label === label).passages);
    expect(passages).toEqual(passages.toSorted((a, b) => b - a));
  });

  test("weighs a pair by its NPMI", async () => {
    const texts = ["oak, elm", "oak, elm", "oak, elm", "oak, yew", "yew, ash", "yew, ash"];
    const engine = await open(
      { "trees.csv": csvOf([["id", "note"], ...texts.entries()].map((row) => row.map(String))) },
      { preset: "terms", settings: { text: "note" } },
    );
    const edge = (await engine.list("edges")).find(
      ({ source, target }) => [source, target].sort().join() === "elm,oak",
    );
    expect(edge.weight).toBeCloseTo(Math.log2((3 * 6) / (4 * 3)) / -Math.log2(3 / 6));
  });

  test("joins authors to the terms of their own rows, and still maps the terms", async () => {
    const engine = await openPapers({ nodes: "Authors" });
    const ofAda = (await engine.edges()).filter((edge) => edge.includes("Ada Lind")).join();
    expect(ofAda).toContain("dream");
    expect(ofAda).not.toContain("libido");
    expect(new Set((await engine.list("map")).map(({ type }) => type))).toEqual(new Set(["Term"]));
  });

  test("writes its settings into the recipe, and refuses those that make no sense", async () => {
    const engine = await openPapers({ terms: "12", stopWords: "dreams" });
    expect(engine.recipe.sources[0].model.prose).toMatchObject({
      count: 12,
      stopWords: ["dreams"],
      languages: ["English"],
    });
    const labels = await engine.labels();
    expect(labels).toHaveLength(12);
    expect(labels).not.toContain("dream");
    await expect(openPapers({ terms: "many" })).rejects.toThrow('The setting terms cannot be "many"');
    await expect(openPapers({ nodes: "Abstract" })).rejects.toThrow("holds the text");
  });

  test("says when there is too little text", async () => {
    await expect(open({ "note.txt": "It is as it is." }, { preset: "terms" })).rejects.toThrow("too little prose");
  });
});

test("a term's rows are its passages, though one long paragraph gave several", async () => {
  const graph = await open({ "lectures.txt": LECTURES.join(" ") }, { preset: "terms" });
  const { rows } = (await graph.list("nodes", { with: ["rows"] })).find(({ label }) => label === "dream");
  expect(rows).toBeGreaterThan(1);
});
