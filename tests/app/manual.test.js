// The manual as the site has it.
import { expect, test } from "vitest";
import { manualFiles } from "../../scripts/manual-pages.js";
import { searcher, sectionsOf } from "../../src/manual/search";

const files = manualFiles({ styles: [], script: "" });
const pages = [...files].filter(([path]) => path.endsWith(".html"));

test("every link and picture leads to a file of the manual, and to a heading that it has", () => {
  const targets = pages.flatMap(([path, html]) =>
    Array.from(html.matchAll(/<(?:a href|img src)="(?!https?:|\.\.\/)([^"#]*)#?([^"]*)"/g), ([, file, id]) => ({
      path,
      file: file || path,
      id,
    })),
  );
  expect(targets).toContainEqual({ path: "first-figure.html", file: "images/data.png", id: "" });
  const isBroken = ({ file, id }) => !files.has(file) || (id && !files.get(file).includes(` id="${id}"`));
  expect(targets.filter(isBroken)).toEqual([]);
});

test("a search finds the section, from a question, part of a word or a slip of the hand", () => {
  const search = searcher(sectionsOf("keeping.html", files.get("keeping.html")));
  for (const query of ["how do I work offline?", "offl", "ofline"])
    expect(search(query)[0].href, query).toBe("keeping.html#working-offline");
  expect(search("IndexedDB")[0].excerpt[1]).toBe("IndexedDB");
  expect(search("zebra (")).toEqual([]);
});
