import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import { graphloom } from "../cli/run.js";
import { countContexts } from "./contexts.js";
import { expect, PAINTINGS, test } from "./explorer.js";

test("a sample, a paste, a picked gzip and a URL each open", async ({ explorer, page, baseURL }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /Modern paintings/ }).click();
  await expect(explorer.status).toContainText("of 403 nodes");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Title\tArtist\tDate\nPier\tIda\t1931\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await explorer.button("Replace").click();
  await expect(explorer.status).toContainText("3 of 3 nodes");

  await explorer.pick({ "w.jsonl.gz": gzipSync('{"title":"Low tide","artist":"Ola","year":1931}\n') }, "Replace");
  await expect(explorer.status).toContainText("4 of 4 nodes");

  await explorer.button("Open from URL").click();
  await explorer.type("Address of the file", `${baseURL}/samples/paintings.csv`);
  await explorer.button("Replace").click();
  await expect(explorer.status).toContainText("of 403 nodes");
  await explorer.button("Undo").click();
  await expect(explorer.status).toContainText("4 of 4 nodes");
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

test("a bad file gets a message, and the graph stays", async ({ explorer }) => {
  await explorer.open(PAINTINGS);
  for (const [name, content, cause] of [
    ["a.csv", "", "is empty"],
    ["b.csv", 'a,b\n"x,y\n', "row 2: a quote opens"],
    ["c.pdf", "%PDF-1.4", "damaged or incomplete PDF"],
  ]) {
    await explorer.pick({ [name]: content }, "Replace");
    await expect(explorer.alert).toContainText(name);
    await expect(explorer.alert).toContainText(cause);
  }
  await explorer.clickOnCanvas("Pablo Picasso", "Artist");
  await expect(explorer.status).toContainText("175 of 403 nodes");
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
  const server = spawn(process.execPath, [
    "dist/cli/main.js",
    PAINTINGS,
    "--around",
    "Paul Klee",
    "--no-open",
    "--port",
    "0",
  ]);
  try {
    allowedOrigins.push(/http:[^\s]+(?=\/)/.exec((await once(server.stdout, "data"))[0])[0]);
    await page.goto(allowedOrigins.at(-1));
    await expect(explorer.button("Remove Around Paul Klee")).toBeVisible();
  } finally {
    server.kill();
  }
});

test("file after file leaves no worker or WebGL context behind", async ({ explorer, page }) => {
  await page.addInitScript(countContexts);
  await explorer.open(PAINTINGS);
  const held = async () => [page.workers().length, await page.evaluate(() => window.contexts)];
  const atFirst = await held();
  for (const name of ["Ada", "Ben", "Cleo", "Dag"]) {
    await explorer.pick({ [`${name}.csv`]: `Source,Target\n${name},Eve\n` }, "Replace");
    await explorer.clickOnCanvas(name, "Node");
  }
  await expect.poll(held).toEqual(atFirst);
  expect(atFirst[1]).toBeGreaterThan(0);
});
