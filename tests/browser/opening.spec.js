// The ways in that only a browser has, and its real workers.
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import sirv from "sirv";
import startSqlite from "sql.js";
import writeWorkbook from "write-excel-file/node";
import { open } from "../../dist/lib/node.js";
import { answer, graphloom, startServer } from "../cli/run.js";
import { expect, PAINTINGS, test } from "./explorer.js";

const SAMPLES = "public/samples";

test("a paste, a picked gzip and a URL each open", async ({ explorer, page, baseURL }) => {
  await page.goto("/");
  await explorer.button("Open files").waitFor();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Title\tArtist\tDate\nPier\tIda\t1931\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(explorer.status).toContainText("3 of 3 nodes");

  await explorer.pick({ "w.jsonl.gz": gzipSync('{"title":"Low tide","artist":"Ola","year":1931}\n') }, "Replace");
  await expect(explorer.status).toContainText("4 of 4 nodes");

  await explorer.button("Open from URL").click();
  await explorer.type("Address of the file", `${baseURL}/samples/paintings.csv`);
  await explorer.button("Replace").click();
  await expect(explorer.status).toContainText("of 403 nodes");
});

test("a folder of Parquet tables opens, picked or dropped, without its scratch files", async ({ explorer, page }) => {
  const folder = test.info().outputPath("graph.parquet");
  graphloom(["export", PAINTINGS, "-o", folder]);
  mkdirSync(`${folder}/_temporary`);
  for (const name of ["edges/_SUCCESS", "_temporary/half.csv"]) writeFileSync(`${folder}/${name}`, 'a,"b');
  await page.goto("/");
  const chooser = page.waitForEvent("filechooser");
  await explorer.button("Open a folder").press("Enter");
  await (await chooser).setFiles(folder);
  await expect(explorer.status).toContainText("of 403 nodes");
  await explorer.open(folder);
  await expect(explorer.status).toContainText("of 403 nodes");
});

test("each reader that brings a library of its own runs in the page", async ({ explorer, page }) => {
  const database = new (await startSqlite()).Database();
  database.run("create table ties (source, target); insert into ties values ('fishermen', 'lighthouse')");
  await explorer.start({ "a.db": database.export() });
  await expect(explorer.node("fishermen", "Node")).toBeAttached();
  const { bytes: pdf } = await explorer.export("PDF", "Save PDF");
  const works = Array.from({ length: 9000 }, (_, at) => [`Sea ${at}`, "Ida", 1931]);
  const workbook = await writeWorkbook([["Title", "Artist", "Date"], ...works]).toBuffer();
  const rdf =
    '<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="a:"><Ship r:about="a:gull"><in r:resource="a:bay"/></Ship></r:RDF>';
  for (const [name, content, label] of [
    ["a.xlsx", workbook, "Ida"],
    ["a.pdf", pdf, "fishermen"],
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

test("slow work shows progress, and Cancel leaves the graph alone", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  const workers = page.workers().length;
  // Gigabytes once unpacked, so that the read cannot finish before Cancel is pressed.
  const rows = Array.from({ length: 300 }, (_, at) => `Pier ${at * 7919},Ida,${"x".repeat(900)}\n`).join("");
  const file = test.info().outputPath("slow.csv.gz");
  writeFileSync(file, Buffer.concat([gzipSync("Title,Artist,Note\n"), ...Array(15_000).fill(gzipSync(rows))]));
  await explorer.drop(file);
  await explorer.button("Replace").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await explorer.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(workers);
  await explorer.clickOnCanvas("Pablo Picasso", "Artist");
  await expect(explorer.alert).toBeHidden();
});

test("a slow measure shows its progress, and can be cancelled", async ({ explorer, page }) => {
  const rows = Array.from(
    { length: 60_000 },
    (_, at) => `n${at % 12_000},n${(at * at + 7 * Math.floor(at / 12_000)) % 11_987}`,
  );
  await explorer.start({ "large.csv": `Source,Target\n${rows.join("\n")}\n` });
  await explorer.choose("Rank hubs by", "Bridges (betweenness)");
  await expect(page.getByRole("status", { name: "Measuring betweenness" })).toBeVisible();
  await explorer.button("Cancel").click();
  await explorer.settled();
  await expect(page.getByRole("combobox", { name: "Rank hubs by" })).toHaveValue("");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a second thread shares the reading of a large table, in the page and the command", async ({ explorer, page }) => {
  const rows = Array.from(
    { length: 70_000 },
    (_, at) => `P${at % 7},Q${at % 10},"${"a,b,c\n".repeat(at % 2)}${"x".repeat(1000)}"\n`,
  );
  const file = test.info().outputPath("large.csv");
  writeFileSync(file, `Source,Target,Note\n${rows.join("")}`);
  await page.goto("/");
  await explorer.button("Open files").waitFor();
  const worker = page.context().waitForEvent("request", (request) => request.url().includes("pool.worker"));
  await explorer.drop(file);
  await worker;
  await explorer.settled();
  const edges = answer(["edges", file]);
  expect(edges.map(({ weight }) => weight)).toEqual(Array(70).fill(1000));
  const exported = String((await explorer.exportGraph("CSV", "The view")).bytes);
  expect(exported.match(/,1000\b/g)).toHaveLength(70);
});

test("a second thread shares the search of a long text, and gives what one thread does", async ({ explorer, page }) => {
  const [abstracts, list] = ["abstracts.jsonl", "keywords.csv"].map((name) =>
    readFileSync(`${SAMPLES}/${name}`, "utf8"),
  );
  const files = { "abstracts.jsonl": abstracts.repeat(400), "keywords.csv": list };
  await page.goto("/");
  const worker = page.context().waitForEvent("request", (request) => request.url().includes("pool.worker"));
  await explorer.pick(files);
  await worker;
  await explorer.settled();
  const alone = await open(Object.entries(files).map(([name, text]) => new File([text], name)));
  // The last digit of a logarithm differs between engines.
  const rounded = (csv) =>
    String(csv)
      .trim()
      .replace(/\d\.\d+/g, (weight) => Number(weight).toFixed(9));
  expect(rounded((await explorer.exportGraph("CSV", "The view")).bytes)).toBe(rounded(await alone.export("csv")));
});

test("the site works from a sub-path", async ({ explorer, page, allowedOrigins }) => {
  const serve = sirv("dist/app");
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/tools/loom/")) return response.writeHead(404).end();
    serve(Object.assign(request, { url: request.url.slice("/tools/loom".length) }), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  allowedOrigins.push(`http://127.0.0.1:${server.address().port}`);
  await page.goto(`${allowedOrigins.at(-1)}/tools/loom/`);
  await page.getByRole("button", { name: /Modern paintings/ }).click();
  await expect(explorer.nodes)
    .toHaveCount(150)
    .finally(() => server.close());
});

test("the command opens its files in the page, with its options", async ({ explorer, page, allowedOrigins }) => {
  const server = await startServer([PAINTINGS, "--around", "Paul Klee"]);
  allowedOrigins.push(server.url.origin);
  page.once("close", server.stop);
  await page.goto(server.url.href);
  await expect(explorer.button("Remove Around Paul Klee")).toBeVisible();
});
