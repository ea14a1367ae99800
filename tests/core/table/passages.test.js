import { describe, expect, test } from "vitest";
import { cellAt, columnOf } from "../../../src/core/model/table";
import { SourceData } from "../../../src/core/read/source-data";
import { isStory } from "../../../src/core/text/passages/story";
import { applyStep } from "../../../src/core/table/apply";
import { csvOf, fileOf } from "../support.js";

const prose = (word, sentences = 10) => Array(sentences).fill(`The ${word} lay still under a low sky.`).join(" ");
const wordsIn = (text) => text.split(/\s+/).length;

/** The rows that the steps make of some files, and their notices. */
async function divided(files, options = {}) {
  const given = Object.entries(files).map(([name, text]) => fileOf(name, text));
  const format = given[0].name.endsWith(".csv") ? "csv" : "text";
  const { table } = await SourceData.read(
    given,
    { format },
    () => true,
    () => {},
  );
  const notices = [];
  const made = [
    { step: "passages", from: "Text", partAs: "Part", headingAs: "Heading", ...options },
    { step: "fileName", from: "Text", as: "File" },
  ].reduce((before, step) => applyStep(before, step, (notice) => notices.push(notice)), table);
  const column = (name) => Array.from(made.origins, (_, row) => cellAt(columnOf(made, name), row));
  return { column, origins: [...made.origins], notices: notices.join("\n") };
}

const book = (...paragraphs) => divided({ "book.txt": paragraphs.join("\n\n") });

describe("passages", () => {
  test("short paragraphs are joined and long ones cut between sentences, and no word is lost", async () => {
    const paragraphs = [...Array(20).fill(prose("meadow", 1)), prose("harbour", 100)];
    const { column, origins } = await book(...paragraphs);
    const texts = column("Text");
    expect(texts.join(" ").split(/\s+/)).toEqual(paragraphs.join(" ").split(" "));
    expect(texts.filter((text) => wordsIn(text) < 60 || wordsIn(text) > 250 || !text.endsWith("sky."))).toEqual([]);
    expect(origins.slice(0, 2)).toEqual([0, 8]);
    expect(origins.at(-1)).toBe(20);
  });

  test.each([
    ["CHAPTER I.", "CHAPTER II.", "CHAPTER III."],
    ["FIRST LECTURE", "SECOND LECTURE", "THIRD LECTURE"],
    ["Erstes Kapitel", "Zweites Kapitel", "Drittes Kapitel"],
    ["# Dawn", "# Noon", "# Dusk"],
    ["I", "II", "III"],
  ])("%s starts a chapter", async (...headings) => {
    const { column } = await book(prose("preface"), ...headings.flatMap((heading) => [heading, prose("meadow", 20)]));
    expect(column("Part")).toEqual(["0", "1", "2", "3"]);
    expect(column("Heading")[2]).toBe(headings[1].replace(/^# |\.$/g, ""));
  });

  test("each file with no headings is divided into its own numbered parts", async () => {
    const text = (count) => Array(count).fill(prose("meadow")).join("\n\n");
    const { column } = await divided({ "shelf/a.txt": text(40), "shelf/b.txt": text(2) });
    expect(column("Part").slice(36)).toEqual(["19", "19", "20", "20", "1", "2"]);
    expect(column("File").slice(39)).toEqual(["a.txt", "b.txt", "b.txt"]);
  });

  test("boilerplate is left out with a notice, unless it is asked for", async () => {
    const pages = (word) => [1, 2, 3].flatMap((page) => [prose(word, 20), `A BOOK OF FIELDS ${page}`]);
    const paragraphs = [
      prose("licence"),
      "*** START OF THE PROJECT GUTENBERG EBOOK FIELDS ***",
      "Copyright 1901 by Ada Lind",
      ...["CONTENTS", "Chapter I. Meadows", "Chapter II. Harbours"],
      ...[
        "Chapter I. Meadows",
        "“Come along!”",
        "[Sidenote: Grass]",
        ...pages("meadow"),
        "Chapter II. Harbours",
        ...pages("harbour"),
      ],
      ...["INDEX", "Barley, 3", "Oats, 4, 7", "Rye, 9"],
      "*** END OF THE PROJECT GUTENBERG EBOOK FIELDS ***",
      prose("licence"),
    ];
    const { column, notices } = await book(...paragraphs);
    expect(column("Text").join()).toMatch(/^“Come along!”/);
    expect(column("Text").join()).not.toMatch(/licence|Copyright|Chapter|FIELDS|Oats|Sidenote/);
    expect(column("Part").join("")).toBe("111222");
    expect(notices).toMatch(/Gutenberg.*contents.*index.*notices.*running heads/);
    const whole = await divided({ "book.txt": paragraphs.join("\n\n") }, { keepsBoilerplate: true });
    expect(whole.column("Text").join()).toContain("licence");
  });

  test("a table's cells are cut and never joined", async () => {
    const rows = [
      ["Speaker", "Text"],
      ["Ada", prose("meadow", 1)],
      ["Ben", prose("harbour", 40)],
    ];
    const { origins, column } = await divided({ "talks.csv": csvOf(rows) }, { isRunningText: false });
    expect(origins).toEqual([0, 1, 1]);
    expect(column("Part")).toEqual(["1", "1", "2"]);
  });
});

test("dialogue or narration makes a story, and argument does not", () => {
  expect(isStory(["— Viens ici, dit Jeanne.", "La nuit tombait sur le port."])).toBe(true);
  expect(isStory(["She took her coat, and he followed her down to the quay."])).toBe(true);
  expect(isStory([prose("meadow"), prose("harbour")])).toBe(false);
});
