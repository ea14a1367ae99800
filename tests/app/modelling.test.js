// From a file to the graph that the user had in mind: proposals, steps, the model and merging.
import { fireEvent, screen, waitFor, within } from "@testing-library/dom";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { openPage, openSample, textsIn } from "./page.js";

const SAMPLES = "public/samples";
const WORKS =
  "Title,Artist,Date,Medium,Price\nLa mer,Ida,1931,oil (varnished),5\nPier,Ola,n.d.,ink,2\nMer bleue,Ola,1940,oil,3,extra\n";

const table = (name) => `tests/fixtures/tables/${name}.csv`;
const previewRow = (page, name) => waitFor(() => within(page.panel("Preview")).getByRole("row", { name }));

async function useColumnsAsTypes(page, columns, table) {
  await page.click("Connect");
  await page.click("Or use a preset");
  if (table) await page.choose("For the table", table);
  await page.choose("Preset", "Columns as types");
  for (const column of columns) await page.choose(/^Columns to join/, column);
  await page.click("Use this preset");
}

describe("proposals", () => {
  test("a file says what was understood", async () => {
    const page = await openPage(table("letters-to-one"));
    expect(page.details).toHaveTextContent(
      "Each row is a letter from Letter Author to Letter Recipient, dated by Date.",
    );
    expect(page.details).toHaveTextContent("Not used: Destination City, Source City and Source State.");
  });

  test("a column's role is changed under its header, and undone", async () => {
    const page = await openPage(table("films"));
    await page.tab("Data");
    await page.choose("Role of director", "Unused");
    expect(page.get("combobox", "Role of director")).toHaveDisplayValue("Unused");
    await page.tab("Explore");
    expect(page.status).toContain("13 of 13 nodes");
    await page.click("Undo");
    expect(page.node("Mira Okonde", "Person")).toBeInTheDocument();
  });

  test("letters with a table of people are a network of people, and a table is joined by a step", async () => {
    const page = await openPage(table("letters"), table("people"));
    expect(page.status).toContain("24 of 24 nodes");
    await page.tab("Data");
    await page.choose("Add a step", "Join a table");
    await page.choose("Table", "people");
    await page.choose("Its column of keys", "name");
    await page.choose("Its column to take", "field");
    expect(await previewRow(page, /^Piet Venneker Optics/)).toBeInTheDocument();
  });

  test("Parquet flights are weighted by count", async () => {
    const columns = { DEST_NAME: ["Oslo", "Rome"], ORIGIN_NAME: ["Bern", "Bern"], count: [7, 2] };
    const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
    const page = await openPage({ "flights.parquet": parquetWriteBuffer({ columnData }) });
    expect((await page.export("DOT")).text).toMatch(/"Place:Bern" -> "Place:Oslo".*weight=7/);
  });

  test("an edge table with its node table gives links between heroes", async () => {
    const page = await openPage({
      "e.csv": "Source,Target\rh1,c1\rh2,c1\r",
      "n.csv": "ID,Label,type\rc1,Issue 1,comic\rh1,Moth,hero\rh2,Wren,hero\r",
    });
    expect(textsIn(page.panel("Links"), "listitem")).toEqual([expect.stringMatching(/Moth · Wren\s*1/)]);
  });
});

describe("shaping", () => {
  test("steps are added, edited and removed, with a preview", async () => {
    const page = await openPage({ "works.csv": WORKS });
    await page.tab("Data");
    await page.click("Edit Year: Date");
    await waitFor(() => expect(page.panel("No year found")).toHaveTextContent("n.d."));

    await page.choose("Add a step", "Extract by pattern");
    await page.fill("Pattern", "(");
    await waitFor(() => expect(page.get("alert")).toHaveTextContent("not a valid pattern"));
    await page.choose("Add a step", "Look up");
    await page.fill("Value, row 1", "pier");
    await page.fill("Becomes, row 1", "Jetty");
    expect(await previewRow(page, "Pier Jetty 1")).toBeInTheDocument();
    await page.click("Add step");
    expect(page.button("Edit Look up: Title")).toBeInTheDocument();

    await page.click("Edit Words: Title");
    await page.fill(/^More stop words/, "bleue");
    await page.click("Apply");
    expect(screen.queryByRole("button", { name: "Apply" })).toBeNull();
    await page.tab("Explore");
    expect(page.node("jetty", "Word")).toBeInTheDocument();
    expect(page.node("bleue", "Word")).toBeNull();

    await page.click(page.node("mer", "Word"));
    await page.click("Make it a stop word");
    expect(page.node("mer", "Word")).toBeNull();
    await page.tab("Data");
    await page.click("Remove Look up: Title");
    await page.tab("Explore");
    expect(page.node("pier", "Word")).toBeInTheDocument();
  });

  test("the model is reshaped, filtered, saved and applied to another file", async () => {
    const page = await openPage({ "works.csv": WORKS });
    await page.tab("Model");
    await page.click("Remove the column Word");
    await page.choose("Add a column as a type", "Medium");
    await page.type("Name of the type Medium", "Material");
    fireEvent.change(screen.getByLabelText("Colour of Material"), { target: { value: "#123456" } });
    await page.settled();
    await page.click("Join two types");
    await page.choose("From", "Year");
    await page.type("Relation", "saw");
    await page.click("Weight and direction of saw");
    await page.choose("Weight", "Price");
    expect(page.get("row", "saw Material – Year 2 3 5 8")).toBeInTheDocument();

    await page.tab("Explore");
    await page.click("Filter");
    await page.choose("Filter by", "Artist");
    await page.click(within(page.panel("Filter")).getByRole("checkbox", { name: /^Ola/ }));
    expect(page.status).toContain("4 of 7 nodes");
    expect((await page.export("SVG", "Save SVG")).text).toContain("#123456");

    const recipe = (await page.export("Recipe")).text;
    await page.open({ "r.json": recipe, "june.csv": "Artist,Title,Date,Medium,Price\nOla,Sky,1960,chalk,1\n" });
    expect(page.node("chalk", "Material")).toBeInTheDocument();
    await page.open({ "r.json": recipe, "july.csv": "Artist,Title,Date,Price\nOla,Sky,1960,1\n" });
    expect(page.error).toContain('july.csv has no column "Medium"');
  });

  test("nested JSON becomes artists and media by a preset", async () => {
    const work = (title, medium) => JSON.stringify({ title, all_artists: "Ida", dateText: "1931", about: { medium } });
    const page = await openPage({ "w.jsonl": `${work("Sea", "oil")}\n${work("Pier", "ink")}\n` });
    await useColumnsAsTypes(page, ["all_artists", "about.medium"]);
    expect(page.status).toContain("3 of 3 nodes · 2 edges");
  });

  test("another sheet of a workbook can be chosen", async () => {
    const sheets = Object.entries({ Works: ["Title,Artist,Date", "Sea,Ida,1931"], Pets: ["Owner,Pet", "Ida,cat"] }).map(
      ([sheet, rows]) => ({ sheet, data: rows.map((row) => row.split(",")) }),
    );
    const page = await openPage({ "book.xlsx": await writeWorkbook(sheets).toBuffer() });
    expect(page.status).toContain("3 of 3 nodes");
    await page.tab("Data");
    await page.choose("Sheet", "Pets");
    expect(page.status).toContain("2 of 2 nodes");
  });

  test("a file that was guessed wrongly can be explained", async () => {
    const page = await openPage({ "list.csv": "Ida\ncat\nOla\ndog\n" });
    await page.click("Say how to read it");
    await page.choose("Format", "Records of lines");
    await page.fill("Lines per record", "2");
    await page.click(page.dialog().querySelector(".primary"));
    expect(page.status).toContain("4 of 4 nodes");
  });
});

describe("merging", () => {
  async function edgesOf(page) {
    await page.tab("Explore");
    const { text } = await page.exportGraph("DOT", "The whole graph");
    return text
      .replace(/, timeset="[^"]*"/g, "")
      .match(/.*->.*/g)
      .sort();
  }

  test("the merged sample can be built in the interface alone", async () => {
    const page = await openSample("Modern art");
    const expected = await edgesOf(page);
    expect(expected).toHaveLength(224);

    await page.open(`${SAMPLES}/artists.csv`);
    await page.click("Replace");
    await page.click(screen.getByLabelText(/^Use the states of the time/));
    for (const file of ["acquaintances.csv", "movements.txt"]) {
      await page.open(`${SAMPLES}/${file}`);
      await page.click("Add");
      expect(page.details).toHaveTextContent(file);
    }

    await page.tab("Model");
    await page.choose("Source", "acquaintances.csv");
    await page.type("Name of the relation Source → Target", "knows");
    await page.click("Weight and direction of knows");
    await page.click(screen.getByLabelText("Directed"));
    expect(screen.getByLabelText("Directed")).not.toBeChecked();

    await useColumnsAsTypes(page, ["Key artists", "Line 2", "Line 1"], "movements");
    await page.tab("Model");
    await page.choose("Source", "movements.txt");
    await page.click("Remove the relation Key artists–Line 1");
    for (const [from, to] of [
      ["Key artists", "Artist"],
      ["Line 2", "Movement"],
      ["Line 1", "Period"],
    ]) {
      await page.type(`Name of the type ${from}`, to);
      if (page.dialog()) await page.click("Apply");
    }
    for (const [between, name] of [
      ["Artist – Movement", "movement"],
      ["Movement – Period", "period"],
    ]) {
      await page.type(`Name of the relation ${between}`, name);
      await page.click(`Weight and direction of ${name}`);
      await page.click(within(page.get("listitem", name)).getByLabelText("Directed"));
    }

    await page.tab("Data");
    await page.choose("Source", "movements.txt");
    await page.choose("Add a step", "Drop bracketed remarks");
    await page.choose("Column", "Key artists");
    await page.click("Add step");
    expect(await edgesOf(page)).toEqual(expected);
  });

  test("matches are reviewed by keyboard, and the overlap and colours follow", async () => {
    const page = await openSample("Modern art");
    await page.tab("Model");
    await page.click(within(page.panel("Merging")).getByLabelText("acquaintances"));
    await page.choose("Keep", "What all share (overlap)");
    expect(page.get("listitem", "13 in artists and movements")).toBeInTheDocument();
    await page.click("Name matches");
    expect(textsIn(page.get("list", "Pairs"), "listitem")[0]).toMatch(/Vasily Kandinsky.*born 1866.*Wassily Kandinsky/);
    page.get("list", "Pairs").focus();
    await page.press("y");
    expect(page.get("listitem", "14 in artists and movements")).toBeInTheDocument();

    await page.tab("Explore");
    await page.setAppearance({ "Colour by": "source" });
    expect(page.get("group", "Colour: source")).toHaveTextContent("artists + movements 14");
    await page.click(within(page.panel("Sources")).getByLabelText(/^artists/));
    expect(page.node("Male", "Gender")).toBeNull();

    await page.click(page.node("Fauvism", "Movement"));
    await page.click("Pair with another node");
    await page.click(page.node("Cubism", "Movement"));
    await page.click("Merge these two");
    expect(page.node("Cubism", "Movement")).toBeNull();
  });
});
