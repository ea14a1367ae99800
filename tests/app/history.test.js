// All that the user chooses is one document, which undo, saving and snapshots read.
import { screen, within } from "@testing-library/dom";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openPage, openSample, PAINTINGS, sourceOf, WORKS } from "./page.js";

const MORE_WORKS = {
  "works.csv": `Artist,Title,Date,Medium
Ada Lind,Blue harbour,1901,oil
Ada Lind,Green hill,1920,ink
Ben Roe,Blue field,1932,oil
Ben Roe,Harbour wall,1936,chalk
Di Sloane,Red hill,1952,ink`,
};

async function keepView(page, name) {
  await page.click("Keep this view");
  await page.type("Name", name);
}

const goTo = (page, name) =>
  page.click(within(page.panel("Snapshots")).getByRole("button", { name: RegExp(`^${name}`) }));

describe("undo", () => {
  test("the ranking of hubs is undone, redone and reloaded like any other choice", async () => {
    const page = await openPage(PAINTINGS);
    const ranking = () => page.get("combobox", "Rank hubs by");
    await page.choose("Rank hubs by", /^Bridges/);
    await page.click("Undo");
    expect(ranking()).toHaveDisplayValue("Works");
    await page.click("Redo");
    await page.reload();
    expect(ranking()).toHaveDisplayValue(/^Bridges/);
  });

  test("two quick undos take back two changes, though each needs a build", async () => {
    const page = await openPage(WORKS);
    const { recipe } = page;
    await page.tab("Model");
    await page.click("Remove the column Word");
    await page.type("Name of the type Artist", "Painter");
    await page.whileBusy(async () => {
      await page.user.click(page.button("Undo"));
      await page.user.click(page.button("Undo"));
    });
    expect(page.recipe).toEqual(recipe);
  });

  test("a build that is cancelled at its last moment changes nothing", async () => {
    const page = await openPage(WORKS);
    const { recipe } = page;
    await page.tab("Model");
    const stop = page.store.subscribe(({ job }) => job?.stage === "Building the graph" && job.cancel());
    await page.click("Remove the column Word");
    stop();
    expect([page.recipe, page.store.getState().past]).toEqual([recipe, []]);
  });

  test("Compare gives back the periods and the colouring that it took", async () => {
    const page = await openPage(PAINTINGS);
    const years = [1905, 1920, 1935].map((year) => [year, year + 5]);
    (await page.module("state/history")).changeView({ years });
    await page.setAppearance({ "Colour by": "Circles (community)" });
    const { recipe } = page;
    await page.click("Compare");
    expect(page.recipe.view.years).toHaveLength(2);
    await page.reload();
    await page.click("Compare");
    expect(page.recipe).toEqual(recipe);
  });
});

describe("a snapshot", () => {
  test("keeps its model, and so does the work that it interrupts", async () => {
    const page = await openPage(WORKS);
    await page.click(page.node("blue", "Word"));
    await page.click("Only this");
    const { places } = page;
    await keepView(page, "Blue");
    await page.tab("Model");
    await page.click("Remove the column Word");
    expect(page.notice).toContain("took off the filter “Around blue”");
    await page.tab("Explore");

    await page.startExport("Web page");
    await page.click(page.get("checkbox", /story/));
    expect(await sourceOf(await screen.findByAltText("Preview of Blue"))).toContain(">blue<");
    await page.click("Close");

    await goTo(page, "Blue");
    expect(page.places).toEqual(places);
    await goTo(page, "Before going back to Blue");
    expect(Object.keys(page.places).filter((name) => name.endsWith("Word"))).toEqual([]);
  });

  test("of Places leaves the close-up's nodes where they were", async () => {
    const page = await openSample("A republic of letters");
    const { places } = page;
    await keepView(page, "Network");
    await page.click("Places");
    await keepView(page, "Towns");
    await goTo(page, "Network");
    await goTo(page, "Towns");
    await page.click("Close-up");
    expect(page.places).toEqual(places);
    await page.reload();
    expect(page.places).toEqual(places);
  });
});

describe("any sequence of actions", () => {
  const pick = (items, at) => items[at % items.length];
  const someNode = (page, at) => pick(page.doc.arrangement.places, at)?.[0];
  const inTab = (tab, act) => async (page, at) => {
    await page.tab(tab);
    await act(page, at);
    await page.tab("Explore");
  };
  const onNode = (act) => async (page, at) => {
    if (someNode(page, at)) await act(page, someNode(page, at), at);
    await page.settled();
  };
  const correct = (correctionOf) =>
    onNode(async (page, ...given) => (await page.module("state/corrections")).addCorrection(correctionOf(...given)));

  const ACTIONS = {
    period: (page, at) => page.type("From year", String(1900 + (at % 35))),
    rank: (page, at) => page.choose("Rank hubs by", pick([/^Bridges/, "by neighbours"], at)),
    colour: (page, at) => page.setAppearance({ "Colour by": pick(["Circles (community)", "Type"], at) }),
    title: (page, at) => page.type("Project name", `Show ${at}`),
    layOut: (page) => page.click("Lay out again"),
    around: onNode(async (page, key) => (await page.module("state/view-actions")).lookAround([key])),
    rename: correct((node, at) => ({ do: "rename", node, to: `Name ${at}` })),
    tag: correct((node) => ({ do: "tag", nodes: [node], tag: "seen" })),
    renameType: inTab("Model", (page, at) => page.type(pick(typeFields(), at), `Type ${at}`)),
    role: inTab("Data", (page, at) => page.choose("Role of Medium", pick(["Unused", /^Node/], at))),
    keep: (page, at) => keepView(page, `View ${at}`),
    goBack: (page, at) =>
      page.recipe.snapshots && goTo(page, `${pick(page.recipe.snapshots, at).name}( other model)?$`),
    undo: (page) => page.press("{Control>}z{/Control}"),
    redo: (page) => page.press("{Control>}y{/Control}"),
  };
  const typeFields = () => screen.getAllByLabelText(/^Name of the type/).map((field) => field.ariaLabel);

  /** The document as it is stored. A camera is no part of what is undone. */
  const contentOf = ({ recipe, arrangement }) => JSON.parse(JSON.stringify([recipe, arrangement?.places]));
  /** Nodes may be renamed since, so they are known by where they stand. */
  const sightOf = (page) => [page.status, Object.values(page.places).sort()];

  const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), "keep"), fc.nat(1000));
  const sequences = fc.sample(fc.array(action, { minLength: 12, maxLength: 12 }), {
    seed: 7,
    numRuns: Number(process.env.SEQUENCES ?? 4),
  });

  test.each(sequences.map((actions) => [actions.join(" "), actions]))("%s", async (_, actions) => {
    const page = await openPage(MORE_WORKS);
    const start = contentOf(page.doc);
    const shown = new Map();
    for (const [name, at] of actions) {
      await ACTIONS[name](page, at);
      if (name === "keep") shown.set(page.recipe.snapshots.at(-1).name, sightOf(page));
      expect(page.error).toBe("");
    }

    const { undo, redo } = await page.module("state/history");
    const [end, steps] = [contentOf(page.doc), page.store.getState().past.length];
    for (const [move, expected] of [
      [undo, start],
      [redo, end],
    ]) {
      for (let step = 0; step < steps; step++) move();
      await page.settled();
      expect(contentOf(page.doc)).toEqual(expected);
    }

    await page.reload();
    expect(contentOf(page.doc)).toEqual(end);
    for (const { name } of page.recipe.snapshots?.filter(({ name }) => shown.has(name)) ?? []) {
      await goTo(page, `${name}( other model)?$`);
      expect(sightOf(page)).toEqual(shown.get(name));
    }
  });
});
