import { expect, test } from "vitest";
import { caseVariants } from "../../../src/core/text/case-folding";
import { allWordsOf, languagesOf } from "../../../src/core/text/languages";
import { csvOf, open } from "../support";

const works = (titles, artists = []) =>
  csvOf([["Title", "Artist", "Date"], ...titles.map((title, at) => [title, artists[at] ?? "Ida Brandt", "1900"])]);
const people = async (...cells) =>
  (
    await open(
      works(
        cells.map(() => "River"),
        cells,
      ),
    )
  ).labels("Artist");

test.each([
  [["Der Turm mit dem Mond", "Haus in Ulm"], ["German"]],
  [["La casa de la playa", "Mujer con el gato"], ["Spanish"]],
  [["La maison de la plage", "Femme avec le chat"], ["French"]],
  [["Мост над рекой", "Дом для всех"], ["Russian"]],
  [["Man", "War", "Hat", "Die"], ["English"]],
  [
    ["The Hill and the Sea", "Der Turm und das Meer"],
    ["English", "German"],
  ],
])("%j is written in %j", (texts, languages) => {
  expect(languagesOf(allWordsOf(texts, "segmented"))).toEqual(languages);
});

test("a proposal names its language, and a step without one stays English", async () => {
  const file = works(["Die Straße und der Fluss", "DIE STRASSE"]);
  const graph = await open(file);
  expect(await graph.labels("Word")).toEqual(["fluss", "straße"]);
  const recipe = structuredClone(graph.recipe);
  recipe.sources[0].steps = recipe.sources[0].steps.map(({ step, from, as }) => ({ step, from, as }));
  expect(await (await open(file, { recipe })).labels("Word")).toEqual([
    "der",
    "die",
    "fluss",
    "strasse",
    "straße",
    "und",
  ]);
});

test("Chinese and Japanese are parted into words", async () => {
  expect(await (await open(works(["春天的山水", "秋天的山水"]))).labels("Word")).toEqual(["山水", "春天", "秋天"]);
  expect(await (await open(works(["東京の桜と富士", "桜の花"]))).labels("Word")).toEqual(["富士", "東京", "桜", "花"]);
});

test("case variants meet under a real spelling", () => {
  expect(caseVariants(["ﬁsh", "fish", "οδοσ", "οδος", "ılık", "ilik"])).toEqual([
    ["ﬁsh", "fish"],
    ["οδοσ", "οδος"],
  ]);
});

test.each([
  [
    ["Moor, P.A., Lind, R.", "Lind, R., & Berg, O.", "Berg, O., et al."],
    ["Berg, O.", "Lind, R.", "Moor, P.A."],
  ],
  [
    ["Moor, PB, Lind, RS, Berg, O", "Lind, RS", "Berg, O, Lind, RS, Moor, PB"],
    ["Berg, O", "Lind, RS", "Moor, PB"],
  ],
  [
    ["Moor, Pia and Lind, Rudi", "Lind, Rudi"],
    ["Lind, Rudi", "Moor, Pia"],
  ],
  [
    ["Pia Moor, Rudi Lind, and Otto Berg", "Pia Moor und Otto Berg"],
    ["Otto Berg", "Pia Moor", "Rudi Lind"],
  ],
  [
    ["Gilbert & George", "Charles and Ray Eames", "Pia Moor and Otto Berg"],
    ["Charles and Ray Eames", "Gilbert & George", "Otto Berg", "Pia Moor"],
  ],
  [
    ["Moor, Pia", "Rufino", "Otto Berg, Rudi Lind"],
    ["Moor, Pia", "Otto Berg", "Rudi Lind", "Rufino"],
  ],
  [
    ["Picasso, Braque", "Picasso", "Gris"],
    ["Braque", "Gris", "Picasso"],
  ],
  [
    ["Otto Berg, d.Ä.", "Luc Morel, le Jeune", "Pia Moor"],
    ["Luc Morel, le Jeune", "Otto Berg, d.Ä.", "Pia Moor"],
  ],
  [
    ["李小明、王大山", "王大山，张春花"],
    ["张春花", "李小明", "王大山"],
  ],
  [
    ["طه حسين، نجيب محفوظ", "طه حسين"],
    ["طه حسين", "نجيب محفوظ"],
  ],
  [["NULL", "Anónimo", "Неизвестный художник", "작자 미상", "Nan"], ["Nan"]],
])("%j names %j", async (cells, names) => {
  expect(await people(...cells)).toEqual(names);
});

test("a lone biography goes to the person whose brackets it repeats, or to nobody", async () => {
  const rows = [
    ["Title", "Artist", "ArtistBio", "Gender", "Nationality"],
    ["River", "Ann Oak, Bo Elm", "(French, 1900–1950)", "() ()", "() (French)"],
    ["Hill", "Cy Ash, Di Fir", "(German, 1910–1960)", "() ()", "() ()"],
  ];
  const edges = await (await open(csvOf(rows), { preset: "biographies" })).edges();
  expect(edges.filter((edge) => /-19/.test(edge))).toEqual(["Bo Elm-1900 1", "Bo Elm-1950 1"]);
});

test.each(["Name,Geburtsjahr,Todesjahr", "Nom,Année de naissance,Date de décès", "Имя,Год рождения,Год смерти"])(
  "%s are the facts of a life",
  async (header) => {
    const edges = await (await open(`${header}\nPia Moor,1850,1920\n`)).list("edges", {});
    expect(edges.map(({ relation, target }) => `${relation} ${target}`).sort()).toEqual(["born 1850", "died 1920"]);
  },
);

test.each([
  [
    ["1,200", "3,400,000"],
    [1200, 3400000],
  ],
  [
    ["1.200", "3.400.000"],
    [1200, 3400000],
  ],
  [
    ["1,200", "0,5"],
    [1.2, 0.5],
  ],
  [
    ["1,200", "12,34,567"],
    [1200, 1234567],
  ],
  [
    ["２．５", "٣٫٢٥٠"],
    [2.5, 3.25],
  ],
])("the weights %j are %j", async (cells, weights) => {
  const graph = await open(`Source;Target;Weight\na;b;${cells[0]}\nb;c;${cells[1]}\n`);
  expect((await graph.edges()).sort()).toEqual([`a-b ${weights[0]}`, `b-c ${weights[1]}`]);
});
