import { expect, test } from "vitest";
import { csvOf, open } from "../support";

const factsOf = async (graph, view) =>
  Object.fromEntries(
    (await graph.list("edges", {}, view)).map(({ source, relation, target }) => [`${source} ${relation}`, target]),
  );
const withBio = (biography, settings) =>
  open(
    csvOf([
      ["Artist", "ArtistBio"],
      ["Ida Berg", biography],
    ]),
    { settings },
  );

test.each([
  ["(French, born Russia. 1866–1944)", "Russia", "Russian", "1866"],
  ["American, born Russia (now Latvia) 1903", "Russia", "Russian", "1903"],
  ["Spanish, born 1936", "Spain", "Spanish", "1936"],
  ["Swiss, born U.S.A. 1950", "United States", "American", "1950"],
  ["American, born the Netherlands. 1904–1997", "Netherlands", "Dutch", "1904"],
  ["French, born in Beirut, Lebanon 1950", "Lebanon", "Lebanese", "1950"],
  ["Danish, born Atlantis. 1901–1980", "Atlantis", undefined, "1901"],
  ["Nationality unknown, born 1950", undefined, undefined, "1950"],
])("%s was born in %s", async (biography, country, nationality, year) => {
  const facts = await factsOf(await withBio(biography));
  expect([facts["Ida Berg born in"], facts["Ida Berg nationality at birth"], facts["Ida Berg born"]]).toEqual([
    country,
    nationality,
    year,
  ]);
});

test("the states of the time go by the year of birth", async () => {
  const bornIn = async (year) => factsOf(await withBio(`French, born Belarus. ${year}–1985`, { historical: "true" }));
  expect(await bornIn(1916)).toMatchObject({
    "Ida Berg born in": "Russian Empire",
    "Ida Berg nationality at birth": "Russian",
  });
  expect(await bornIn(1917)).toMatchObject({ "Ida Berg born in": "Belarus" });
});

test("what the file does not say is marked as inferred, and unknown places are listed", async () => {
  const inferredIn = async (graph) =>
    (await graph.picture()).edges
      .filter(({ inferred }) => inferred)
      .map(({ relation }) => relation)
      .sort();
  expect(await inferredIn(await withBio("Spanish, born 1936"))).toEqual(["born in", "nationality at birth"]);
  expect(await inferredIn(await withBio("Spanish, born Peru 1936"))).toEqual(["nationality at birth"]);
  expect((await withBio("Spanish, born Atlantis 1936")).notices.join()).toContain("Atlantis (1)");
});

test("each person of a row gets their own bracket, and the row is still one row", async () => {
  const graph = await open(
    'Artist,Nationality,BeginDate,EndDate,Gender\n"Various Artists, Ida Berg, Ola Moss",() (Danish) (Irish),(0) (1901) (1960),(0) (1980) (0),() (female) ()\n',
  );
  expect(await factsOf(graph, { relation: "^(born|gender|nationality)$" })).toEqual({
    "Ida Berg born": "1901",
    "Ida Berg gender": "Female",
    "Ida Berg nationality": "Danish",
    "Ola Moss born": "1960",
    "Ola Moss nationality": "Irish",
  });
  expect(await graph.list("rows", { mentions: ["Ola Moss"] })).toHaveLength(1);
  expect(await graph.labels("Artist", { years: [[1930, 1940]] })).toEqual(["Ida Berg"]);
  expect(await graph.labels("Artist", { years: [[1990, 1995]] })).toEqual(["Ola Moss"]);
});

test("people with ids stay whole and apart, and a birthplace gives its country", async () => {
  const graph = await open(
    'id,name,yearOfBirth,placeOfBirth\n1,"Loft, Oslo",1900,"Ulm, Deutschland"\n2,Ida Berg,1901,\n3,Ida Berg,1950,\n',
  );
  expect(await graph.labels("Person")).toEqual(["Ida Berg", "Ida Berg", "Loft, Oslo"]);
  expect(await graph.labels("Country")).toEqual(["Germany"]);
});

test("headers are recognised in capitals too", async () => {
  const graph = await open("DISPLAYNAME,ARTISTBIO,BEGINDATE,PLACEOFBIRTH\nIda Berg,Danish,1901,Norge\n");
  expect(await factsOf(graph)).toMatchObject({ "Ida Berg born": "1901", "Ida Berg born in": "Norway" });
});
