import { expect, test } from "@playwright/test";
import { CLANS_CSV } from "./clans.js";
import { OTHER_BROWSERS } from "./other-browsers.js";

// These run in the page.
function drop(name, text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  const isTaken = !window.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  return isTaken;
}

function press(name) {
  const controls = [...document.querySelectorAll("button, [role=menuitem]")];
  const nameOf = (each) => each.getAttribute("aria-label") ?? each.innerText.split("\n")[0].trim();
  const control = controls.find((each) => nameOf(each) === name);
  control?.click();
  return control !== undefined;
}

function stateOf() {
  const isBusy = document.querySelector('[aria-busy="true"]') !== null;
  const textOf = (selector) => document.querySelector(selector)?.textContent ?? "";
  return isBusy ? "busy" : `${textOf("[role=alert]")}${textOf("[role=status][aria-label=Picture]")}`;
}

/** Keeps the start of each file that is handed over, in place of a download that no driver can follow. */
function catchDownloads() {
  window.downloads = {};
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => [...blobs.set(createObjectURL(blob), blob).keys()].at(-1);
  window.HTMLAnchorElement.prototype.click = async function () {
    window.downloads[this.download] = await blobs.get(this.href).slice(0, 5).text();
  };
}

// These are the system's own builds, on a virtual screen. A pass at the second try is still reported as flaky.
test.describe.configure({ retries: 1 });

for (const { name, path, start } of OTHER_BROWSERS) {
  test(`in ${name}, a file is dropped, mapped, expanded, kept over a reload and exported`, async ({ baseURL }) => {
    test.skip(!path, `${name} is not installed.`);
    test.setTimeout(180_000);
    const browser = await start(path);
    const click = (label) => expect.poll(() => browser.run(press, label), { message: label }).toBe(true);
    const state = () => expect.poll(() => browser.run(stateOf), { timeout: 60_000 });
    const text = () => expect.poll(() => browser.run(() => document.body.textContent));
    try {
      await browser.visit(baseURL);
      await text().toContain("Drop a file here");
      // The page is drawn a moment before it listens.
      await expect.poll(() => browser.run(drop, "clans.csv", CLANS_CSV)).toBe(true);
      await state().toBe("360 nodes on the map");

      await click("Elm 0, Node");
      await click("Open close-up");
      await state().toMatch(/^\d+ (of \d+ )?nodes(?! on the map)/);
      await click("Expand");
      await text().toContain("Collapse");
      await text().toContain("Saved in this browser");
      await state().not.toBe("busy");
      const expanded = await browser.run(stateOf);

      await browser.reload();
      await state().toBe(expanded);
      await text().toContain("Collapse");

      await browser.run(catchDownloads);
      for (const [extension, beginning, ...path] of [
        ["png", "PNG", "PNG", "Save PNG"],
        ["pdf", "%PDF-", "PDF", "Save PDF"],
        ["graphloom", "PK", "Project"],
      ]) {
        for (const label of ["Export", ...path]) await click(label);
        await expect
          .poll(() => browser.run(() => window.downloads))
          .toMatchObject({ [`clans.${extension}`]: expect.stringContaining(beginning) });
      }
    } finally {
      await browser.close();
    }
  });
}
