import writeWorkbook from "write-excel-file/node";
import { describe, expect, test } from "vitest";
import { csvOf, open, rowsOf } from "../support";
import { numbered, wordAt } from "./made-rows";

/** Each edge with its ends in alphabetical order. */
const pairsOf = async (graph, view) =>
  (await graph.list("edges", {}, view))
    .map(({ source, target, weight }) => `${[source, target].sort().join("-")} ${weight}`)
    .sort();
const connected = async (files, ...connect) => pairsOf(await open(files, { connect }));

const gridsOf = (files) =>
  Object.entries(files).map(([name, text]) => ({
    sheet: name.replace(".csv", ""),
    data: text
      .trim()
      .split("\n")
      .map((line) => line.split(",")),
  }));
const workbookOf = async (files) => ({ "book.xlsx": await writeWorkbook(gridsOf(files)).toBuffer() });

const SHOP = {
  "lines.csv": "order_id,product_id\n11,1\n11,2\n12,1\n13,3\n",
  "orders.csv": "order_id,customer_id,date\n11,1,2001-03-04\n12,2,2005-03-04\n13,3,2005-06-07\n",
  "customers.csv": "customer_id,name,country\n1,Ida Berg,Peru\n2,Ola Moss,Peru\n3,Ann Rao,Chile\n",
  "products.csv": "product_id,name,tags\n1,Ink,wet; dark\n2,Oil,wet; rich\n3,Wax,rich; dark\n",
};
const BOUGHT = ["Ann Rao-Wax 1", "Ida Berg-Ink 1", "Ida Berg-Oil 1", "Ink-Ola Moss 1"];
const BY_COUNTRY = ["Chile-Wax 1", "Ink-Peru 2", "Oil-Peru 1"];

describe("chosen columns in several tables", () => {
  test.each([
    [["customers:name", "products.csv:name"], BOUGHT],
    [["Customers.name", "products.csv.name"], BOUGHT],
    [["name"], BOUGHT],
    [["customer_id", "products:name"], BOUGHT],
    [["country", "products:name"], BY_COUNTRY],
    [
      ["name", "country"],
      ["Ann Rao-Chile 1", "Ida Berg-Peru 1", "Ola Moss-Peru 1"],
    ],
    [
      ["country", "tags"],
      ["Chile-dark 1", "Chile-rich 1", "Peru-dark 2", "Peru-rich 1", "Peru-wet 3"],
    ],
    [
      ["customers:name", "country", "products:name"],
      [...BOUGHT, "Ann Rao-Chile 1", "Ida Berg-Peru 1", "Ola Moss-Peru 1"].sort(),
    ],
  ])("%j", async (columns, edges) => expect(await connected(SHOP, ...columns)).toEqual(edges));

  test("a table that only leads on gives no nodes, but dates the edges", async () => {
    const graph = await open(SHOP, { connect: ["country", "products:name"] });
    expect(await graph.labels()).toEqual(["Chile", "Ink", "Oil", "Peru", "Wax"]);
    expect(await pairsOf(graph, { years: [[2000, 2002]] })).toEqual(["Ink-Peru 1", "Oil-Peru 1"]);
  });

  const FILMS = {
    "roles.csv": "film_id,actor\n1,Ida Berg\n1,Ola Moss\n2,Ida Berg\n2,Ann Rao\n",
    "topics.csv": "film_id,topic\n1,war\n1,salt\n2,war\n2,love\n",
  };
  test("rows stand between two link tables, named if a table names them", async () => {
    const films = { ...FILMS, "films.csv": "film_id,title\n1,Sea\n2,Tide\n" };
    expect(await connected(films, "actor", "topic")).toEqual([
      "Ann Rao-Tide 1",
      "Ida Berg-Sea 1",
      "Ida Berg-Tide 1",
      "Ola Moss-Sea 1",
      "Sea-salt 1",
      "Sea-war 1",
      "Tide-love 1",
      "Tide-war 1",
    ]);
    expect(await connected(FILMS, "actor", "topic")).toEqual(expect.arrayContaining(["1-Ola Moss 1", "1-war 1"]));
  });

  const NETWORK = {
    "edges.csv": "source,target\n1,2\n2,3\n1,3\n",
    "nodes.csv": "id,name,town\n1,Ida Berg,Ulm\n2,Ola Moss,Ulm\n3,Ann Rao,Graz\n",
  };
  const KNOWN = ["Ann Rao-Ida Berg 1", "Ann Rao-Ola Moss 1", "Ida Berg-Ola Moss 1"];
  test.each([
    [["source", "target"], KNOWN],
    [["name"], KNOWN],
    [["source", "target", "name"], KNOWN],
    [["town"], ["Graz-Ulm 2", "Ulm-Ulm 1"]],
  ])("edges beside their nodes: %j", async (columns, edges) =>
    expect(await connected(NETWORK, ...columns)).toEqual(edges),
  );

  const APART = {
    "gifts.csv": "donor,museum\nIda Berg,Tate\nIda Berg,Prado\nOla Moss,Tate\nOla Moss,Prado\n",
    "clubs.csv": "member,club\nIda Berg,Elks\nIda Berg,Owls\nAnn Rao,Elks\n",
  };
  test("tables with no keys are merged by name, and an unticked one gives nothing", async () => {
    const labels = async (...connect) => (await open(APART, { connect })).labels();
    expect(await labels("donor", "museum", "member", "club")).toEqual([
      "Ann Rao",
      "Elks",
      "Ida Berg",
      "Ola Moss",
      "Owls",
      "Prado",
      "Tate",
    ]);
    expect(await labels("member", "club")).toEqual(["Ann Rao", "Elks", "Ida Berg", "Owls"]);
  });

  test("what cannot be connected is named", async () => {
    await expect(connected(APART, "museum", "club")).rejects.toThrow("No key leads between gifts and clubs");
    await expect(connected(APART, "gifts:club", "donor")).rejects.toThrow('no column "gifts:club"');
  });

  test("columns are found in other sheets and other lists", async () => {
    expect(await connected(await workbookOf(SHOP), "country", "products:name")).toEqual(BY_COUNTRY);
    const lists = gridsOf(APART).map(({ sheet, data: [header, ...rows] }) => [
      sheet,
      rows.map((row) => ({ [header[0]]: row[0], [header[1]]: row[1] })),
    ]);
    for (const files of [await workbookOf(APART), { "a.json": JSON.stringify(Object.fromEntries(lists)) }])
      expect(await connected(files, "member", "club")).toEqual([
        "Ann Rao-Elks 1",
        "Elks-Ida Berg 1",
        "Ida Berg-Owls 1",
      ]);
  });

  test("a large table lends a column of rows that its sample lacks", async () => {
    const stops = numbered(22_000, (at) => [`k${at}`, `Stop ${at}`, wordAt(at % 7), "x".repeat(300)]);
    const files = {
      "calls.csv": "driver,stop_code\nIda Berg,k21001\nIda Berg,k15\nOla Moss,k15\n",
      "stops.csv": csvOf([["code", "name", "zone", "note"], ...stops.map((row) => row.map(String))]),
    };
    expect(await (await open(files, { connect: ["driver", "zone"] })).labels()).toEqual(
      ["Ida Berg", "Ola Moss", wordAt(1)].sort(),
    );
  });
});

describe("keys", () => {
  test("tables with the same columns stay apart where keys are named after them", async () => {
    const files = {
      "orders.csv": "order_id,customer_id,supplier_id\n101,1,2\n102,2,1\n103,2,2\n",
      "customers.csv": "id,name,a,b,c\n1,Ida Berg,,,\n2,Ola Moss,,,\n",
      "suppliers.csv": "id,name,a,b,c\n1,Ann Rao,,,\n2,Pia Lind,,,\n",
    };
    for (const given of [files, await workbookOf(files)])
      expect(await pairsOf(await open(given))).toEqual([
        "Ann Rao-Ola Moss 1",
        "Ida Berg-Pia Lind 1",
        "Ola Moss-Pia Lind 1",
      ]);
  });

  test.each(["", ".0"])("a key may have blanks, and be written 1%s", async (end) => {
    const graph = await open({
      "loans.csv": "reader_id,book\n1,Sea\n1,Tide\n2,Sea\n",
      "readers.csv": `reader_id,name\n1${end},Ida Berg\n,Ann Rao\n,Pia Lind\n,Eva Holt\n2${end},Ola Moss\n`,
    });
    expect(await pairsOf(graph)).toEqual(["Ida Berg-Sea 1", "Ida Berg-Tide 1", "Ola Moss-Sea 1"]);
  });
});

describe("lists that run in step", () => {
  const player = (name, instrument) => ({ name, instrument });
  const CONCERTS = {
    "concerts.json": JSON.stringify([
      {
        year: 1901,
        hall: "Odeon",
        works: [
          { composer: "Ada Moss" },
          {
            composer: "Ben Ruiz",
            soloists: [player("Ida Berg", "harp"), player("Ola Holt"), player("Pia Lind", "oboe")],
          },
          { soloists: [player("Eva Falk", "viola")] },
        ],
      },
      {
        year: 1950,
        hall: "Forum",
        works: [
          { composer: "Ada Moss", soloists: [player("Ida Berg", "lute")] },
          { composer: "Ben Ruiz", soloists: [] },
        ],
      },
    ]),
  };

  test("fields pair within one item, and the row still dates them", async () => {
    const graph = await open(CONCERTS, { connect: ["works.composer", "works.soloists.name"] });
    expect(await pairsOf(graph)).toEqual([
      "Ada Moss-Ida Berg 1",
      "Ben Ruiz-Ida Berg 1",
      "Ben Ruiz-Ola Holt 1",
      "Ben Ruiz-Pia Lind 1",
    ]);
    expect(await pairsOf(graph, { years: [[1940, 1960]] })).toEqual(["Ada Moss-Ida Berg 1"]);
  });

  test("so do the fields of a list within a list", async () => {
    expect(await connected(CONCERTS, "works.soloists.name", "works.soloists.instrument")).toEqual([
      "Eva Falk-viola 1",
      "Ida Berg-harp 1",
      "Ida Berg-lute 1",
      "Pia Lind-oboe 1",
    ]);
  });

  test("a field of the row meets every item, and the table is printed flat", async () => {
    expect(await connected(CONCERTS, "hall", "works.soloists.name")).toHaveLength(5);
    expect((await rowsOf(CONCERTS))[0]["works.composer"]).toBe('["Ada Moss","Ben Ruiz"]');
  });

  test("two lists of one object are crossed", async () => {
    const rows = [
      { about: { authors: ["Ida Berg", "Ola Moss"], topics: ["war"] } },
      { about: { authors: ["Ann Rao"], topics: ["war", "love"] } },
    ];
    expect(await connected({ "a.json": JSON.stringify(rows) }, "about.authors", "about.topics")).toHaveLength(4);
  });

  test("in a flat table, only lists of two kinds that are always of one length are paired", async () => {
    const NAMES = ["Anna Berg", "Paul Moss", "Clara Holt", "Hugo Lind", "Nina Falk", "Otto Wren"];
    const list = (row, item) =>
      [0, 1, 2]
        .slice(0, 2 + (row % 2))
        .map((at) => item((row + at) % 6))
        .join("; ");
    const table = csvOf([
      ["authors", "colleges", "rivals"],
      ...numbered(12, (row) =>
        [(at) => NAMES[at], (at) => `${wordAt(at)} College`, (at) => NAMES[(at + 3) % 6]].map((item) =>
          list(row, item),
        ),
      ),
    ]);
    expect(await connected(table, "authors", "colleges")).toHaveLength(6);
    expect((await connected(table, "authors", "rivals")).length).toBeGreaterThan(6);
  });
});

test.each([
  [
    "a matrix's row names stand for the matrix",
    "who,a,b,c\na,0,2,0\nb,0,0,1\nc,3,0,0\n",
    ["who"],
    ["a-b 2", "b-c 1", "c-a 3"],
  ],
  [
    "ends that are numbers go by the labels beside them",
    "source,source_label,target,target_label\n1,Ida,2,Ola\n1,Ida,3,Pia\n2,Ola,3,Pia\n2,Ola,1,Ida\n3,Pia,1,Ida\n",
    ["source", "target"],
    ["Ida-Ola 1", "Ida-Pia 1", "Ola-Ida 1", "Ola-Pia 1", "Pia-Ida 1"],
  ],
])("%s", async (_, text, connect, edges) =>
  expect((await (await open(text, { connect })).edges()).sort()).toEqual(edges),
);
