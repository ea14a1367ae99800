import { PNG } from "pngjs";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const PAINTINGS = "public/samples/paintings.csv";

/** The page as a user meets it: by the names of its controls, and by the pointer on the canvas. */
export class Explorer {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole("status", { name: "Picture" });
    this.graph = page.getByRole("figure", { name: "Graph" });
    this.details = page.getByRole("complementary", { name: "Selection" });
    this.nodes = page.getByRole("group", { name: "Nodes in the picture" }).getByRole("button");
    this.alert = page.getByRole("alert");
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  panel = (name) => this.page.getByRole("region", { name, exact: true });
  node = (label, type) => this.button(`${label}, ${type}`);
  tab = (name) => this.page.getByRole("tab", { name }).click();
  choose = (name, label) => this.page.getByRole("combobox", { name, exact: true }).selectOption({ label });

  /** Drags real files from the disk over the page, and lets go. */
  async drop(...files) {
    const browser = await this.page.context().newCDPSession(this.page);
    const data = {
      items: [],
      files: files.map((file) => (file.startsWith("/") ? file : `${process.cwd()}/${file}`)),
      dragOperationsMask: 1,
    };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browser.send("Input.dispatchDragEvent", { type, x: 200, y: 300, data });
    await browser.detach();
  }

  /** Picks files that exist only as a name and a text. */
  async pick(files, choice) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open files").click();
    await (
      await chooser
    ).setFiles(Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })));
    if (choice) await this.button(choice).click();
  }

  async open(...files) {
    await this.page.goto("/");
    await this.button("Open files").waitFor();
    await this.drop(...files);
    await this.settled();
  }

  /** Like `open`, for files that exist only as a name and a text. */
  async start(files) {
    await this.page.goto("/");
    await this.pick(files);
    await this.settled();
  }

  /** Waits until the picture and the panels have followed the last change, and stand still. */
  async settled() {
    await expect(this.graph).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
    await expect(this.page.locator('section[aria-busy="true"]')).toHaveCount(0);
  }

  async placeOf(label, type) {
    await this.settled();
    const { x, y, width, height } = await this.node(label, type).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async clickOnCanvas(label, type) {
    const { x, y } = await this.placeOf(label, type);
    await this.page.mouse.click(x, y);
    await expect(this.details.getByRole("heading", { name: label, exact: true })).toBeVisible();
    await this.settled();
  }

  async type(name, text) {
    const field = this.page.getByRole("textbox", { name, exact: true });
    await field.fill(text);
    await field.press("Enter");
  }

  async startExport(name) {
    await this.button("Export").click();
    await this.page.getByRole("menuitem", { name, exact: true }).click();
  }

  /** `confirm` is the button of the dialog, for an export that has one. */
  export = (name, confirm) =>
    this.download(async () => {
      await this.startExport(name);
      if (confirm) await this.button(confirm).click();
    });

  exportGraph = (format, scope) =>
    this.download(async () => {
      await this.startExport("Graph file");
      for (const name of [format, scope]) await this.page.getByRole("radio", { name: new RegExp(`^${name}`) }).check();
      await this.button("Save").click();
    });

  async saved() {
    await this.settled();
    await expect(this.page.getByRole("button", { name: /^Saved/ })).toHaveAttribute("aria-busy", "false");
  }

  /** Each drawn node with its place on the screen, to the pixel. */
  async places() {
    await this.settled();
    return this.nodes.evaluateAll((nodes) =>
      nodes.map(({ ariaLabel, offsetLeft, offsetTop }) => ({ ariaLabel, offsetLeft, offsetTop })),
    );
  }

  async expectPlaces(expected) {
    const near = (length) => expect.closeTo(length, -0.5);
    const roughly = expected.map((node) => ({
      ...node,
      offsetLeft: near(node.offsetLeft),
      offsetTop: near(node.offsetTop),
    }));
    await expect.poll(() => this.places()).toEqual(roughly);
  }

  async download(start) {
    const download = this.page.waitForEvent("download");
    await start();
    const file = await download;
    return { name: basename(file.suggestedFilename()), bytes: readFileSync(await file.path()) };
  }
}

/** By all of axe's rules, unless some are named. */
export async function expectAccessible(page, rules) {
  // Describing each element that passes is much of axe's work.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
}

/** Runs in the page. Holds back each question to a worker, in order, as a busy machine would. */
function delayQuestions(milliseconds) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    setTimeout(() => postMessage.apply(this, message), milliseconds);
  };
}

/** Every test also shows that the page throws nothing and that no request leaves its origin. */
export const test = base.extend({
  allowedOrigins: async ({ baseURL }, use) => use([baseURL]),
  explorer: async ({ page, context, allowedOrigins }, use) => {
    const faults = [];
    const requested = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => requested.push(request.url()));
    if (process.env.WORKER_DELAY) await context.addInitScript(delayQuestions, Number(process.env.WORKER_DELAY));
    await use(new Explorer(page));
    expect(faults).toEqual([]);
    expect(
      requested.filter((url) => !url.startsWith("data:") && !allowedOrigins.includes(new URL(url).origin)),
    ).toEqual([]);
  },
});

/** How many pixels of a PNG have a colour, give or take `slack` in each channel. */
export function pixelsOf(bytes, hex, slack = 0) {
  const [{ data }, colour] = [PNG.sync.read(bytes), Buffer.from(hex.slice(1), "hex")];
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    count += Number(colour.every((level, channel) => Math.abs(data[at + channel] - level) <= slack));
  return count;
}
