// What a proposal leaves out of the picture, and what it takes for a tie's ends and weight.
import { expect, test } from "vitest";
import { csvOf, open } from "../support";
import { nameAt, numbered, wordAt } from "./made-rows";

const tableOf = (header, count, rowOf) => csvOf([header.split(","), ...numbered(count, rowOf)]);

const SQUAD = tableOf("Name,Position,Club,Club town", 120, (at) => [
  `Anna ${wordAt(at)}`,
  ["Keeper", "Back", "Wing", "Centre", "Sweeper", "Striker"][at % 6],
  `${wordAt(200 + (at % 25))} United`,
  wordAt(300 + ((at % 25) % 13)),
]);

test.each([
  ["a class, and a fact about a neighbour", SQUAD, "Each row is a person, named by Name and joined to Club"],
  [
    "a second way to write the label",
    tableOf("Name,Shirt name,Club", 60, (at) => [
      `Anna Maria ${wordAt(at)}`,
      `Anna ${wordAt(at)}`,
      wordAt(200 + (at % 13)),
    ]),
    /named by Name and joined to Club$/,
  ],
  [
    "the family of an end",
    tableOf("Bee,Plant family,Plant", 200, (at) => [
      wordAt(at % 41),
      wordAt(100 + ((at % 29) % 12)),
      wordAt(200 + (at % 29)),
    ]),
    "Each row joins Bee and Plant",
  ],
  [
    "a first column that names the works, beside makers who hardly recur",
    tableOf("Film,Director,Star", 40, (at) => [wordAt(at), `Paul ${wordAt(100 + (at % 33))}`, nameAt(at)]),
    /^Each row joins Film to Director and Star/,
  ],
  [
    "one of several figures that is spread as flows are",
    tableOf("Land,Partner,Import,Export", 90, (at) => [
      wordAt(at % 10),
      wordAt((1 + (at % 10) + Math.floor(at / 10)) % 10),
      Math.round(9000 / (at + 1)),
      at,
    ]),
    /from Land to Partner, weighted by Import$/,
  ],
  [
    "round sums under any header",
    tableOf("donor,recipient,term,gift,fund", 60, (at) => [
      wordAt(at % 3),
      wordAt(9 + (at % 7)),
      at % 4,
      500 * (1 + (at % 23)),
      at % 5,
    ]),
    /weighted by gift$/,
  ],
  [
    "an n that numbers the rows",
    tableOf("n,sender,recipient", 30, (at) => [at + 1, nameAt(at % 3), nameAt(3 + (at % 7))]),
    /from sender to recipient$/,
  ],
  [
    "a yes or no that says nothing of direction",
    tableOf("passer,receiver,key", 30, (at) => [nameAt(at % 5), nameAt(at % 7), at % 3 === 0]),
    /from passer to receiver$/,
  ],
  [
    "the finer of two pairs of ends",
    tableOf("from country,to country,from port,to port", 300, (at) =>
      [at % 97, at % 89].map((port) => wordAt(200 + (port % 45))).concat([wordAt(at % 97), wordAt(at % 89)]),
    ),
    /port to to port$/,
  ],
  [
    "a class whose values are names too",
    tableOf("Speaker,Race,Chapter", 90, (at) => [wordAt(at % 20), wordAt((at % 20) % 4), wordAt(100 + (at % 23))]),
    /^Each row joins (Speaker and Chapter|Chapter and Speaker)$/,
  ],
  [
    "a fact about the giver",
    tableOf("committee,donor name,donor employer,amount", 80, (at) => [
      wordAt(at % 11),
      nameAt(at),
      `${wordAt(50 + (at % 17))} University`,
      10 * at,
    ]),
    /from donor name to committee/,
  ],
  [
    "a count that belongs to a name",
    tableOf("Canon,Chapter,Chapter count", 60, (at) => [nameAt(at), wordAt(at % 13), 3 + (at % 13)]),
    /^Each row joins Canon and Chapter$/,
  ],
  [
    "ends whose headers are compounds",
    tableOf("Zielkreis,Herkunftskreis", 30, (at) => [wordAt(at % 7), wordAt(at % 11)]),
    /from Herkunftskreis to Zielkreis$/,
  ],
  [
    "numbers under numbered players",
    tableOf("minute,player1,player2", 40, (at) => [at >> 1, 1 + (at % 7), 1 + ((at + 3) % 11)]),
    /^Each row joins player1 and player2$/,
  ],
  [
    "titles with several makers each",
    tableOf("Title,Authors", 30, (at) => [`On the ${wordAt(at)} case`, `${nameAt(at)}; ${nameAt(at + 7)}`]),
    /^Each row joins Title to Authors$/,
  ],
  [
    "rows in numbered runs",
    tableOf("act,scene,speaker", 720, (at) => [
      1 + Math.floor(at / 120),
      1 + (Math.floor(at / 4) % 30),
      nameAt(at % 7),
    ]),
    /^Each row joins speaker and act \+ scene$/,
  ],
])("%s", async (_, file, understood) => {
  expect((await open(file)).summary.sources[0].understood).toMatch(understood);
});

test("the classes are one proposal away, and no two proposals are near copies", async () => {
  const proposals = await (await open(SQUAD)).list("proposals");
  expect(proposals.map(({ types }) => types)).toContainEqual(expect.stringContaining("Position"));
  expect(new Set(proposals.map(({ types }) => types.split(", ").sort().join())).size).toBe(proposals.length);
});

test("two of many numbered subjects are no edge: all of them are one list", async () => {
  const graph = await open(
    tableOf("Photo,Subject 1,Subject 2,Subject 3", 60, (at) => [
      `P${100 + at}`,
      ...[7, 11, 13].map((step) => wordAt(at % step)),
    ]),
  );
  expect(
    (await graph.list("proposals"))
      .map(({ understood }) => understood)
      .slice(0, 2)
      .sort(),
  ).toEqual([
    "Each row joins Photo and Subject 1 to Subject 3.",
    "Each row joins its values of Subject 1 to Subject 3 to each other.",
  ]);
});

test("ends that are web addresses go by the names that they end in", async () => {
  const address = (at) => `http://example.org/person/${wordAt(at)}`;
  const graph = await open(tableOf("subject,object", 6, (at) => [address(at), address(at + 1)]));
  expect(await graph.edges()).toContain("Barbola-Darbola 1");
});

test("noughts among names, and placeholders in brackets, are empty", async () => {
  const genres = ["Jazz", "0", "Folk", "[not given]", "0"];
  const graph = await open(
    tableOf("Title,Genre", 10, (at) => [wordAt(at), genres[at % 5]]),
    { types: ["Genre"] },
  );
  expect(await graph.labels("Genre")).toEqual(["Folk", "Jazz"]);
});

test("in a table of every pair, a nought is no tie", async () => {
  const graph = await open(
    tableOf("ego,alter,asks", 36, (at) => [wordAt(at % 6), wordAt(Math.floor(at / 6)), Number(at === 1 || at === 20)]),
  );
  expect((await graph.edges()).sort()).toEqual(["Darbola-Barbola 1", "Farbola-Garbola 1"]);
});

test("parents who have no rows are of one kind with their young", async () => {
  const graph = await open(tableOf("pupID,motherID,fatherID", 20, (at) => [100 + at, 1 + (at % 4), 11 + (at % 3)]));
  expect(await graph.edges()).toEqual(expect.arrayContaining(["100-1 1", "100-11 1"]));
  expect(graph.summary.types).toHaveLength(1);
});

test("ticks with no row names are joined by their rows' numbers, and their cells are no nodes in any proposal", async () => {
  const graph = await open(tableOf("Quartz,Mica,Talc", 5, (at) => [at % 2, 1, Number(at === 4)]));
  expect(await graph.edges()).toEqual(expect.arrayContaining(["Quartz-2 1", "Talc-5 1"]));
  expect(await graph.list("proposals")).toHaveLength(1);
});

test("a name that is written once holds for the rows beneath it", async () => {
  const graph = await open(tableOf("Album,Track", 20, (at) => (at % 5 ? ["", wordAt(at)] : [wordAt(100 + at), ""])));
  expect(await graph.edges()).toEqual(expect.arrayContaining(["Barkola-Darbola 1", "Karkola-Larbola 1"]));
});

test("captions over groups of columns are no header", async () => {
  const graph = await open(",,Looks,Sizes,\nVertex 1,Vertex 2,Colour,Width,Style\n1,2,,,\n2,3,,,\n1,3,,,\n3,4,,,\n");
  expect(await graph.labels()).toEqual(["1", "2", "3", "4"]);
});

test("a caption before every name is no part of it", async () => {
  const graph = await open(
    tableOf("Author,Recipient", 4, (at) => [`Author: ${nameAt(at)}`, `Addressee: ${nameAt(at + 1)}`]),
  );
  expect(await graph.labels()).toEqual(["Anna Berg", "Anna Falk", "Clara Holt", "Hugo Lind", "Paul Moss"]);
});
