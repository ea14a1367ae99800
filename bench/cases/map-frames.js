// The script's time for a frame of the map, and for a hover.
import { execFileSync } from "node:child_process";
import { build } from "vite";
import { openIn, withPage } from "../browser.js";
import { groupedNetwork } from "../networks.js";
import { report } from "../support.js";

const STEPS = 10;

/** Runs in the page: adds up the time in pointer listeners and frames, less that in WebGL's own calls. */
function watch() {
  window.spent = 0;
  const clocked = (work, sign) =>
    function (...given) {
      const start = performance.now();
      const result = work.apply(this, given);
      window.spent += sign * (performance.now() - start);
      return result;
    };
  const [frame, listen] = [requestAnimationFrame, EventTarget.prototype.addEventListener];
  window.requestAnimationFrame = (work) => frame(clocked(work, 1));
  window.nextFrame = () => new Promise((resolve) => frame(resolve));
  EventTarget.prototype.addEventListener = function (name, hear, options) {
    return listen.call(
      this ?? window,
      name,
      /^(pointer|mouse)move|wheel/.test(name) ? clocked(hear, 1) : hear,
      options,
    );
  };
  const { prototype } = WebGL2RenderingContext;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    if (
      /^(draw|read|clear|tex|buffer|finish|flush|fence|clientWait|getBufferSub)/.test(name) &&
      typeof value === "function"
    )
      prototype[name] = clocked(value, -1);
}

async function eachStep(page, step) {
  await page.evaluate(() => (window.spent = 0));
  for (let at = 0; at < STEPS; at++) {
    await step(at);
    await page.evaluate(() => window.nextFrame());
  }
  return { ms: (await page.evaluate(() => window.spent)) / STEPS };
}

async function handle(page) {
  const { x, y, width, height } = await page.locator(".stage").boundingBox();
  const sweep = (at) => page.mouse.move(x + width / 2 + 5 * at, y + height / 2 - 3 * at);
  const drag = async () => {
    await sweep(0);
    await page.mouse.down();
    const cost = await eachStep(page, sweep);
    await page.mouse.up();
    return cost;
  };
  await eachStep(page, sweep);
  const [hover, pan] = [await eachStep(page, sweep), await drag()];
  return { hover, pan, zoom: await eachStep(page, () => page.mouse.wheel(0, -60)) };
}

const onMap = (path) => withPage((page) => openIn(page, [path]).then(() => handle(page)), { before: watch });

async function onBareSigma(path) {
  const lib = { entry: "bench/peers/bare-sigma.js", formats: ["iife"], name: "bare" };
  const [{ output }] = await build({ configFile: false, logLevel: "error", build: { lib, write: false } });
  const rows = execFileSync(process.execPath, ["dist/cli/main.js", "map", path, "--json"], { maxBuffer: 1e8 });
  const places = JSON.stringify(JSON.parse(rows).map(({ x, y }) => [x, y]));
  const use = async (page) => {
    await page.goto("about:blank");
    await page.addScriptTag({ content: `${output[0].code}; showBare(${places})` });
    return handle(page);
  };
  return withPage(use, { before: watch });
}

export default async function (_, scratch) {
  const path = groupedNetwork(scratch, 100_000);
  const [large, small, bare] = [await onMap(path), await onMap(groupedNetwork(scratch, 1000)), await onBareSigma(path)];
  report("A frame of a pan, at 100,000 nodes", large.pan, "bare Sigma", bare.pan);
  report("A frame of a zoom", large.zoom, "bare Sigma", bare.zoom);
  report("A hover", large.hover, "at 1,000 nodes", small.hover);
}
