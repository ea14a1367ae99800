import { parse } from "@retorquere/bibtex-parser";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scopusReferences } from "../../../src/core/read/formats/bibliography/scopus-references";
import { citationOf } from "../../../src/core/text/citations";
import { csvOf, open, rowsOf } from "../support";

const AS_LIBRARY = { format: "bibliography" };
const rows = (name, text) => rowsOf({ [name]: text }, AS_LIBRARY);
const listed = (cell) => (typeof cell === "string" ? JSON.parse(cell || "[]") : cell);
const labels = async (files, type) => (await open(files)).labels(type);

/** Each record is its lines, such as "AU Lind, Ada". */
const ris = (...records) => ({
  "a.ris": records
    .map((lines, at) => [
      ...(lines.some((line) => line.startsWith("TY")) ? [] : ["TY JOUR"]),
      ...lines,
      ...(lines.some((line) => line.startsWith("TI")) ? [] : [`TI Study ${at}`]),
      "PY 2020",
      "ER ",
    ])
    .flatMap((lines) => lines.map((line) => line.replace(" ", "  - ")))
    .join("\n"),
});
const by = (...names) => names.map((name) => `AU ${name}`);

describe("Scopus's references", () => {
  test("are parted between works, whatever the authors' names and the titles", () => {
    const name = fc.constantFrom(
      "Lind A.",
      "van Eck N.J.",
      "Calin GA",
      "Bui T-D",
      "Yuan K.-C.",
      "Roe B. Jr.",
      "Ünal Ö.",
    );
    const title = fc.constantFrom(
      "Tides",
      "Light (LLLT; 780 nm) on skin",
      "To prune or not; a reply",
      "Salt; A Review",
    );
    const end = fc.constantFrom("Sea, 4, pp. 11-19, (2001)", "Bay Notes, 12, (2020)");
    const cited = fc.tuple(fc.array(name, { minLength: 1, maxLength: 6 }), title, end);
    fc.assert(
      fc.property(fc.array(cited, { maxLength: 5 }), fc.constantFrom("; ", ", "), (all, mark) => {
        const written = (between) => all.map(([names, ...rest]) => [names.join(between), ...rest].join(", "));
        expect(scopusReferences(written(mark).join("; "))).toEqual(written(", "));
      }),
      { seed: 33 },
    );
  });

  test("may have no author or no year, or an author of one name", () => {
    expect(
      scopusReferences("Law of the Sea; Ritika; Lind A.; Tides Group; Roe B., Tides; Moss, Ola, Reeds, Sea, 1, (2001)"),
    ).toEqual(["Law of the Sea", "Ritika, Lind A., Tides Group, Roe B., Tides", "Moss, Ola, Reeds, Sea, 1, (2001)"]);
  });

  test("are found among the notes of RIS, with the count of citations", async () => {
    const notes =
      "N1  - Cited By :7\nN1  - References: Osei, P., Reeds (1999) Sea, 2, pp. 3-9;\nTamm, R., Mud (2005) Bay";
    const [row] = await rows("a.ris", `TY  - JOUR\nTI  - Tides\n${notes}\nER  - `);
    expect(listed(row.References)).toEqual(["Osei, P., Reeds (1999) Sea, 2, pp. 3-9", "Tamm, R., Mud (2005) Bay"]);
    expect(Number(row["Cited by"])).toBe(7);
  });
});

test.each([
  [2, "Li J, 2010, J MARSH ECOL, V5, P1", "Li X, 2010, J MARSH ECOL, V5, P1"],
  [2, "Li J, 2010, J MARSH ECOL, V5, P1", "Li J, 2010, J MOL ECOL, V5, P1"],
  [2, "Li J., Reeds, Marsh Ecology, 5, pp. 1-9, (2010)", "Li J., Dots, Thin Films, 5, pp. 1-4, (2010)"],
  [1, "Li J, 2010, P NATL ACAD SCI USA, V5, P1", "Li, Jun, Reeds, PNAS, 5, 2, pp. 1-9, (2010)"],
  [1, "Li JK, 2010, J MARSH ECOL, V5, P1", "Li, J., Roe, B., Reeds (2010) Journal of Marsh Ecology, 5 (2), pp. 1-9"],
  [1, "Brandt, KL, 2001, COAST NOTES", "Brandt KL, 2001, COAST NOTES"],
  [2, "Varga I, 2015, SHORES, P1, DOI 10.1000/b", "Okonta B, 2015, SHORES, P21, DOI 10.1000/b"],
  [1, "Osei P. Reeds. 1999., PMID 87", "Osei P (1999) Wetlands, PMID 87"],
  [1, "[Anonymous], [No title captured]", "[Anonymous], 2014, NO TITLE CAPTURED", "undefined", "Moss O, 1990, SEA"],
])("%i works are cited by %s and %s", async (count, ...cited) => {
  expect(await labels(ris(...cited.map((text) => [`CR ${text}`])), "Reference")).toHaveLength(count);
});

test("a cited author's initials after a comma are kept, and the year is not repeated", () => {
  expect(citationOf("Brandt, KL, 2001, COAST NOTES, V4, P11").label).toBe("Brandt KL, 2001, COAST NOTES, V4, P11");
});

const DOI = "DO 10.1000/book";
test.each([
  ["chapters by two authors", 2, ["TI Salt", "AU Lind, A.", DOI], ["TI Nets", "AU Roe, B.", DOI]],
  ["chapters by one", 2, ["TY CHAP", "TI Salt", "AU Lind, A.", DOI], ["TY CHAP", "TI Nets", "AU Lind, A.", DOI]],
  ["volumes with one DOI", 2, ["TI Tides, Part I", "KW sea", DOI], ["TI Tides, Part II", "KW sea", DOI]],
  [
    "volumes with one title",
    2,
    ["TI Proceedings", "KW sea", "VL 101 LNCS"],
    ["TI Proceedings", "KW sea", "VL 102 LNCS"],
  ],
  ["a title and its translation", 1, ["TI Salt and silt", "AU Lind, A.", DOI], ["TI Salz", "AU Ada Lind", DOI]],
  ["a title and its subtitle", 1, ["TI Salt: a study", "AU Lind, A.", "SP 5", DOI], ["TI Salt", "KW sea", "SP 1", DOI]],
])("%s are %i works", async (_, count, ...records) => {
  expect(await labels(ris(...records), "Work")).toHaveLength(count);
});

test.each([
  [2, by("Holt, Aron, Jr."), by("Holt, Aron, Sr.")],
  [2, by("Holt, Aron", "Holt, Aron, III")],
  [1, by("Holt, Aron, Jr."), by("Aron Holt, Jr."), by("Holt Jr, Aron"), by("Holt, Aron Jr"), by("Aron Holt Jr.")],
  [2, by("Holt, Aron, 1801-1870"), by("Holt, Aron, 1950-")],
  [3, by("Lin, Na", "Roe, Ben"), by("Lin, N. A.", "Roe, Ben")],
  [1, by("Lin, NA"), by("Lin, N. A."), by("LIN, NA")],
  [1, by("Kim, Jae-Young"), by("Kim, Jaeyoung")],
  [1, by("Roca Vidal, Ines"), by("Ines Roca Vidal")],
  [1, by("van Eck, Cy"), by("Eck, Cy van"), by("Cy Van Eck")],
  [2, by("Wang, J.", "Wang, Jun")],
])("%i authors are in the bylines that start with %j", async (count, ...records) => {
  expect(await labels(ris(...records), "Author")).toHaveLength(count);
});

describe("ids", () => {
  const scopus = (...bylines) =>
    csvOf([
      ["Authors", "Author full names", "Title", "Year", "Source title"],
      ...bylines.map((byline, at) => ["", byline, `Paper ${at}`, "2020", "Sea"]),
    ]);

  test("part namesakes, join spellings, and place a name that has none by its co-author", async () => {
    const graph = await open({
      "s.csv": scopus("Wen, Lei (7); Moss, Ola (2); Wen, Lei (7)", "Wen, Lei (8); Wen, Lei (9)", "Moss-Roe, Ola (2)"),
      ...ris(by("Wen, Lei", "Moss, Ola")),
    });
    const nodes = await graph.list("nodes", { of: "Author" });
    expect(nodes.map(({ label, neighbours }) => `${label} ${neighbours}`).sort()).toEqual([
      "Moss, Ola 3",
      "Wen, Lei (7) 2",
      "Wen, Lei (8) 1",
      "Wen, Lei (9) 1",
    ]);
  });

  const ORCIDS = ["0000-0001-0000-0001", "0000-0001-0000-000X"];
  test.each(
    Object.entries({
      "a.txt": (id, at) => `PT J\nAF Wen, Lei\nTI Paper ${at}\nOI Roe, Ben/${ORCIDS[0]}; wen,\n   lei/${id}\nER\n`,
      "a.nbib": (id, at) => `PMID- ${at + 1}\nTI  - Paper ${at}\nFAU - Wen, Lei\nAU  - Wen L\nAUID- ORCID: ${id}\n`,
      "a.jsonl": (_, at) =>
        JSON.stringify({
          id: `https://openalex.org/W${at}`,
          title: `Paper ${at}`,
          authorships: [{ author: { id: `https://openalex.org/A${at}`, display_name: "Lei Wen" } }],
        }),
    }),
  )("are read from %s", async (name, record) => {
    expect(await labels({ [name]: ORCIDS.map(record).join("\n") }, "Author")).toHaveLength(2);
  });
});

test.each([
  ["T<Tc and H>Hc", "T<Tc and H>Hc"],
  ["If a<b and c>d in <B>", "If a<b and c>d in <B>"],
  ["CO<inf>2</inf> in <scp>DNA</scp>s", "CO2 in DNAs"],
  ['<jats:p>One</jats:p><p class="x">two &amp; three', "One two & three"],
])("the title %s is %s", async (title, shown) => {
  expect(await labels(ris([`TI ${title}`, "AU Lind, Ada"]), "Work")).toEqual([shown]);
});

test("RIS authors keep their order under either tag", async () => {
  const [row] = await rowsOf(ris(["A1 Lind, A.", "AU Roe, B.", "A1 Eck, C."]), AS_LIBRARY);
  expect(listed(row.Authors)).toEqual(["Lind, A.", "Roe, B.", "Eck, C."]);
});

describe("PubMed", () => {
  const author = (name, more = "") => `<Author ${more}><LastName>${name}</LastName><ForeName>A</ForeName></Author>`;

  test("XML gives a chapter its own valid authors, an untranslated work its title, and a reference its PMID", async () => {
    const book = `<PubmedBookArticle><PMID>1</PMID><Book><BookTitle>Fevers</BookTitle><AuthorList Type="editors">${author("Quist")}</AuthorList></Book>
      <ArticleTitle>Ague</ArticleTitle><AuthorList>${author("Vraga", 'ValidYN="N"')}${author("Varga")}</AuthorList>${" ".repeat(4000)}</PubmedBookArticle>`;
    const article = `<PubmedArticle><PMID>2</PMID><ArticleTitle>[Not Available].</ArticleTitle><VernacularTitle>Salz.</VernacularTitle>
      <ReferenceList><Reference><Citation>Ague</Citation><ArticleIdList><ArticleId IdType="pubmed">1</ArticleId><ArticleId IdType="doi">10.1000/a</ArticleId></ArticleIdList></Reference></ReferenceList></PubmedArticle>`;
    const files = { "a.xml": `<PubmedArticleSet>${book}${article}</PubmedArticleSet>` };
    const graph = await open(files);
    expect(await graph.labels("Author")).toEqual(["Varga, A"]);
    expect(await graph.labels("Work")).toEqual(["Ague", "Salz"]);
    expect(await graph.edges({ relations: ["stands for"] })).toEqual(["Ague-Ague 1"]);
    expect((await rowsOf(files, AS_LIBRARY))[1].DOI).toBeFalsy();
  });

  test("CSV ends its authors with a full stop that is no part of a name", async () => {
    const text = csvOf([
      ["PMID", "Title", "Authors", "Citation", "Journal/Book", "Publication Year"],
      ["1", "Tides", "Lind A, Roe BK.", "Sea. 2019;3:1.", "Sea", "2019"],
      ["2", "Reeds", "Roe BK, Lind A; Heart, Lung and Blood Group.", "Sea. 2019;3:9.", "Sea", "2019"],
    ]);
    expect(await labels({ "a.csv": text }, "Author")).toEqual(["Heart, Lung and Blood Group", "Lind, A", "Roe, BK"]);
  });
});

describe("BibTeX", () => {
  const entry = async (fields, before = "") => (await rows("a.bib", `${before}\n@article{k,\n${fields}}`)).at(-1);

  test.each([
    ["2,4-D; Stress, Psychological; runoff", ["2,4-D", "Stress, Psychological", "runoff"]],
    ["2,4-D, {Stress, Psychological},N,N-dimethyl", ["2,4-D", "Stress, Psychological", "N,N-dimethyl"]],
    [String.raw`caf{\'e}s, 1,3-diene`, ["cafés", "1,3-diene"]],
  ])("parts the keywords %s", async (list, keywords) => {
    const { Keywords } = await entry(`keywords = {${list}}`);
    expect(listed(Keywords).map((keyword) => keyword.normalize())).toEqual(keywords);
  });

  test("names a journal that is a macro", async () => {
    expect((await entry(String.raw`journal = {\apj}`)).Venue).toBe("The Astrophysical Journal");
    expect((await entry(String.raw`journal = "\seas"`)).Venue).toBe("seas");
  });

  test.each(["", String.raw`\emph{Ice}: `])("keeps signs that are not escaped, after %j", async (start) => {
    const { Title } = await entry(`title = {${start}T<Tc and H>Hc in 5% for $3}`);
    expect(Title).toBe(`${start && "Ice: "}T<Tc and H>Hc in 5% for $3`);
  });

  test("takes fields from a cross-reference and from strings", async () => {
    const before = '@string{s = "Sea"}\n@article{p, year = 1999}';
    const row = await entry('crossref = {p}, journal = s # " Notes"', before);
    expect([Number(row.Year), row.Venue]).toEqual([1999, "Sea Notes"]);
  });

  test("keeps its entries in order, whoever parses them, and none that is commented out", async () => {
    const text = String.raw`@book{a, title = {One}}
      @book(b, title = {Two})
      @comment{
      @book{c, title = {Hidden}}
      }
      % @book{d, title = {Hidden}}
      @book{e, title = {Three}, year = 1999,}
      @book{f, title = {\emph{Four}}, year = 1999,}
      @book{g, title = {Five}}`;
    expect((await rows("a.bib", text)).map(({ Title }) => Title)).toEqual(["One", "Two", "Three", "Four", "Five"]);
  });

  test("reads values with no TeX as the library does", async () => {
    const joined = (parts, between) =>
      fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 4 }).map((some) => some.join(between));
    const title = joined(["Tides", "{DNA}", "1--2", "a~b", "``so''", "x,\n y", "é", "a=b"], " ");
    const author = joined(
      ["Ada Lind", "Roe, B.", "Cy van der Eck", "Holt, Jr., Aron", "Plato", "bell hooks"],
      " and\n",
    );
    const entries = fc.sample(fc.tuple(title, author), { seed: 33, numRuns: 60 });
    const text = entries.map(([t, a], at) => `@book{k${at}, title = "${t}",\n author={${a}},}`).join("\n");
    const nameOf = ({ prefix, lastName, firstName, suffix }) =>
      [[prefix, lastName].join(" ").trim(), firstName, suffix].filter(Boolean).join(", ");
    expect((await rows("a.bib", text)).map(({ Title, Authors }) => [Title, listed(Authors)])).toEqual(
      parse(text, { sentenceCase: false }).entries.map(({ fields }) => [
        fields.title.replace(/\s/g, " "),
        [...new Set(fields.author.map(nameOf))],
      ]),
    );
  });
});
