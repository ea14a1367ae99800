import { expect, test } from "vitest";
import { csvOf, open, tables } from "../support";
import { nameAt, numbered } from "./made-rows";

test.each([
  [
    "letters-to-one",
    "Each row is a letter from Letter Author to Letter Recipient, dated by Date",
    "Orla Venneker-Hugo Stallmark 2",
  ],
  ["trade", "Each row is an edge from supplier to recipient, weighted by value, dated by year", "Norvia-Eastmark 120"],
  [
    "donations",
    "Each row is a donation from DonorName to RegulatedEntityName, weighted by Value, dated by ReceivedDate",
    "Larch Holdings-Harbour Party 4750",
  ],
  [
    "films",
    "Each row is a film, named by title and joined to director and cast, dated by release_year",
    "Salt Harbour-Tavi Brell 1",
  ],
  ["dishes", "Each row is a dish, named by name and joined to ingredients and region", "Ferry pie-leek 1"],
  [
    "curators",
    "Each row joins Department and Name, with Position saying how they are related, dated by From year",
    "Coins-Orla Venneker 1",
  ],
  [
    "prizes",
    "Each row joins title_of_winning_book to full_name and prize_name, dated by prize_year",
    "Orla Venneker-Salt Harbour 1",
  ],
  [
    "laureates",
    "Each row is a laureate, named by firstname + surname and joined to category and name, dated by year",
    "Orla Venneker-Harwick University 1",
  ],
  [
    "countries",
    "Each row is a country, named by name.common, with code as its key, joined to borders",
    "Upper Farholm-Lower Farholm 1",
  ],
])("%s: %s", async (name, understood, edge) => {
  const graph = await open(tables(name));
  expect(graph.summary.sources[0].understood).toBe(understood);
  expect(await graph.edges()).toContain(edge);
});

test("columns of one kind give one type, and the unused ones are named", async () => {
  expect((await open(tables("films"))).summary.types.map(({ name }) => name)).toEqual(["Film", "Person"]);
  expect((await open(tables("letters-to-one"))).summary.sources[0].unused).toEqual([
    "Destination City",
    "Source City",
    "Source State",
  ]);
});

test("ends take their types from columns of their own", async () => {
  expect(await (await open(tables("connections"))).list("edges")).toContainEqual(
    expect.objectContaining({
      source: "Tomas Quillby",
      sourceType: "Person",
      targetType: "Organization",
      relation: "Owner",
    }),
  );
});

test("placeholders are empty, with a notice", async () => {
  const graph = await open(tables("guests"));
  expect(await graph.labels("Group")).toEqual(["Press", "Stage"]);
  expect(graph.notices.join()).toContain('Placeholders in group count as empty in 4 rows: "NA" and "not applicable".');
});

test.each([
  ["no header", "Ida,Ola\nOla,Ann\nAnn,Ida\n", ["Ann-Ida 1", "Ida-Ola 1", "Ola-Ann 1"]],
  [
    "triples",
    "Ida,knows,Ola\nAnn,knows,Ben\nCy,knows,Di\nEd,likes,Flo\nGus,knows,Hal\n",
    ["Ann-Ben 1", "Cy-Di 1", "Ed-Flo 1", "Gus-Hal 1", "Ida-Ola 1"],
  ],
  ["an end that is a list", "Source,Target\nIda,Ola; Ann\n", ["Ida-Ann 1", "Ida-Ola 1"]],
  [
    "two series",
    "attacker_1,attacker_2,defender_1,defender_2\nElk,Owl,Fox,\nFox,,Elk,Bee\n",
    ["Elk-Fox 1", "Fox-Bee 1", "Fox-Elk 1", "Owl-Fox 1"],
  ],
  ["Gephi in French", "Source,Target,Type,Weight\na,b,Non orienté,2\nb,a,Non orienté,3\n", ["a-b 5"]],
  [
    "every pair, most with nothing",
    "exporter,importer,tradeflow\nElk,Owl,5\nOwl,Elk,0\nOwl,Fox,0\nFox,Elk,2\n",
    ["Elk-Owl 5", "Fox-Elk 2"],
  ],
  ["a directed matrix", ",a,b,c\na,0,2,0\nb,0,0,1\nc,3,0,0\n", ["a-b 2", "b-c 1", "c-a 3"]],
  ["a symmetric matrix", "who,a,b,c\na,9,2,0\nb,2,9,1\nc,0,1,9\n", ["a-b 2", "b-c 1"]],
  [
    "a printed matrix",
    'Born,Ulm (1),Graz (2),Total (3)\nUlm,0,"1,200","1,200"\nGraz,7,0,7\nTOTAL,7,"1,200","1,207"\n',
    ["Graz-Ulm 7", "Ulm-Graz 1200"],
  ],
  ["one triangle", "who,a,b,c\na,,,\nb,2,,\nc,4,1,\n", ["a-b 2", "a-c 4", "b-c 1"]],
  ["a square with no row names", "Elk,Owl,Fox\n0,2,0\n2,0,5\n0,5,0\n", ["Elk-Owl 2", "Fox-Owl 5"]],
  ["ticks", "Person,Chess,Choir\nIda,x,\nOla,x,x\n", ["Chess-Ida 1", "Chess-Ola 1", "Choir-Ola 1"]],
  [
    "an adjacency list",
    "Ida,Ola,Ann\nOla,Ben\nAnn,Ben,Ida,Cy\n",
    ["Ann-Ben 1", "Ann-Cy 1", "Ann-Ida 1", "Ida-Ann 1", "Ida-Ola 1", "Ola-Ben 1"],
  ],
  [
    "baskets",
    "item1,item2,item3\nmilk,eggs,\neggs,milk,jam\nmilk,jam,\njam,,\n",
    ["eggs-jam 1", "eggs-milk 2", "jam-milk 2"],
  ],
])("%s", async (_, text, edges) => expect((await (await open(text)).edges()).sort()).toEqual(edges));

test("the levels of a tree are joined each to the next", async () => {
  const rows = [
    "Cats,Felis,wildcat",
    "Cats,Felis,sand cat",
    "Cats,Lynx,bobcat",
    "Cats,Lynx,lynx",
    "Dogs,Canis,wolf",
    "Dogs,Canis,coyote",
  ];
  const edges = await (await open(`Family,Genus,Species\n${rows.join("\n")}`)).edges();
  expect(edges.filter((edge) => edge.includes("Cats"))).toEqual(["Felis-Cats 2", "Lynx-Cats 2"]);
});

test.each([
  ["Source,Target,Start,End\na,b,1901,1909\nb,c,1950,1960\n"],
  ['Source,Target,timeset\na,b,"<[1901.0, 1909.0]>"\nb,c,"<[1890, 1891]; [1950, Infinity]>"\n'],
  [
    '<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b" start="1901-01-01" end="1909-01-01"/><edge source="b" target="c"><spells><spell start="1890" end="1891"/><spell start="1950"/></spells></edge></edges></graph></gexf>',
  ],
])("a span lies in every period that it touches (%#)", async (text) => {
  const graph = await open(text);
  expect([await graph.edges({ years: [[1904, 1905]] }), await graph.edges({ years: [[1955, 1955]] })]).toEqual([
    ["a-b 1"],
    ["b-c 1"],
  ]);
});

test("abstracts beside authors offer their keywords", async () => {
  const abstract = (at) => `We study point clouds and depth maps of street scene ${at}. `.repeat(5).trim();
  const rows = Array.from({ length: 12 }, (_, at) => [
    `Paper on scene ${at}`,
    `Anna Berg; Paul ${["Moss", "Roe"][at % 2]}`,
    abstract(at),
  ]);
  const graph = await open(csvOf([["title", "authors", "abstract"], ...rows]));
  expect(graph.recipe.sources[0].preset).toBe("things");
  expect((await graph.list("proposals")).map(({ types }) => types)).toContain("Keyword");
});

test("a question that names a type, or a setting of a step, takes the best proposal that has it", async () => {
  const presetOf = async (wishes) => (await open(tables("films"), wishes)).recipe.sources[0].preset;
  expect(await presetOf({ types: ["word"] })).toBe("titles");
  expect(await presetOf({ settings: { minLength: "4" } })).toBe("titles");
  expect(await presetOf({ types: ["Person"] })).toBe("things");
  await expect(presetOf({ proposal: 9 })).rejects.toThrow("There is no proposal 9");
});

test("the setting weight keeps the rest of a proposal", async () => {
  const graph = await open("home,away,goals,cards\nElk,Owl,3,1\nOwl,Elk,2,4\n", { settings: { weight: "cards" } });
  expect(await graph.edges()).toEqual(["Elk-Owl 5"]);
});

const proposalsOf = async (graph) => (await graph.list("proposals")).map(({ shape }) => shape);

test("figures under X and Y are no tie where names stand before them", async () => {
  const rows = [...Array(24).keys()].map((at) => [
    "Bee,Fly,Moth".split(",")[at % 3],
    "Vetch,Thyme,Sage,Rue".split(",")[at % 4],
    "",
    `${at % 5}`,
    `${at % 7}`,
  ]);
  const graph = await open(csvOf([["Visitor", "Plant", "Remark", "X", "Y"], ...rows]));
  expect(await graph.labels()).toEqual(["Bee", "Fly", "Moth", "Rue", "Sage", "Thyme", "Vetch"]);
});

test("a square matrix may have figures among its names, a title above and a total of any name below", async () => {
  const graph = await open(
    "Riders,,,,,\n,RM,12,BK,19,Exits\nRM,0,2,3,4,9\n12,1,0,1,1,3\nBK,5,1,0,1,7\n19,1,1,1,0,3\nEntries,7,4,5,6,22\n",
  );
  expect(await graph.labels()).toEqual(["12", "19", "BK", "RM"]);
});

test("a slash parts a list whose items also stand alone, and three parties are each joined to the others", async () => {
  const names = ["Anna Berg", "Paul Moss", "Clara Holt", "Hugo Lind", "Nina Falk"];
  const styles = ["jazz", "folk", "soul", "rock", "pop", "funk", "punk", "ska"];
  const songs = [..."abcdefghijklmnopqrst"].map((letter, at) => [
    `Song ${letter}`,
    at < 2 ? `${styles[at]}/${styles[at + 1]}` : styles[at % 8],
    "1.5",
  ]);
  const file = csvOf([["song", "style", "tempo"], ...songs]);
  expect(await (await open(file)).labels("Style")).toEqual(styles.toSorted());

  const gifts = [...Array(30).keys()].map((at) => [
    `${["Elm", "Ash", "Oak"][at % 3]} Ltd`,
    names[at % 5],
    `${["Sea", "Hill", "Town", "Dale"][at % 4]} Council`,
  ]);
  expect(await proposalsOf(await open(csvOf([["Principal", "Lobbyist", "Body"], ...gifts])))).toContain("parties");
});

test("empty columns make no matrix", async () => {
  const graph = await open("name,club,1,2,3,4,5,6\nIda Berg,Oar,,,,,,\nOla Moss,Oar,,,,,,\nPia Holt,Sail,,,,,,\n");
  expect((await graph.edges()).length).toBe(3);
});

test("the parts of a name that stands whole beside them are no nodes, and numbered levels are no tie", async () => {
  const names = ["Anna Berg", "Paul Moss", "Anna Holt", "Paul Lind", "Nina Berg", "Otto Moss"];
  const members = await open(
    csvOf([
      ["Nombre", "Paterno", "Completo", "Bloque"],
      ...names.map((name, at) => [...name.split(" "), name, ["Norte", "Sur"][at % 2]]),
    ]),
  );
  expect(await members.labels()).toEqual([...names, "Norte", "Sur"].sort());
  const places = [...Array(48).keys()].map((at) => [
    `Shire ${"ab"[at % 2]}`,
    `Hundred ${"abcdef"[at % 6]}`,
    `Village ${"abcdefghijkl"[at % 12]}`,
  ]);
  expect((await proposalsOf(await open(csvOf([["adm1", "adm2", "village"], ...places]))))[0]).toBe("hierarchy");
});

test("levels are a tree beside a column of notes, though one level repeats its names under every parent", async () => {
  const words = "ice sea reef fern coal moss dune lava clay chalk shell tide storm".split(" ");
  const stem = (at) => `${"BDFGKLMN"[at % 8]}${"aeiou"[Math.floor(at / 8) % 5]}${"rst"[Math.floor(at / 40)]}`;
  const rows = numbered(96, (at) => [
    at < 88 ? "Visible" : "Hidden",
    `${stem(at < 88 ? Math.floor(at / 24) : 5)}ozoic`,
    `${stem(Math.floor(at / 8))}assic`,
    ["Upper", "Lower", `${stem(Math.floor(at / 4))}ocene`][Math.floor(at / 4) % 3],
    `${stem(at)}ian`,
    `In this age the ${Array.from({ length: 24 }, (_, word) => words[(at * word + word + (at >> 3)) % 13]).join(" and the ")} spread.`,
  ]);
  const graph = await open(csvOf([["Eon", "Era", "Period", "Epoch", "Stage", "Events"], ...rows]));
  expect((await proposalsOf(graph))[0]).toBe("hierarchy");
});

test("a register of lives is not kept from its biographies by ids that repeat", async () => {
  const rows = numbered(8, (at) => [
    [1, 2, "", 1, "", 3, 4, 5][at],
    ["Ada Lind", "Ben Roe", "Cleo Park"][at % 3],
    `Dutch, born ${1950 + at}`,
    at % 2 ? "male" : "female",
  ]);
  const graph = await open(csvOf([["ConstituentID", "DisplayName", "ArtistBio", "Gender"], ...rows]));
  expect((await proposalsOf(graph))[0]).toBe("biographies");
});

test("a margin that has one name in its row and its column is no node", async () => {
  const graph = await open(
    "From,Oar,Sail,Keel,Mast,Leavers\nOar,0,2,3,4,9\nSail,1,0,1,1,3\nKeel,5,1,0,1,7\nMast,1,1,1,0,3\nLeavers,7,4,5,6,\n",
  );
  expect(await graph.labels()).toEqual(["Keel", "Mast", "Oar", "Sail"]);
});

test("a family tree is its kinship, though the eldest have no rows, and its categories are one proposal away", async () => {
  const rows = numbered(20, (at) => [
    at + 1,
    nameAt(at),
    at < 4 ? 90 + at : at - 3,
    at < 6 ? 80 + at : at - 5,
    ["Oar", "Sail", "Keel"][at % 3],
  ]);
  const file = csvOf([["id", "name", "momID", "dadID", "club"], ...rows]);
  const tree = await open(file);
  expect(await tree.edges()).toEqual(expect.arrayContaining(["Clara Moss-Clara Holt 1", "Clara Moss-Anna Berg 1"]));
  expect(await tree.labels()).not.toContain("Oar");
  expect(await (await open(file, { proposal: 2 })).labels("Club")).toEqual(["Keel", "Oar", "Sail"]);
});

test.each([
  ["a numbering of kinds", [["SailorID", "Sailor", "SailorTypeID", "Club"]]],
  ["a figure in a table with no header", []],
])("%s is no key into its own table", async (_, header) => {
  const rows = numbered(20, (at) => [
    at + 1,
    nameAt(at),
    header.length > 0 ? 1 + (at % 2) : 2 + ((at * 7) % 9),
    ["Oar", "Sail", "Keel"][at % 3],
  ]);
  const graph = await open(csvOf([...header, ...rows]), { settings: header.length > 0 ? {} : { headerRow: "0" } });
  expect((await graph.edges()).filter((edge) => !/Oar|Sail|Keel/.test(edge))).toEqual([]);
  expect(await graph.edges()).toHaveLength(20);
});

test("commas do not part a title, and prices among a few words are no nodes", async () => {
  const rows = numbered(60, (at) => [
    `On ${at},${at + 1}-dimethyl ${"abcdef"[at % 6]}ane`,
    nameAt(at),
    at % 2 ? `€${at}.5m paid` : ["on loan", "a free gift"][(at >> 1) % 2],
  ]);
  const graph = await open(csvOf([["Title", "Author", "Terms"], ...rows]));
  expect(await graph.labels()).toContain("On 0,1-dimethyl aane");
  expect(await graph.labels()).not.toContain("on loan");
});

test("a list of ids is a list of things", async () => {
  const shows = numbered(20, (at) => [nameAt(at)]).map(([name], at) => ({
    title: `The world of ${name}`,
    wing: ["North", "South", "East"][at % 3],
    objects: [at % 7, 7 + (at % 9), 20 + (at % 4)].map((id) => ({ objectID: 500 + 13 * id })),
  }));
  expect(await (await open({ "shows.json": JSON.stringify(shows) })).labels("Object")).toHaveLength(20);
});

test.each([
  ["ones and noughts under numbered ids", "id1,id2,id3\n0,1,1\n1,0,0\n0,1,0\n", "It is a matrix"],
  ["a series of years", "1990,2000,Dest,Origin\n4,9,Oar,Sail\n2,7,Sail,Keel\n", "weighted by 2000"],
  [
    "pages beside a year",
    "RYEAR,sender,recipient,RPAGE\n1800,Oar,Sail,0001\n1800,Sail,Keel,0002\n1800,Oar,Keel,0003\n",
    "dated by RYEAR",
  ],
  [
    "one name in two languages",
    csvOf([
      ["member", "club_de", "club_fr"],
      ...numbered(20, (at) => [
        nameAt(at),
        ["Ruder", "Segel", "Kiel"][at % 3],
        at % 2 ? "" : ["Rame", "Voile", "Quille"][at % 3],
      ]),
    ]),
    /member (and|to) club_de$|joined to club_de$/,
  ],
  [
    "an id beside a row's number",
    csvOf([
      ["", "Post reference", "Name", "Reports to"],
      ...numbered(20, (at) => [at, at + 1, nameAt(at), at ? 1 + (at >> 2) : ""]),
    ]),
    "with Post reference as its key",
  ],
])("%s", async (_, file, understood) => {
  expect((await open(file)).summary.sources[0].understood).toMatch(understood);
});

test("a few values that are also among many titles are no titles", async () => {
  const words = ["Male", "Female", "Both"];
  const rows = numbered(300, (at) => [
    words[at] ?? `The ${nameAt(at)} case ${"x".repeat(at / 20)}`,
    nameAt(at),
    words[at % 3],
  ]);
  const graph = await open(csvOf([["title", "author", "author gender"], ...rows]));
  expect((await graph.list("edges")).filter(({ sourceType, targetType }) => sourceType === targetType)).toEqual([]);
});

test("in a table of every pair, a blank is no tie", async () => {
  const parties = ["Oar", "Sail", "Keel", "Mast"];
  const rows = numbered(16, (at) => [parties[at >> 2], parties[at % 4], at % 2 ? 10 * at : ""]);
  expect(await (await open(csvOf([["Before", "After", "Count"], ...rows]))).edges()).not.toContain("Oar-Keel 1");
});

test("a catalogue's makers lose the lives that follow their names", async () => {
  const rows = numbered(4, (at) => [
    `Harbour ${"ab"[at % 2]}`,
    `${nameAt(at)} (Danish, 190${at}–1970), artist`,
    1930 + at,
  ]);
  const graph = await open(csvOf([["Title", "Artist", "Date"], ...rows]));
  expect(await graph.labels("Artist")).toEqual(["Anna Berg", "Clara Holt", "Hugo Lind", "Paul Moss"]);
});

test("one person's letters are a star, and among many people White and Green are no colours", async () => {
  const names = ["White", "Green", ...numbered(120, (at) => [`Berg ${at}`]).flat()];
  const graph = await open(csvOf([["From", "To"], ...names.map((name) => ["Ida", name])]));
  expect((await graph.ask("mappable")).isStar).toBe(true);
  expect((await (await open(tables("films"))).ask("mappable")).isStar).toBe(false);
  expect((await graph.ask("colours")).filter(({ isInGraph }) => isInGraph)).toMatchObject([
    { isMeant: false },
    { isMeant: false },
  ]);
});

test("ends that are ids go by the names beside them, and namesakes stay apart", async () => {
  const names = ["Ida", "Ola", "Ida", "Pia", "Bo", "Ola", "Eve", "Ida"];
  const rows = numbered(32, (at) => [at % 8, (at + 1 + (at >> 3)) % 8].flatMap((who) => [`US0${who}`, names[who]]));
  const graph = await open(csvOf([["castaway_id", "castaway", "vote_id", "vote"], ...rows]));
  expect(await graph.labels()).toEqual(names.toSorted());
});

test("a matrix's headers may look like codes or years", async () => {
  const rows = numbered(5, (at) => [nameAt(at), at % 2, 0, 3 * at]);
  expect(await (await open(csvOf([["", "X0442", "X0448", "X0450"], ...rows]))).edges()).toContain("X0450-Paul Moss 3");
});

const GEDCOM = `0 HEAD
0 @I1@ INDI
1 NAME Ada /Lind/
1 BIRT
2 PLAC , Bergen, , , Norway,
0 @I2@ INDI
1 NAME Ben /Lind/
0 @F1@ FAM
1 WIFE @I1@
1 CHIL @I2@
0 TRLR
`;

test.each([
  ["net.gv", "digraph { a -> b [weight=2]; b -> c }", /^It is a graph file.*The edges have a weight$/],
  ["kin.ged", GEDCOM, /^It is a family tree/],
])("%s is described as what it is", async (name, text, understood) => {
  expect((await open({ [name]: text })).summary.sources[0].understood).toMatch(understood);
});

test("a family tree's rows name their people, and its places lose their empty levels", async () => {
  const graph = await open({ "kin.ged": GEDCOM });
  const { rows } = await graph.ask("rows", { selection: { kind: "node", key: "Person:Ben Lind" }, limit: 1 });
  expect(rows[0].cells[0].text).toBe("Ada Lind → Ben Lind");
  expect(await graph.list("nodes", { with: ["birthplace"] })).toContainEqual(
    expect.objectContaining({ birthplace: "Bergen, Norway" }),
  );
});
