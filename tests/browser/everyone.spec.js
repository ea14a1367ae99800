// Accessibility and layout, which need real style sheets and real focus.
import { expect, expectAccessible, PAINTINGS, test } from "./explorer.js";

const SAMPLES = ["Modern paintings", "Modern art", "An island", "Research abstracts"];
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

async function expectAccessibleInBothThemes(page) {
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  // A theme changes only colours.
  await expectAccessible(page, ["color-contrast", "link-in-text-block"]);
  await page.emulateMedia({ colorScheme: "light" });
}

test.describe("axe finds nothing", () => {
  // No colour is then caught on its way from one theme to the other.
  test.use({ reducedMotion: "reduce" });

  for (const sample of SAMPLES) {
    test(`on any tab of ${sample}`, async ({ explorer, page }) => {
      await openSample(explorer, sample);
      await unfold(page);
      await explorer.nodes.first().press("Enter");
      await expect(explorer.panel("Source rows").or(explorer.panel("Passages"))).toBeVisible();
      for (const tab of TABS) {
        await explorer.tab(tab);
        await expect(page.getByRole("tabpanel", { name: tab }).getByRole("heading").first()).toBeVisible();
        await expectAccessibleInBothThemes(page);
      }
    });
  }

  test("in the dialogs or on the first page", async ({ explorer, page }) => {
    await explorer.open(PAINTINGS);
    await explorer.button("Compare").click();
    await explorer.settled();
    await expectAccessibleInBothThemes(page);
    const openers = [
      () => explorer.startExport("PNG"),
      () => explorer.startExport("Graph file"),
      () => page.keyboard.press("?"),
    ];
    for (const open of openers) {
      await open();
      await expect(page.getByRole("dialog").getByRole("heading")).toBeVisible();
      await expectAccessibleInBothThemes(page);
      await explorer.button("Close").click();
    }
    await page.getByRole("link", { name: "Graphloom" }).click();
    await expect(explorer.panel("Recent projects")).toBeVisible();
    await expectAccessibleInBothThemes(page);
  });

  test("in the choice of columns, a bibliography's networks, a filter, a legend or the table", async ({
    explorer,
    page,
  }) => {
    await explorer.open("tests/fixtures/tables/letters-to-one.csv");
    await explorer.button("Connect").click();
    await expect(page.getByRole("checkbox", { name: "Letter Author" })).toBeChecked();
    await expectAccessibleInBothThemes(page);
    await explorer.open("public/samples/library.ris");
    await expectAccessible(page);

    await openSample(explorer, "A republic of letters");
    await explorer.button("Appearance").click();
    await explorer.choose("Colour by", "religion");
    await explorer.choose("Size by", "Sent (weight out)");
    await page.keyboard.press("Escape");
    await explorer.button("Filter").click();
    await explorer.choose("Filter by", "gender");
    await explorer.panel("Filter").getByRole("checkbox", { name: /^F / }).check();
    await explorer.button("Table").click();
    await page.getByRole("grid").getByText("Katharina Eschenroth").click();
    await explorer.settled();
    await expectAccessible(page);
  });
});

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

test("the Model tab's diagram stands clear of a long table of relations", async ({ explorer, page }) => {
  const rows = Array.from({ length: 40 }, (_, at) => `a${at},a${at + 1},kind ${at}`);
  await explorer.start({ "ties.csv": `Source,Target,Relation\n${rows.join("\n")}` });
  await explorer.tab("Model");
  const diagram = await page.getByRole("img", { name: /^Diagram/ }).boundingBox();
  const listing = await page.getByRole("table", { name: "Relations in the graph" }).boundingBox();
  expect(diagram.y + diagram.height).toBeLessThanOrEqual(listing.y);
});

test("the Data tab scrolls through 100,000 rows, and finds a problem row", async ({ explorer, page }) => {
  const rows = Array.from({ length: 100_000 }, (_, at) => `Sea,Ida,1931,note ${at}${at === 61_234 ? ",stray" : ""}`);
  await explorer.start({ "long.csv": `Title,Artist,Date,Note\n${rows.join("\n")}` });
  await explorer.tab("Data");
  await expect(page.getByRole("gridcell", { name: "note 0", exact: true })).toBeVisible();
  await explorer.button("Row 61,236").click();
  await expect(page.getByRole("gridcell", { name: "stray" })).toBeVisible();
  await page.getByRole("grid").evaluate((table) => table.scrollTo(0, table.scrollHeight));
  await expect(page.getByRole("gridcell", { name: "note 99999" })).toBeVisible();
});
