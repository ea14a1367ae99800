import { expect, test } from "vitest";
import { open, rowsOf } from "../support";

test("XML that repeats a record is a table, less the withdrawn ones", async () => {
  const record = (title, ...creators) =>
    `<record><header><id>${title}</id></header><metadata><dc:dc><dc:title>${title}</dc:title>${creators.map((name) => `<dc:creator>${name}</dc:creator>`).join("")}<field name="shelf">A</field></dc:dc></metadata></record>`;
  const xml = `<OAI><date>2004</date><List>${record("Tides", "Lind", "Roe", "Lind")}<record><header status="deleted"><id>x</id></header></record>${record("Fjords", "Roe")}</List></OAI>`;
  expect(await rowsOf({ "a.xml": xml })).toEqual([
    { id: "Tides", title: "Tides", creator: '["Lind","Roe"]', shelf: "A" },
    { id: "Fjords", title: "Fjords", creator: "Roe", shelf: "A" },
  ]);
});

test("correspondents are one by their authority ids, and namesakes two", async () => {
  const letter = (...parties) =>
    `<correspDesc>${parties.map(([name, id], at) => `<correspAction type="${at ? "received" : "sent"}"><persName ref="${id}">${name}</persName><date notBefore="1811-03" notAfter="1812"/></correspAction>`).join("")}</correspDesc>`;
  const letters = [
    letter(["Ada Lind", "http://x.org/1"], ["Jo Roe", "http://x.org/2"]),
    letter(["Lind, A.", "https://x.org/1/"], ["Jo Roe", "http://x.org/3"]),
  ];
  const graph = await open({ "a.xml": `<TEI><teiHeader>${letters.join("")}</teiHeader><text><body/></text></TEI>` });
  expect(await graph.labels("Person", { years: [[1811, 1811]] })).toEqual(["Ada Lind", "Jo Roe", "Jo Roe"]);
});

test("a family tree keeps namesakes apart, and reads ANSEL's accents", async () => {
  const lines =
    "0 HEAD|1 CHAR ANSEL|0 @S@ SUBM|1 NAME Clerk|0 @1@ INDI|1 NAME Ren\xe2e /Lind/|0 @2@ INDI|1 NAME \xa2da//|0 @3@ INDI|1 NAME Ren\xe2e /Lind/|1 BIRT|2 DATE 3 MAY 1901|1 FAMC @F@|0 @F@ FAM|1 HUSB @1@|1 WIFE @2@|0 TRLR";
  const graph = await open({ "tree.txt": Buffer.from(lines.replaceAll("|", "\r\n"), "latin1") });
  expect(
    (await graph.list("edges")).map(({ source, relation, target }) => `${source} ${relation} ${target}`).sort(),
  ).toEqual(["René Lind parent of René Lind", "René Lind spouse of Øda", "Øda parent of René Lind"]);
  expect((await graph.list("nodes", { with: ["born"] })).map(({ born }) => born).sort()).toEqual([
    "1901-05-03",
    null,
    null,
  ]);
});
