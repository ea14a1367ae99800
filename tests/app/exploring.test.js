// The Explore tab: its panels, its table and what a selection offers.
import { fireEvent, screen, waitFor, within } from "@testing-library/dom";
import { instance } from "@viz-js/viz";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { CLANS_CSV } from "../browser/clans.js";
import { openPage, openSample, PAINTINGS, textsIn } from "./page.js";

const SAMPLES = "public/samples";
const ARTISTS = `${SAMPLES}/artists.csv`;
const LETTERS = [`${SAMPLES}/letters.csv`, `${SAMPLES}/people.csv`];
const BROKER = "Katharina Eschenroth";

const buttonIn = (element, name) => within(element).getAllByRole("button", { name })[0];
const clickIn = (page, panel, name) => page.click(buttonIn(page.panel(panel), name));
const itemsOf = (page, panel) => textsIn(page.panel(panel), "listitem");
const factsOf = (page) => page.details.querySelector("dl.facts");
const dotOf = async (page) => (await instance()).renderJSON((await page.export("DOT")).text);
const svgOf = async (page) => (await page.export("SVG", "Save SVG")).text;

async function addToSelection(page, label, type) {
  fireEvent.click(page.node(label, type), { shiftKey: true });
  await page.settled();
}

async function search(page, field, text, option) {
  await page.user.click(page.get("combobox", field));
  await page.user.paste(text);
  await page.settled();
  await page.click(within(screen.getByRole("listbox")).getAllByRole("option", { name: option })[0]);
}

describe("panels", () => {
  test("from a file, through a hub and every panel, to DOT and SVG", async () => {
    const page = await openPage(PAINTINGS);
    expect(page.status).toContain("150 of 403 nodes");
    expect(page.details).toHaveTextContent("Each row joins Artist, the year of Date and the words of Title");
    expect(document.title).toBe("paintings · Graphloom");
    await page.click(page.node("Pablo Picasso", "Artist"));
    expect(page.panel("Source rows")).toHaveTextContent("Girl before a Mirror");
    await page.click("Collapse");

    await clickIn(page, "Hubs", /^Piet Mondrian/);
    await page.type("From year", "1905");
    await page.type("To year", "1925");
    expect(page.panel("Years")).toHaveTextContent("8 of 14 rows");
    expect(page.status).toContain("30 of 403 nodes · 29 edges");
    expect(page.panel("Links")).toHaveTextContent("Connect Piet Mondrian by shared");
    await page.click("All colours");
    expect(page.status).toContain("7 of 403 nodes · 6 edges");

    const { objects, edges } = await dotOf(page);
    expect(edges.map(({ tail, head }) => `${objects[tail].label}: ${objects[head].label}`).sort()).toEqual(
      ["black", "blue", "brown", "gray", "red", "yellow"].map((word) => `Piet Mondrian: ${word}`),
    );
    expect(await svgOf(page)).toMatch(/1905–1925[^]*>Piet Mondrian<[^]*>Word 6</);
  });

  test("where everyone has the same few facts, the hubs are the facts", async () => {
    const people = Array.from(
      { length: 700 },
      (_, at) => `Painter ${at},Dutch,${1800 + (at % 90)},${1900 + (at % 70)}`,
    );
    const page = await openPage({ "lives.csv": ["Artist,Nationality,Born,Died", ...people].join("\n") });
    expect(itemsOf(page, "Hubs")[0]).toMatch(/Dutch.*700/);
  });

  test("links as a list, as what a pair shares, and as a weighted graph", async () => {
    const page = await openPage(PAINTINGS);
    await clickIn(page, "Links", /Matisse.*Picasso/);
    expect(page.panel("Shared: Word")).toHaveTextContent("woman");
    await page.type("At least this many shared", "10");
    await page.click("Show as graph");
    const { edges } = await dotOf(page);
    expect(page.status).toContain(` ${edges.length} links`);
    expect(edges.every(({ label, weight }) => label === weight && weight >= 10)).toBe(true);
    await page.click("Draw what they share");
    expect(page.button("Remove Shared by Henri Matisse and Pablo Picasso")).toBeInTheDocument();
  });

  test("several hubs and a hidden type, with undo and redo", async () => {
    const page = await openPage(PAINTINGS);
    for (const label of ["Include Pablo Picasso", "Include Henri Matisse", "Only what they share"])
      await page.click(screen.getByLabelText(label));
    await page.click(buttonIn(page.get("group", "Types"), /^Word/));
    expect(Object.keys(page.places).filter((name) => name.endsWith(", Word"))).toEqual([]);
    expect(page.node("1909", "Year")).toBeInTheDocument();
    await page.click("Undo");
    expect(page.node("woman", "Word")).toBeInTheDocument();
    await page.press("{Control>}{Shift>}z{/Shift}{/Control}");
    expect(page.node("woman", "Word")).toBeNull();
  });

  test("a search ignores accents, an edge shows its rows, and a hidden node comes back", async () => {
    const page = await openPage(PAINTINGS);
    await search(page, /^Search/, "CEZANNE", /Paul Cézanne/);
    await page.click("Only this");
    expect(page.button("Remove Around Paul Cézanne")).toBeInTheDocument();
    await clickIn(page, "Neighbours", /^Word/);
    await page.click(buttonIn(page.details, /^Edge to bather/));
    expect(page.details).toHaveTextContent("Edge · weight");
    expect(page.details.querySelector("mark").textContent).toBe("Bather");
    await page.click(buttonIn(page.details, /^All of row/));
    expect(page.details).toHaveTextContent(/paintings\.csv, row \d+/);

    await page.click(page.node("bather", "Word"));
    await page.click("Hide");
    expect(page.node("bather", "Word")).toBeNull();
    await page.click("Remove 1 node hidden");
    expect(page.node("bather", "Word")).toBeInTheDocument();
  });

  test("the list of colour words can be edited", async () => {
    const page = await openPage(PAINTINGS);
    await page.click("Edit list");
    await page.click("Remove blue");
    await page.type("Words to add", "Night");
    await page.click("Done");
    expect(buttonIn(page.panel("Colour words"), /^night ?\d/)).toBeInTheDocument();
    expect(page.panel("Colour words")).not.toHaveTextContent("blue");
  });

  test("a panel says so while its answer is outdated", async () => {
    const page = await openPage(PAINTINGS);
    await page.choose("Rank hubs by", "by neighbours");
    const [hubs, before] = [page.panel("Hubs"), itemsOf(page, "Hubs")];
    await page.whileBusy(async () => {
      await page.user.click(buttonIn(page.panel("Colour words"), /^blue/));
      await waitFor(() => expect(hubs).toHaveAttribute("aria-busy", "true"));
      expect(itemsOf(page, "Hubs")).toEqual(before);
    });
    expect(hubs).toHaveAttribute("aria-busy", "false");
    expect(itemsOf(page, "Hubs")).not.toEqual(before);
  });

  test("a selected artist shows the likest, Compare what changed, and the colours a chart to export", async () => {
    const page = await openPage(PAINTINGS);
    await search(page, /^Search/, "picasso", /Picasso/);
    expect(itemsOf(page, "Links")[0]).toContain("Georges Braque");
    expect(within(page.panel("Rows by year")).getByRole("img")).toBeInTheDocument();
    expect(itemsOf(page, "Links")[0]).toMatch(/0\.\d\d/);
    await page.choose("By shared", "Year");
    expect(itemsOf(page, "Links")[0]).toMatch(/\d{4}, \d{4}/);

    await page.click("Compare");
    const sides = within(page.panel("Years")).getAllByRole("group", { name: /^More in/ });
    expect(sides.map(({ textContent }) => textContent.includes("% → "))).toEqual([true, true]);
    expect(page.get("group", "Colour: change in share")).toBeInTheDocument();
    const list = await page.download(() => page.click("Save the comparison as CSV"));
    expect(list.text).toContain("label,type,first,second,firstShare,secondShare,change");

    await page.click("Export this chart");
    await page.choose("Format", "SVG");
    await page.fill("Source line", "From the registry");
    const chart = await page.download(() => page.click("Save SVG"));
    expect(chart.text).toMatch(/Colour words through the years[^]*From the registry/);
  });

  test("around a hub, Compare cuts that hub's own years in half", async () => {
    const page = await openPage({
      "works.csv":
        "Artist,Title,Date\nAda Lind,Sea,1901\nAda Lind,Sky,1905\nBen Roe,Tower,1950\nBen Roe,Gate,1960\nBen Roe,Wall,1970",
    });
    await page.click(screen.getByLabelText("Include Ada Lind"));
    await page.click("Compare");
    expect(page.get("group", "More in 1902–1905")).toHaveTextContent("sky");
  });

  test("a new period leaves the nodes that stay where they are, and a play is one step to undo", async () => {
    const page = await openPage(PAINTINGS);
    const placesNow = () => Object.fromEntries(page.doc.arrangement.places.map(([key, ...place]) => [key, place]));
    const before = placesNow();
    await page.type("From year", "1915");
    const after = placesNow();
    const staying = Object.keys(before).filter((name) => name in after);
    expect(staying.length).toBeGreaterThan(20);
    expect(staying.map((name) => after[name])).toEqual(staying.map((name) => before[name]));

    await page.click("Reset view");
    const [to, play] = [page.get("textbox", "To year"), page.button("Play")];
    await page.press("p");
    const first = to.value;
    expect(first).not.toBe("");
    await waitFor(() => expect(to).not.toHaveValue(first));
    expect(play).toHaveAccessibleName("Pause");
    await page.click(play);
    const paused = to.value;
    await page.press("]");
    expect(to).not.toHaveValue(paused);
    await page.click("Undo");
    await page.click("Undo");
    expect(to).toHaveValue("");
  });

  test("a bibliography's networks are each one choice, which the graph or the map follows", async () => {
    const page = await openPage(`${SAMPLES}/library.ris`);
    await page.click("Show as graph");
    for (const [type, name, chip] of [
      ["Author", "Co-authorship", "Author links through Work"],
      ["Work", "Bibliographic coupling", "Work links through Reference"],
    ]) {
      await page.choose("Links between", type);
      expect(page.panel("Links")).toHaveTextContent(name);
      expect(page.button(`Remove ${chip}`)).toBeInTheDocument();
      expect(page.status).toMatch(/[1-9]\d* links/);
    }
    await page.click("Show as map");
    await page.choose("Links between", "Keyword");
    expect(page.panel("Regions")).toHaveTextContent("of type Keyword, placed near those that are most alike by Work");
  });
});

describe("attributes", () => {
  async function submit(page, field, text, action) {
    await page.fill(field, text);
    await page.click(action);
  }

  test("a historian colours, sizes, finds the broker, keeps the women, corrects and annotates", async () => {
    const page = await openSample("A republic of letters");
    await page.setAppearance({ "Colour by": "religion", "Size by": "Sent (weight out)" });
    expect(page.get("group", "Colour: religion")).toHaveTextContent(/Catholic 18.*No value 3/);
    await page.choose("Rank hubs by", "Bridges (betweenness)");
    expect(itemsOf(page, "Hubs")[0]).toContain(`${BROKER}0.66`);
    expect(page.panel("Hubs")).toHaveTextContent("high for a broker");

    await page.click(page.node("Josias Thornclif", "Person"));
    await addToSelection(page, "Josiah Thorncliffe", "Person");
    await page.click("Merge…");
    await page.click("Merge");
    expect(page.status).toContain("40 of 40 nodes");

    fireEvent.contextMenu(page.node(BROKER, "Person"));
    await page.settled();
    await page.click(page.get("menuitem", "Rename…"));
    await submit(page, "Name", "Catharina Eschenroth", "Rename");
    expect(textsIn(page.details, "heading")).toContain("Catharina Eschenroth");
    await page.press("n");
    await submit(page, "Note", "Check the <Basel> copies", "Save");
    expect(factsOf(page)).toHaveTextContent("Check the <Basel> copies");
    await page.click("Edit born");
    await submit(page, /^Value/, "1603", "Save");
    expect(factsOf(page)).toHaveTextContent("born1603");

    await page.click("Filter");
    await page.choose("Filter by", "gender");
    await page.click(within(page.panel("Filter")).getByRole("checkbox", { name: /^F ?\d/ }));
    expect(page.status).toContain("13 of 40 nodes");
    const figure = await svgOf(page);
    for (const text of ["gender: F", "Colour: religion", "Catharina Eschenroth"]) expect(figure).toContain(text);

    await page.reload();
    await page.click("Corrections");
    expect(itemsOf(page, "Corrections")).toHaveLength(4);
    await page.click(`Take back: Rename ${BROKER} to Catharina Eschenroth`);
    expect(page.panel("Corrections")).toHaveTextContent(`Set born of ${BROKER} to “1603”`);
    expect(page.node(BROKER, "Person")).toBeInTheDocument();
    await page.click("Undo");
    expect(page.node("Catharina Eschenroth", "Person")).toBeInTheDocument();
  });

  test("the table sorts, searches and saves, and is linked to the picture both ways", async () => {
    const page = await openPage(...LETTERS);
    await page.click("Table");
    await page.click(await screen.findByRole("button", { name: "Columns" }));
    await page.click(page.get("checkbox", "Bridges (betweenness)"));
    await page.press("{Escape}");
    const grid = () => within(page.get("grid"));
    await page.click(grid().getByRole("button", { name: "Bridges (betweenness)" }));
    expect(textsIn(page.get("grid"), "row")[1]).toContain(BROKER);
    await page.click(grid().getByText(BROKER));
    expect(factsOf(page)).toHaveTextContent("religionLutheran");
    await page.click(page.node("Isotta Calvenna", "Person"));
    await page.fill("Search the table", "padua");
    await waitFor(() => expect(page.get("status", "Rows in the table").textContent).toBe("9 nodes"));
    await page.settled();
    expect(grid().getByRole("row", { selected: true })).toHaveTextContent("Isotta Calvenna");
    const { name, bytes } = await page.download(async () => {
      await page.click("Save the table");
      await page.click(page.get("menuitem", "As an Excel workbook"));
    });
    const strings = Buffer.from(unzipSync(bytes)["xl/sharedStrings.xml"]).toString();
    expect(name).toMatch(/\.xlsx$/);
    expect(strings).toContain("Isotta Calvenna");
    expect(strings).not.toContain(BROKER);

    page.get("grid").focus();
    await page.press("{Control>}a{/Control}");
    await page.click("Tag…");
    await submit(page, "Tag", "Italians", "Tag");
    await page.setAppearance({ "Colour by": "Tags" });
    await page.click(buttonIn(page.get("group", "Colour: Tags"), /^Italians/));
    expect(page.status).toContain("9 of 41 nodes");
    await page.click("Whole network");
    expect(page.panel("Table")).toHaveTextContent(/Nodes9.*Components1/);
  });

  test("nodes are kept by a range and a condition", async () => {
    const page = await openPage(...LETTERS);
    await page.click("Filter");
    await page.choose("Filter by", "born");
    await page.type("born from", "1620");
    expect(page.button("Remove born: 1620 to 1622")).toBeInTheDocument();
    await page.type("Keep the nodes where", "gendr = 'F'");
    expect(page.get("alert")).toHaveTextContent('Did you mean "gender"?');
    await page.type("Keep the nodes where", "label contains 'Harbury'");
    expect(page.status).toContain("1 of 41 nodes");
  });
});

describe("patterns", () => {
  const rowsOf = (page) => textsIn(page.panel("Results"), "row");
  const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

  test("a ready question is answered, drawn, exported and kept", async () => {
    const page = await openPage(ARTISTS);
    expect(page.get("group", "Types")).toHaveTextContent("inferred");
    await page.click(screen.getByLabelText(/^Use the states of the time/));
    expect(page.node("Russian Empire", "Country")).toBeInTheDocument();
    await page.click("Who changed nationality?");
    expect(rowsOf(page)).toEqual(matching(/^FromToArtistIn all$/, /Marc Chagall/, /Vasily Kandinsky/, /Paul Klee/));
    for (let clicks = 0; clicks < 2; clicks++) await clickIn(page, "Results", "Artist");
    expect(rowsOf(page)[1]).toContain("Kandinsky");
    await page.click("Show on graph");
    expect(page.status).toContain("6 edges");

    expect((await page.download(() => page.click("CSV"))).text).toContain("Swiss,German,Paul Klee");
    await page.click("Keep");
    await page.type("Name of the question", "Movers");
    expect(JSON.parse((await page.export("Recipe")).text).questions[0].title).toBe("Movers");

    await page.click("Reset view");
    await clickIn(page, "Relations", /^nationality ?\d/);
    expect(page.status).toMatch(/^27 of \d+ nodes · 20 edges/);
  });

  test("a question is built, then edited as text, with its mistakes pointed at", async () => {
    const page = await openPage(ARTISTS);
    await page.click("Build your own");
    await page.choose("Start from", "Artist");
    await page.choose("Add an edge", "Artist a —born in→ any Country");
    await page.fill("Label of b", "Austria");
    await page.click("Ask");
    expect(rowsOf(page)).toEqual(matching(/label/, /Egon Schiele/, /Oskar Kokoschka/));
    await page.fill("Pattern", "(a)-[e1]>(b)");
    expect(page.get("alert")).toHaveTextContent("At character 9");
  });

  test("a runaway question can be cancelled", async () => {
    const page = await openPage(PAINTINGS);
    await page.click("Patterns");
    await page.click("Edit as text");
    await page.fill("Pattern", "(a); (b); (c); (d); (e)");
    await page.fill("Where", "a.key = b.key and c.key = a.key or d.key = 'none' or e.key = 'none'");
    await page.user.click(page.button("Ask"));
    await waitFor(() => expect(rowsOf(page).length).toBeGreaterThan(1));
    await clickIn(page, "Results", "Cancel");
    expect(page.panel("Results")).toHaveTextContent("before you stopped it");
  });

  test("two nodes give their shortest paths, and communities give colours", async () => {
    const page = await openPage(ARTISTS);
    await page.click(page.node("Paul Klee", "Artist"));
    await addToSelection(page, "Natalia Goncharova", "Artist");
    expect(page.panel("Shortest paths")).toHaveTextContent("of 4 edges");
    await page.click("Draw the paths");
    expect(page.node("Claude Monet", "Artist")).toBeNull();
    await page.setAppearance({ "Colour by": "Circles (community)" });
    expect(page.get("group", "Colour: community")).toHaveTextContent(/With \w/);
  });
});

describe("text", () => {
  test("from prose to a topic, its passage and its vectors", async () => {
    const page = await openPage(`${SAMPLES}/workshop-notes.txt`);
    await page.click(/^Words in a row/);
    expect(page.details).toHaveTextContent("too short for useful word vectors");
    await page.click("Find the most topics");
    expect(page.button(/^Remove Weight at least/)).toBeInTheDocument();
    const [card] = within(page.panel("Topics")).getAllByRole("listitem");
    const [first, , third] = card.querySelector(".name").textContent.split(" ");
    const size = Number(card.querySelector(".numeric").textContent);
    await page.click(buttonIn(card));
    expect(Object.keys(page.places)).toHaveLength(size);

    await page.click(page.node(first, "Word"));
    await clickIn(page, "Neighbours", /^Word/);
    await page.click(buttonIn(page.details, new RegExp(`^Edge to ${third},`)));
    expect(page.details).toHaveTextContent("Edge · weight");
    expect(page.details.querySelectorAll("mark").length).toBeGreaterThanOrEqual(3);
    await page.choose("Rank hubs by", "Influence (PageRank)");
    expect(itemsOf(page, "Hubs")[0]).toMatch(/0\.\d+$/);
    expect((await page.export("Word vectors")).text).toMatch(/^\d+ 100\n/);
  });

  test("from a list and then its documents, to an expanded keyword, a query and a map", async () => {
    const page = await openPage(`${SAMPLES}/keywords.csv`);
    expect(page.element).toHaveTextContent("Now drop the documents");
    await page.open(`${SAMPLES}/abstracts.jsonl`);
    expect(textsIn(page.get("list", "Strongest pairs"), "listitem")).toHaveLength(6);

    await search(page, "Keyword", "parallel", /parallel corpus/);
    expect(page.button("Remove Around parallel corpus")).toBeInTheDocument();
    expect(page.node("knowledge graph", "Keyword")).toBeNull();
    await clickIn(page, "Links", /^question answering/);
    expect(page.node("knowledge graph", "Keyword")).toBeInTheDocument();

    await clickIn(page, "Links", /in common with knowledge graph/);
    expect(page.panel("Source rows").querySelector("mark")).toBeInTheDocument();
    await page.click("Expand a query");
    expect(screen.getByLabelText("Search text").value).toMatch(/^"question answering" OR "/);
    await page.click("Close");
    await page.click("Map these");
    expect(page.status).toContain("0 edges");
    expect(await svgOf(page)).toContain("Map of keywords");
  });

  test("a list that comes after its documents finds its keywords in them", async () => {
    const page = await openPage(`${SAMPLES}/abstracts.jsonl`);
    await page.open(`${SAMPLES}/keywords.csv`);
    await page.click("Add");
    await page.click("Open as a new project");
    expect(page.details).toHaveTextContent("keywords from keywords.csv");
  });
});

test("a large file opens on its map, which a period dims, and whose regions are entered and renamed", async () => {
  const page = await openPage({ "clans.csv": CLANS_CSV });
  expect(page.button("Map")).toHaveAttribute("aria-pressed", "true");
  expect(page.status).toBe("360 nodes on the map");
  expect(itemsOf(page, "Regions")).toHaveLength(4);
  const { places } = page;
  await page.type("From year", "1955");
  expect(page.status).toBe("91 of 360 nodes on the map");
  await page.click("Undo");
  expect(page.places).toEqual(places);

  await clickIn(page, "Regions", /^Oak 0/);
  expect(page.details).toHaveTextContent("Region of 90 nodes");
  await page.click("Rename");
  await page.type("Name", "The Oaks");
  await page.click("Go into it");
  await waitFor(() => expect(Object.keys(page.places).filter((name) => /^Oak/.test(name)).length).toBeGreaterThan(12));
  await page.reload();
  expect(page.details).toHaveTextContent("The Oaks");

  await page.type("From year", "1955");
  await page.click("Lay out again");
  expect(page.status).toBe("91 nodes on the map");
});
