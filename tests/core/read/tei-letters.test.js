import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../support";

const person = (name, ref) => `<persName${ref ? ` ref="${ref}"` : ""}>${name}</persName>`;

/** A letter to Ilse from each sender. */
async function lettersFrom(...senders) {
  const letters = senders.map(
    (sender) =>
      `<correspDesc><correspAction type="sent">${sender}</correspAction><correspAction type="received">${person("Ilse")}</correspAction></correspDesc>`,
  );
  const { rows, notices } = await read({ "a.xml": `<TEI><teiHeader>${letters.join("")}</teiHeader></TEI>` });
  return { names: rows.map((row) => row.Sender ?? ""), ids: rows.map((row) => row["Sender id"]), notices };
}

test.each([
  [person("<forename>Ola</forename><surname>Moss</surname>"), "Ola Moss"],
  [person("Ola Moss<note>a guess</note>"), "Ola Moss"],
  [person("<choice><abbr>O.</abbr><expan>Ola</expan></choice> Moss"), "Ola Moss"],
  ['<rs type="person" ref="#p1">Ola Moss</rs>', "Ola Moss"],
  [`<rs>her brother ${person("Ola Moss")}</rs>`, "Ola Moss"],
  ['<orgName>Vik Mill</orgName><name type="place">Vik</name>', "Vik Mill"],
])("%s is %s", async (sender, name) => expect((await lettersFrom(sender)).names).toEqual([name]));

test("unknown senders are nobody, unless each has an id", async () => {
  const senders = ["Unknown", "[Unbekannt]", "an unidentified correspondent", "N.N.", "Ola"].map((name) =>
    person(name),
  );
  const { names, notices } = await lettersFrom(...senders);
  expect(names).toEqual(["", "", "", "", "Ola"]);
  expect(notices).toMatch(/4 senders or recipients are unknown/);
  expect((await lettersFrom(person("Unknown", "#u1"), person("Unknown", "#u2"))).ids).toEqual(["#u1", "#u2"]);
});

test("names that share an id are one person, in whatever order the letters come", () => {
  const [gnd, viaf, local] = ["https://d-nb.info/gnd/1", "http://viaf.org/viaf/7", "#ola"];
  const refs = [gnd, viaf, local, `${viaf} ${gnd}`, `${local} ${viaf}`];
  return fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(refs, { minLength: refs.length }), async (own) => {
      const { ids } = await lettersFrom(person("Ren", `${gnd}2`), ...own.map((ref, at) => person(`Ola ${at}`, ref)));
      expect(new Set(ids.slice(1)).size).toBe(1);
      expect(ids[0]).not.toBe(ids[1]);
    }),
    { numRuns: 20 },
  );
});
