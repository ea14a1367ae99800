import { expect, test } from "vitest";
import { csvOf, open, rowsOf } from "../support";

const EXPORTS = {
  "a.ris":
    "Provider: A library\n\nTY  - JOUR\r\nTI  - Tides of the\r\nnorth\r\nAU  - Müller, Ada\r\nAU  - Roe, Ben\r\nT2  - Sea Studies\r\nPY  - 1999/05/01/\r\nKW  - tides\r\nfjords\r\nDO  - https://doi.org/10.1000/a\r\nER  - \r\n",
  "b.bib":
    '@string{ss = "Sea Studies"}\n@article{m????,\n title = {{Tides} of the \\emph{north}},\n Early Access Date = {1998},\n author = {Ada M\\"{u}ller and Roe, Ben and others},\n journal = ss, year = 1999, keywords = {tides, fjords}, doi = {10.1000/a}}',
  "c.txt":
    "\ufeffFN Clarivate\nVR 1.0\nPT J\nAU Muller, A\n   Roe, B\nAF Müller, Ada\n   Roe, Ben\nTI Tides of the\n   north\nSO Sea Studies\nDE tides;\n   fjords\nPY 1999\nDI 10.1000/a\nER\n\nEF",
  "d.nbib":
    "PMID- 1\nDP  - 1999 Mar\nTI  - Tides of the\n      north.\nLID - 10.1000/a [doi]\nFAU - Müller, Ada\nAU  - Müller A\nFAU - Roe, Ben\nAU  - Roe B\nJT  - Sea Studies\nMH  - *tides/physiology/*trends\nOT  - fjords\n",
  "e.enw":
    "%0 Journal Article\n%A Müller, Ada\n%A Roe, Ben\n%T Tides of the north\n%J Sea Studies\n%D 1999\n%K tides\nfjords\n%R 10.1000/a\n",
  "f.json": JSON.stringify([
    {
      id: "x",
      title: "Tides of the <i>north</i>",
      "container-title": "Sea Studies",
      DOI: "10.1000/a",
      keyword: "tides, fjords",
      issued: { "date-parts": [[1999, 5]] },
      author: [
        { family: "Müller", given: "Ada" },
        { family: "Roe", given: "Ben" },
      ],
    },
  ]),
  "g.json": JSON.stringify({
    meta: {},
    results: [
      {
        id: "https://openalex.org/W1",
        doi: "https://doi.org/10.1000/a",
        title: "Tides of the north",
        publication_year: 1999,
        primary_location: { source: { display_name: "Sea Studies" } },
        keywords: [{ display_name: "tides" }, { display_name: "fjords" }],
        authorships: ["Müller, Ada", "Roe, Ben"].map((name) => ({
          author_position: "first",
          author: { display_name: name },
        })),
      },
    ],
  }),
  "h.csv": csvOf([
    ["Authors", "Author full names", "Title", "Year", "Source title", "DOI", "Author Keywords"],
    [
      "Müller A.; Roe B.",
      "Müller, Ada (57); Roe, Ben (58)",
      "Tides of the north",
      "1999",
      "Sea Studies",
      "10.1000/a",
      "tides; fjords",
    ],
  ]),
  "i.csv": csvOf([
    [
      "Key",
      "Item Type",
      "Publication Year",
      "Author",
      "Title",
      "Publication Title",
      "DOI",
      "Date Added",
      "Manual Tags",
    ],
    [
      "K1",
      "journalArticle",
      "1999",
      "Müller, Ada; Roe, Ben",
      "Tides of the north",
      "Sea Studies",
      "10.1000/a",
      "2020-01-01",
      "tides; fjords",
    ],
  ]),
  "j.xml":
    '<PubmedArticleSet><PubmedArticle><PubDate><Year>1999</Year><Month>05</Month></PubDate><Title>Sea Studies</Title><ArticleTitle>Tides of the north.</ArticleTitle><Author><LastName>Müller</LastName><ForeName>Ada</ForeName></Author><Author><LastName>Roe</LastName><ForeName>Ben</ForeName></Author><DescriptorName>tides</DescriptorName><Keyword>fjords</Keyword><ArticleIdList><ArticleId IdType="doi">10.1000/a</ArticleId></ArticleIdList></PubmedArticle></PubmedArticleSet>',
  "k.xml":
    '<modsCollection><mods><titleInfo><title>Tides of the north</title></titleInfo><name><namePart type="given">Ada</namePart><namePart type="family">Müller</namePart></name><name><namePart>Roe, Ben</namePart><namePart type="date">1950-</namePart></name><originInfo><publisher>Sea Studies</publisher><dateIssued>1999</dateIssued></originInfo><subject><topic>tides</topic><topic>fjords</topic></subject></mods></modsCollection>',
  "l.xml": `<collection><record>${[
    ["245", "a", "Tides of the north /"],
    ["100", "a", "Müller, Ada,"],
    ["700", "a", "Roe, Ben."],
    ["260", "b", "Sea Studies,"],
    ["260", "c", "c1999."],
    ["650", "a", "tides"],
    ["650", "a", "fjords"],
  ]
    .map(([tag, code, text]) => `<datafield tag="${tag}"><subfield code="${code}">${text}</subfield></datafield>`)
    .join("")}</record></collection>`,
};

const KEYS = [
  "Author:Müller, Ada",
  "Author:Roe, Ben",
  "Keyword:fjords",
  "Keyword:tides",
  "Venue:Sea Studies",
  "Work:Tides of the north",
];
const keysOf = async (graph, view) =>
  (await graph.list("nodes", {}, view)).map(({ type, label }) => `${type}:${label}`).sort();

test.each(Object.entries(EXPORTS))("%s gives the same work, dated by its publication", async (name, text) => {
  expect(await keysOf(await open({ [name]: text }), { years: [[1999, 1999]] })).toEqual(KEYS);
});

test("several exports are one library, whose duplicates are joined and counted, and whose recipe opens it again", async () => {
  const library = await open(EXPORTS);
  expect(await keysOf(library)).toEqual(KEYS);
  expect(library.notices.join()).toContain("11 records repeat another");
  expect(await keysOf(await open(EXPORTS, { recipe: library.recipe }))).toEqual(KEYS);
});

const record = (title, authors, more) => `PT J\nAF ${authors.join("\n   ")}\nTI ${title}\nPY 2001\n${more}\nER\n`;
const CITING = [
  record(
    "Fjords",
    ["Lind, Ada", "Roe, Ben"],
    "DI 10.1000/fj\nCR Moss O, 1990, SEA, V1, P5, DOI 10.1000/OLD\n   Holt P, 1980, BAY",
  ),
  record(
    "Tides",
    ["Lind, A.", "Roe, Ben"],
    "CR Moss Ola, 1990, SEA STUD, DOI 10.1000/old\n   Lind A, 2001, SEA, DOI 10.1000/fj\n   HOLT P., 1980, BAY",
  ),
  record("Tides", ["Lind, Anna", "Eck, Cy"], "DI 10.1000/other\nCR Moss O, 1990, SEA, V1, P5").replace("2001", "2005"),
].join("\n");

test("a reference is one node across spellings, and stands for its work without being a shared neighbour", async () => {
  const graph = await open({ "savedrecs.txt": CITING });
  expect((await graph.list("nodes", { of: "Reference" })).map(({ neighbours }) => neighbours)).toEqual([3, 2, 2]);
  expect(await graph.edges({ relations: ["stands for"] })).toEqual(["Lind A, 2001, SEA-Fjords 1"]);
  expect((await graph.list("links", { of: "Reference", via: "Work" })).map(({ weight }) => weight)).toEqual([2, 1, 1]);
});

test("an initial joins a full name only where they share a co-author", async () => {
  expect(await (await open({ "savedrecs.txt": CITING })).labels("Author")).toEqual([
    "Eck, Cy",
    "Lind, Ada",
    "Lind, Anna",
    "Roe, Ben",
  ]);
});

test("Scopus's older layout is parted at commas, and a row with more funding cells is put right", async () => {
  const text = csvOf([
    ["Authors", "Title", "Year", "Source title", "Funding Text 1", "References", "EID"],
    [
      "Lind A.B., Roe B., Jr., van Eck C.",
      "Tides",
      "1999",
      "Sea",
      "A grant",
      "Another grant",
      "Moss, O., Holt, P., Waves (1990) Sea, 1, pp. 5-9",
      "2-s2.0-1",
    ],
    [
      "[No author name available]",
      "Fjords",
      "1999",
      "Sea",
      "",
      "Moss O.; Holt P., Waves, Sea Studies, 1, pp. 5-9, (1990)",
      "2-s2.0-2",
    ],
  ]);
  const graph = await open({ "scopus.csv": text });
  expect(await graph.labels("Author")).toEqual(["Lind, A.B.", "Roe, B. Jr.", "van Eck, C."]);
  expect(await graph.list("nodes", { of: "Reference" })).toMatchObject([{ neighbours: 2 }]);
  expect(Object.keys((await rowsOf({ "scopus.csv": text }))[0])).toContain("Source title");
});

test("a recipe that names no format reads its file as it always did", async () => {
  const model = {
    nodes: ["title", "author.family"].map((column) => ({ column, type: column })),
    edges: [{ from: "title", to: "author.family", relation: "by" }],
  };
  const recipe = JSON.stringify({ version: 1, sources: [{ files: ["f.json"], model }] });
  expect(await (await open({ "r.json": recipe, "f.json": EXPORTS["f.json"] })).labels("author.family")).toEqual([
    "Müller",
    "Roe",
  ]);
});
