import { PNG } from "pngjs";
import { expect, expectAccessible, PAINTINGS, pixelsOf, test } from "./explorer.js";

const SAMPLES = ["Modern paintings", "Modern art", "Workshop notes", "Research abstracts"];
const TABS = ["Data", "Model", "Explore"];

async function openSample(explorer, name) {
  await explorer.page.goto("/");
  await explorer.page
    .getByRole("button", { name: new RegExp(`^${name} [^.]*[:,]`) })
    .last()
    .click();
  await explorer.settled();
}

async function unfold(page) {
  const folded = page.locator('.panels h2 [aria-expanded="false"]');
  while (await folded.count()) await folded.first().click();
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    for (const sample of SAMPLES) {
      test(`axe finds nothing on any tab of ${sample}`, async ({ explorer, page }) => {
        await openSample(explorer, sample);
        await unfold(page);
        await explorer.nodes.first().press("Enter");
        await expect(explorer.panel("Source rows")).toBeVisible();
        for (const tab of TABS) {
          await explorer.tab(tab);
          await expect(page.getByRole("tabpanel", { name: tab }).getByRole("heading").first()).toBeVisible();
          await expectAccessible(page);
        }
      });
    }

    test("axe finds nothing in the dialogs or on the first page", async ({ explorer, page }) => {
      await explorer.open(PAINTINGS);
      await explorer.button("Compare").click();
      await explorer.settled();
      await expectAccessible(page);
      const openers = [
        () => explorer.startExport("PNG"),
        () => explorer.startExport("Graph file"),
        () => page.keyboard.press("?"),
      ];
      for (const open of openers) {
        await open();
        await expect(page.getByRole("dialog").getByRole("heading")).toBeVisible();
        await expectAccessible(page);
        await explorer.button("Close").click();
      }
      await page.getByRole("link", { name: "Graphloom" }).click();
      await expect(explorer.panel("Recent projects")).toBeVisible();
      await expectAccessible(page);
    });
  });
}

test("the main job is done by keyboard alone", async ({ explorer, page }) => {
  const press = (key) => page.keyboard.press(key);
  const tabTo = async (target, key = "Tab") => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(120);
      await press(key);
    }
  };
  await page.goto("/");
  const chooser = page.waitForEvent("filechooser");
  await tabTo(explorer.button("Open files"));
  await press("Enter");
  await (await chooser).setFiles(PAINTINGS);
  await explorer.settled();

  await tabTo(page.getByRole("checkbox", { name: "Include Piet Mondrian" }));
  await press("Space");
  await tabTo(page.getByRole("textbox", { name: "From year" }));
  await page.keyboard.type("1920\n");
  await tabTo(explorer.button("All colours"));
  await press("Enter");
  await expect(explorer.button("Remove Colour words")).toBeVisible();
  await explorer.settled();

  await press("g");
  await expect(explorer.node("Piet Mondrian", "Artist")).toBeFocused();
  await press("ArrowRight");
  const [word] = (await page.locator(":focus").getAttribute("aria-label")).split(",");
  await press("Enter");
  await expect(explorer.details.getByRole("heading", { name: word, exact: true })).toBeVisible();
  await press("h");
  await expect(explorer.button("Remove 1 node hidden")).toBeVisible();
  await expect(explorer.node("Piet Mondrian", "Artist")).toBeFocused();
  await press("Control+z");
  await expect(explorer.node(word, "Word")).toBeAttached();

  await tabTo(explorer.button("Export"), "Shift+Tab");
  await press("Enter");
  await expect(page.getByRole("menuitem", { name: "PNG" })).toBeFocused();
  await press("Enter");
  await expect(page.getByLabel("Title", { exact: true })).toBeFocused();
  expect((await explorer.download(() => press("Enter"))).name).toBe("paintings.png");
  await press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Go to the picture");
});

test("nothing overflows, from a desktop down to a phone", async ({ explorer, page }) => {
  await openSample(explorer, "Modern art");
  const sticksOut = () =>
    [
      ...document.querySelectorAll(
        "body, .top, .status, .tab-panel:not([inert]) :is(.split, .explore, aside, .canvas-foot)",
      ),
    ]
      .filter((element) => element.scrollWidth > element.clientWidth + 1)
      .map(({ className, tagName }) => className || tagName);
  for (const width of [1440, 1024, 768, 390, 320]) {
    await page.setViewportSize({ width, height: 760 });
    for (const tab of TABS) {
      await explorer.tab(tab);
      await expect.poll(() => page.evaluate(sticksOut), `${tab} at ${width}`).toEqual([]);
    }
  }
});

test("with reduced motion, nodes jump to their places", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  // With the clock stopped, a glide would never end.
  await page.addInitScript(() => (performance.now = () => 0));
  await explorer.open(PAINTINGS);
  const before = await explorer.places();
  await explorer.button("Lay out again").click();
  await expect.poll(() => explorer.places()).not.toEqual(before);
});

test("without WebGL the page says why and shows a still, and panels and exports work", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
  await explorer.open(PAINTINGS);
  await expect(explorer.graph).toContainText("no access to WebGL");
  await expect(explorer.graph.getByRole("img", { name: "The close-up" })).toBeVisible();
  await explorer
    .panel("Hubs")
    .getByRole("button", { name: /^Piet Mondrian/ })
    .click();
  expect((await explorer.export("SVG", "Save SVG")).bytes.toString()).toContain("Around Piet Mondrian");
  expect(PNG.sync.read((await explorer.export("PNG", "Save PNG")).bytes).width).toBeGreaterThan(1000);
});

test("a lost WebGL context is restored", async ({ explorer, page }) => {
  await explorer.open(PAINTINGS);
  const dotOf = async (label, type) => {
    const { x, y } = await explorer.placeOf(label, type);
    return page.screenshot({ clip: { x: x - 8, y: y - 8, width: 16, height: 16 } });
  };
  const loser = await page.evaluateHandle(() =>
    [...document.querySelectorAll(".stage canvas:not(.overlay)")]
      .map((canvas) => canvas.getContext("webgl2"))
      .find(Boolean)
      .getExtension("WEBGL_lose_context"),
  );
  await loser.evaluate((extension) => extension.loseContext());
  await expect(explorer.graph).toContainText("taken the live picture away");
  await explorer.type("From year", "1910");
  await expect(explorer.button("Reset view")).toBeVisible();
  await loser.evaluate((extension) => extension.restoreContext());
  await expect(explorer.graph).not.toContainText("taken the live picture away");
  for (const [label, type, colour] of [
    ["Pablo Picasso", "Artist", "#c4561a"],
    ["red", "Word", "#d22b2b"],
  ])
    await expect.poll(async () => pixelsOf(await dotOf(label, type), colour)).toBeGreaterThan(10);
  await explorer.clickOnCanvas("Piet Mondrian", "Artist");
});
