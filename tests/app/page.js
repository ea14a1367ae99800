// The whole page in jsdom, as a user meets it. Only WebGL is replaced.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fireEvent, screen, waitFor, within } from "@testing-library/dom";
import userEvent from "@testing-library/user-event";
import { IDBFactory } from "fake-indexeddb";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { blobAt, closeAll, traffic } from "./platform.js";

export const PAINTINGS = "public/samples/paintings.csv";
export const WORKS = { "works.csv": "Artist,Title,Date\nAda Lind,Blue harbour,1901\nBen Roe,Blue field,1932\n" };

// The viewer then draws the close-up by itself, as in a browser with no WebGL.
vi.doMock("../../src/app/canvas/sigma-renderer", () => ({ sigmaRenderer: () => undefined }));

/** Files from paths, or from an object of names and contents. */
const filesOf = (given) =>
  given.flatMap((each) =>
    typeof each === "string"
      ? new File([readFileSync(each)], basename(each))
      : Object.entries(each).map(([name, content]) => new File([content], name)),
  );

const tabs = [];

async function closeTabs() {
  for (const tab of tabs.splice(0)) await tab.close();
  closeAll();
}

beforeEach(() => {
  globalThis.indexedDB = new IDBFactory();
  history.replaceState(null, "", "/");
});
afterEach(async () => {
  traffic.held = undefined;
  await closeTabs();
});

class Page {
  user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });

  /** Loads the page's modules afresh, as a new tab does. */
  async start() {
    vi.resetModules();
    const { App } = await import("../../src/app/App");
    await import("../../src/app/shell/Workspace");
    await import("../../src/app/ui/Modal");
    this.store = (await import("../../src/app/state/store")).useStore;
    this.saving = (await import("../../src/app/keep/autosave")).useSaving;
    this.element = document.body.appendChild(document.createElement("div"));
    this.root = createRoot(this.element);
    this.root.render(createElement(App));
    (await import("../../src/app/start")).start();
    tabs.push(this);
    await this.settled();
    return this;
  }

  async close() {
    await waitFor(() => expect(this.saving.getState().isSaving).toBe(false));
    this.root.unmount();
    this.element.remove();
  }

  /** Closes every tab, and opens this one again at its address. */
  async reload() {
    await this.settled();
    await closeTabs();
    await this.start();
  }

  /** One of this tab's own modules, such as "state/history". Only the newest tab's can be had. */
  module = (path) => import(/* @vite-ignore */ `../../src/app/${path}`);

  get doc() {
    return this.store.getState().doc;
  }

  get recipe() {
    return this.doc.recipe;
  }

  /** Waits until the graph is built, the picture and the panels have followed it, and it is saved. */
  async settled() {
    const isBusy = () =>
      traffic.calls > 0 ||
      this.store.getState().job ||
      this.saving.getState().isSaving ||
      (this.doc && !this.element.querySelector("[aria-label=Panels] section")) ||
      this.element.querySelector('[aria-busy="true"]');
    const limit = performance.now() + 45_000;
    for (let quiet = 0; quiet < 4; quiet = isBusy() ? 0 : quiet + 1) {
      if (performance.now() > limit) throw new Error(`The page is still busy: ${isBusy()?.outerHTML ?? isBusy()}`);
      await sleep(3);
    }
  }

  /** Runs some actions while the workers answer nothing, and then lets the page settle. */
  async whileBusy(act) {
    let release;
    traffic.held = new Promise((resolve) => (release = resolve));
    await act();
    traffic.held = undefined;
    release();
    await this.settled();
  }

  /** An open dialog or menu is all that can be used. Otherwise it is the tab. */
  get #usable() {
    return within([...document.querySelectorAll("[role=dialog], [role=menu]")].at(-1) ?? this.element);
  }

  get = (role, name) => this.#usable.getByRole(role, { name });
  button = (name) => this.get("button", name);
  panel = (name) => within(this.element).getByRole("region", { name });
  dialog = () => screen.queryByRole("dialog");
  #text = (selector) => Array.from(this.element.querySelectorAll(selector), (each) => each.textContent).join("\n");

  get details() {
    return this.element.querySelector("[aria-label=Selection]");
  }

  /** The status line's count of what is drawn. */
  get status() {
    return this.#text("[aria-label=Picture]");
  }

  get error() {
    return this.#text(".messages [role=alert]");
  }

  get notice() {
    return this.#text(".messages [role=status]");
  }

  /** Each drawn node's place, under "label, type". */
  get places() {
    const nodes = this.element.querySelectorAll('[aria-label="Nodes in the picture"] button');
    const round = (length) => Math.round(parseFloat(length)) + 0;
    return Object.fromEntries(
      Array.from(nodes, (node) => [node.getAttribute("aria-label"), [node.style.left, node.style.top].map(round)]),
    );
  }

  /** A drawn node's button, or null. */
  node = (label, type) =>
    [...this.element.querySelectorAll('[aria-label="Nodes in the picture"] button')].find(
      (node) => node.getAttribute("aria-label") === `${label}, ${type}`,
    ) ?? null;

  /** Clicks an element, or the button of that name. Like every action here, it waits for the page to settle. */
  async click(target) {
    await this.user.click(target instanceof Element ? target : this.button(target));
    await this.settled();
  }

  tab = (name) => this.click(this.get("tab", name));

  async choose(name, label) {
    const list = this.get("combobox", name);
    const option = within(list).getByRole("option", { name: label });
    if (!option.selected) await this.user.selectOptions(list, option);
    await this.settled();
  }

  /** Replaces the text of a field. */
  async fill(label, text) {
    const field = this.#usable.getByLabelText(label, { selector: "input, textarea" });
    await this.user.clear(field);
    if (text) await this.user.paste(text);
    await this.settled();
  }

  /** In the notation of user-event: "{Control>}z{/Control}". */
  async press(keys) {
    await this.user.keyboard(keys);
    await this.settled();
  }

  async type(label, text) {
    await this.fill(label, text);
    await this.press("{Enter}");
  }

  /** Picks files, as Open files does. Each is a path, or an object of names and contents. */
  async open(...files) {
    const picker = this.element.querySelector("input[type=file]");
    Object.defineProperty(picker, "files", { value: filesOf(files), configurable: true });
    fireEvent.change(picker);
    await sleep(20);
    await this.settled();
  }

  /** Sets channels in the legend's Appearance, as `{ "Colour by": "religion" }`. */
  async setAppearance(channels) {
    await this.click("Appearance");
    for (const [name, label] of Object.entries(channels)) await this.choose(name, label);
    await this.press("{Escape}");
  }

  /** Chooses an entry of the Export menu. */
  async startExport(name) {
    await this.click("Export");
    await this.click(this.get("menuitem", name));
  }

  /** The file that an action hands to the user. */
  async download(act) {
    let link;
    const click = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(function () {
      link = this;
    });
    await act();
    await waitFor(() => expect(link ?? this.error).toBeTruthy());
    if (!link) throw new Error(this.error);
    click.mockRestore();
    const bytes = Buffer.from(await blobAt(link.href).arrayBuffer());
    return { name: link.download, bytes, text: bytes.toString() };
  }

  /** `confirm` is the button of the dialog, for an export that has one. */
  export = (name, confirm) =>
    this.download(async () => {
      await this.startExport(name);
      if (confirm) await this.click(confirm);
    });

  exportGraph = (format, scope) =>
    this.download(async () => {
      await this.startExport("Graph file");
      for (const name of [format, scope]) await this.click(this.get("radio", new RegExp(`^${name}`)));
      await this.click("Save");
    });
}

/** A new tab at the present address, with these files opened in it. */
export async function openPage(...files) {
  const page = await new Page().start();
  if (files.length > 0) await page.open(...files);
  return page;
}

/** A new tab, with the sample of this title opened from the first page. */
export async function openSample(title) {
  const page = await openPage();
  await page.click(screen.getByText(title, { selector: ".samples strong" }));
  return page;
}

/** The text of each element of a role, within an element. */
export const textsIn = (element, role) =>
  within(element)
    .queryAllByRole(role)
    .map((each) => each.textContent);

/** The text of an image that the page made itself, such as a preview. */
export const sourceOf = (image) => blobAt(image.src).text();
