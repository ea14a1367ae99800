import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../support";

const graphOf = (pairs) => open(`Artist,Word\n${pairs.map((pair) => pair.join()).join("\n")}\n`, { preset: "columns" });

function cosine(pairs, a, b) {
  const artists = new Set(pairs.map(([artist]) => artist));
  const words = [...new Set(pairs.map(([, word]) => word))];
  const weight = (artist, word) => pairs.filter((pair) => pair.join() === `${artist},${word}`).length;
  const rarity = (word) => Math.log(artists.size / [...artists].filter((artist) => weight(artist, word)).length);
  const [x, y] = [a, b].map((artist) => words.map((word) => Math.log1p(weight(artist, word)) * rarity(word)));
  return x.reduce((sum, value, at) => sum + value * y[at], 0) / (Math.hypot(...x) * Math.hypot(...y)) || 0;
}

test("likeness is the cosine of TF-IDF, and a limit gives the head of the whole ranking", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.tuple(
          fc.constantFrom("ada", "ben", "cy", "di", "eve"),
          fc.constantFrom("sea", "sky", "fog", "sun", "elm", "oak"),
        ),
        { minLength: 12, maxLength: 30 },
      ),
      async (pairs) => {
        const graph = await graphOf(pairs);
        const rows = await graph.list("links", { of: "Artist", by: "likeness" });
        expect(rows).toHaveLength((await graph.list("links", { of: "Artist" })).length);
        for (const { a, b, likeness } of rows) expect(likeness).toBeCloseTo(cosine(pairs, a, b), 10);
        for (const by of ["likeness", "jaccard"]) {
          const all = await graph.list("links", { of: "Artist", by });
          expect(all.map((row) => row[by])).toEqual(all.map((row) => row[by]).sort((x, y) => y - x));
          expect(await graph.list("links", { of: "Artist", by, limit: 2 })).toEqual(all.slice(0, 2));
        }
      },
    ),
    { numRuns: 20 },
  ));

test("among many twins, a limit still gives the head of the whole ranking", async () => {
  const clubs = (person) => [`club${person % 3}`, `hall${person % 3}`, "fair", ...(person % 2 ? [`own${person}`] : [])];
  const people = [...Array(60).keys()].map((at) => (at * 37) % 60);
  const graph = await graphOf(people.flatMap((person) => clubs(person).map((club) => [`p${person}`, club])));
  for (const by of ["likeness", "jaccard"]) {
    const all = await graph.list("links", { of: "Artist", by });
    for (const limit of [1, 4])
      expect(await graph.list("links", { of: "Artist", by, limit })).toEqual(all.slice(0, limit));
  }
});

const WORKS = `Artist,Title,Date
Pablo Picasso,Guitar and pipe,1912
Pablo Picasso,Woman,1930
Georges Braque,Guitar and pipe and woman,1913
Film Company,Woman street train harbour parade,1901
Ola Moss,Homage to Picasso,1960
`;

test("the likest come with their rarest grounds first, and a search prefers the artist to the word", async () => {
  const graph = await open(WORKS);
  const { links } = await graph.ask("links", { of: "Artist", by: "likeness", key: "Artist:Pablo Picasso", limit: 5 });
  expect(links.map(({ b, grounds }) => [b.label, grounds])).toEqual([
    ["Georges Braque", ["guitar", "pipe", "woman"]],
    ["Film Company", ["woman"]],
  ]);
  expect((await graph.ask("search", { text: "picasso", limit: 5 })).map(({ key }) => key)).toEqual([
    "Artist:Pablo Picasso",
    "Word:picasso",
  ]);
});

test("a ready question has words for headings, and ranks its rows", async () => {
  const graph = await open(WORKS);
  const { ready } = await graph.ask("questions", { about: "Artist:Georges Braque" });
  const rows = await graph.list(
    "find",
    ready.find(({ title }) => title === "Who has a word in common with Georges Braque?"),
  );
  expect([rows[0], rows.at(-1)]).toEqual([
    { Artist: "Pablo Picasso", Word: "guitar", "Shared in all": 3 },
    { Artist: "Film Company", Word: "woman", "Shared in all": 1 },
  ]);
});
