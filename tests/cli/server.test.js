import { readFileSync } from "node:fs";
import { request } from "node:http";
import { afterAll, expect, test } from "vitest";
import { graphloom, PAINTINGS, startServer } from "./run";

const { url, stop } = await startServer([PAINTINGS]);
afterAll(() => stop());

const statusOf = (path, options) =>
  new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path, ...options }, (response) =>
      resolve(response.resume().statusCode),
    )
      .on("error", reject)
      .end();
  });

test("it serves the app and the given file, on loopback", async () => {
  expect(url.hostname).toBe("127.0.0.1");
  expect(await (await fetch(url)).text()).toContain("<title>Graphloom</title>");
  expect(await (await fetch(new URL("given/0", url))).text()).toBe(readFileSync(PAINTINGS, "utf8"));
});

test.each([
  "/given/1",
  "/../cli/main.js",
  "/%2e%2e/%2e%2e/package.json",
  "/assets/..%2f..%2fcli/main.js",
  "/given/../../package.json",
  "/%",
])("it does not serve %s", async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test("it answers only to a loopback name, and only to reads", async () => {
  expect(await statusOf("/given/0", { headers: { host: `localhost:${url.port}` } })).toBe(200);
  expect(await statusOf("/given/0", { headers: { host: "localhost.example.org" } })).toBe(403);
  expect(await statusOf("/", { method: "POST" })).toBe(405);
});

test("a port that is taken is named", () => {
  const { status, stderr } = graphloom(["--no-open", "--port", url.port]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/it is in use/)]);
});

test.each(["bytes=9-2", "bytes=-5", "bytes=a-b,3-1"])("it outlives the range %s", async (range) => {
  expect(await statusOf("/icon.svg", { headers: { range } })).toBe(200);
  expect(await statusOf("/")).toBe(200);
});
