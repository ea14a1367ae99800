import { strToU8, zipSync } from "fflate";
import startSqlite from "sql.js";
import { expect, expectAccessible, test } from "./explorer.js";

test("a bibliography's four networks are each one click, as links and as a map", async ({ explorer }) => {
  await explorer.open("public/samples/library.ris");
  await expectAccessible(explorer.page);
  for (const [name, chip] of [
    ["Co-authorship", "Author links through Work"],
    ["Bibliographic coupling", "Work links through Reference"],
  ]) {
    await explorer.button(`${name} as links`).click();
    await expect(explorer.button(`Remove ${chip}`)).toBeVisible();
    await expect(explorer.status).toContainText(/[1-9]\d* links/);
  }
  await explorer.button("Keywords that occur together as a map").click();
  await expect(explorer.panel("Regions")).toContainText(
    /of type Keyword, placed near those that are most alike by Work/,
  );
});

test("each reader that brings a library of its own runs in the page", async ({ explorer, page }) => {
  const database = new (await startSqlite()).Database();
  database.run("create table ties (source, target); insert into ties values ('fishermen', 'lighthouse')");
  await page.goto("/");
  await explorer.pick({ "a.db": database.export() });
  await expect(explorer.node("fishermen", "Node")).toBeAttached();
  const { bytes: pdf } = await explorer.export("PDF", "Save PDF");
  const rdf =
    '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="a:"><Ship r:about="a:gull"><in r:resource="a:bay"/></Ship></r:RDF>';
  for (const [name, content, label] of [
    ["a.pdf", pdf, "neighbours"],
    ["a.bib", '@book{a,\n title = {Tides}, author = {M\\"uller, Ada}}', "Müller, Ada"],
    ["a.ttl", "<a:tern> <a:in> <a:bay> .", "tern"],
    ["a.rdf", rdf, "gull"],
    ["a.jsonld", '{"@context": "https://schema.org", "name": "Ada", "knows": {"name": "Ben"}}', "Ben"],
    ["a.html", "<table><tr><th>Source<th>Target<tr><td>reef<td>cove<tr><td>cove<td>pier</table>", "cove"],
    [
      "a.docx",
      zipSync({ "word/document.xml": strToU8("<d><p>Harbour lights guide weary sailors</p></d>") }),
      "harbour",
    ],
  ]) {
    await explorer.pick({ [name]: content }, "Replace");
    await expect(page.getByRole("button", { name: new RegExp(`^${label}, \\w+$`) })).toBeAttached();
  }
});
