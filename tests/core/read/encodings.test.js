import fc from "fast-check";
import { expect, test } from "vitest";
import { slices } from "../../../src/core/read/bytes";
import { createDecoder } from "../../../src/core/read/decode";
import { encodeAs, read, rowsOf } from "../support";

const tableOf = (names) => `Name,Town\n${names.map((name) => `${name},Ayr`).join("\n")}\n`;
const namesIn = async (bytes, settings) => (await rowsOf({ "test.csv": bytes }, settings)).map(({ Name }) => Name);

test.each([
  ["utf-16le", ["Hélène Møller"]],
  ["utf-16be", ["Hélène Møller"]],
  ["windows-1252", ["Hélène Møller", "Björn Núñez", "1911–12 “Œuvre”"]],
  ["windows-1252", ["André"]],
  ["macintosh", ["Hélène Møller", "Björn Núñez", "Günter"]],
  ["macintosh", ["Cézanne"]],
  ["windows-1252", ["Jackson’s Journal"]],
  ["windows-1250", ["Łukasz Żółć", "Jiří Dvořák", "Władysław"]],
  ["iso-8859-2", ["Łukasz Śliwiński", "Leoš Janáček", "Mąka"]],
  ["windows-1254", ["Ayşe Yılmaz", "Doğan Işık"]],
  ["windows-1251", ["Наталия Гончарова", "Казимир Малевич"]],
  ["koi8-r", ["Наталия Гончарова", "Казимир Малевич"]],
  ["windows-1253", ["Νίκος Εγγονόπουλος", "Γιάννης Τσαρούχης"]],
])("%s is recognised: %j", async (encoding, names) => {
  expect(await namesIn(encodeAs(tableOf(names), encoding))).toEqual(names);
});

test.each([
  ["葛飾ほくさい", "8a8b8ffc82d982ad82b382a2"],
  ["齐白石画虾", "c6ebb0d7caafbbadcfba"],
  ["김환기 그림", "b1e8c8afb1e220b1d7b8b2"],
  ["Günter Hélène", "47816e7465722048826c8a6e65"],
])("%s is recognised in its own code page", async (name, hex) => {
  expect(
    await namesIn(Buffer.concat([Buffer.from("Name,Town\n"), Buffer.from(hex, "hex"), Buffer.from(",Ayr\n")])),
  ).toEqual([name]);
});

test("an accent a megabyte in restarts the read", async () => {
  const names = [...Array(80_000).fill("Plain Name"), "Hélène"];
  const { rows, notices } = await read({ "test.csv": encodeAs(tableOf(names), "windows-1252") });
  expect([rows.length, rows.at(-1).Name]).toEqual([names.length, "Hélène"]);
  expect(notices).toMatch(/windows-1252/);
});

test("UTF-8 with a foreign line pasted in keeps both", async () => {
  const bytes = Buffer.concat([
    Buffer.from(tableOf(["Hélène", "Björn", "Núñez"])),
    Buffer.from("Andr\xe9,Ayr\n", "latin1"),
  ]);
  expect(await namesIn(bytes)).toEqual(["Hélène", "Björn", "Núñez", "André"]);
});

test("mojibake is repaired with a notice, unless that is turned off", async () => {
  const text = tableOf(["HÃ©lÃ¨ne", "voilÃ\u00a0", "1911â€“12", "HÃƒÂ©"]);
  expect(await namesIn(text)).toEqual(["Hélène", "voilà", "1911–12", "Hé"]);
  expect((await read(text)).notices).toMatch(/repaired/);
  expect((await namesIn(text, { repairMojibake: "false" }))[0]).toBe("HÃ©lÃ¨ne");
});

test("a chosen encoding that does not fit gives a notice", async () => {
  const file = { "a.csv": encodeAs(tableOf(["Joan Miró"]), "windows-1252") };
  expect((await read(file, { encoding: "utf-8" })).notices).toMatch(/unreadable, as in "Mir\ufffd"/);
  expect((await read(file, { encoding: "windows-1252" })).notices).toBe("");
});

test("honest text that looks like mojibake is left alone", async () => {
  expect(await namesIn(tableOf(["„groß“", "SÃO PAULO", "café\u00a0»"]))).toEqual(["„groß“", "SÃO PAULO", "café »"]);
});

test("accents are composed", async () => {
  expect(await namesIn(tableOf(["Andre\u0301"]))).toEqual(["André"]);
});

test("UTF-8 is decoded as a whole would be, however it is cut and whatever is wrong with it", () => {
  const pieces = fc.constantFrom(
    [0x61],
    [0xef, 0xbb, 0xbf],
    [0xc3, 0xa9],
    [0xf0, 0x9f, 0x8e, 0xa8],
    [0xe2, 0x82],
    [0xa9],
    [0xff],
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.integer({ min: 1, max: 5 }), (parts, size) => {
      const [bytes, decode] = [Uint8Array.from(parts.flat()), createDecoder("utf-8")];
      const texts = Array.from(slices(bytes, size), (chunk) => decode(chunk, false));
      expect(texts.join("") + decode(new Uint8Array(), true)).toBe(new TextDecoder().decode(bytes));
    }),
    { numRuns: 500 },
  );
});
