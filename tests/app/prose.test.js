import { readFileSync } from "node:fs";
import { within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage } from "./page.js";

const ISLAND = "public/samples/island.txt";
const readingOf = (page) => page.recipe.sources[0].model.prose?.for;

test("prose opens on its terms, which lead to their passages, and is played by chapter", async () => {
  const page = await openPage(ISLAND);
  expect(readingOf(page)).toBe("terms");
  expect(page.button("Map")).toHaveAttribute("aria-pressed", "true");
  expect(page.element).not.toHaveTextContent(/Colour words|Years|vectors/);

  await page.click(page.node("chick", "Term"));
  const passages = within(page.details).getByRole("region", { name: "Passages" });
  expect(passages).toHaveTextContent("CHAPTER V. The Cliffs · island.txt, line 55");
  expect([...passages.querySelectorAll("mark")].map((mark) => mark.textContent)).toContain("chicks");

  await page.click("Step on");
  expect(page.button("Remove chapter 1")).toBeInTheDocument();
  expect(page.panel("Chapters")).toHaveTextContent(/6 of 31 passages/);
});

test("the readings of a text are one click from each other", async () => {
  const page = await openPage(ISLAND);
  await page.click(/^Names/);
  expect(page.node("Tomas Reave", "Person")).toBeInTheDocument();
  await page.click(/^Words in a row/);
  expect(page.recipe.sources[0].preset).toBe("trios");
  await page.click(/^Terms/);
  expect(page.button(/^Terms What/)).toHaveAttribute("aria-pressed", "true");
  expect(page.button("Map")).toHaveAttribute("aria-pressed", "true");
});

test("a story opens on its names, and a pile of texts or abstracts on their map", async () => {
  const scene = "“Come down to the boat,” said Mrs. Lind to Tomas, and he took her basket from her.\n\n";
  const page = await openPage({
    "story.txt": Array.from({ length: 30 }, (_, at) => `“${"Ah, ".repeat(at)}no.”\n\n${scene}`).join(""),
  });
  expect(readingOf(page)).toBe("names");

  const paragraphs = readFileSync(ISLAND, "utf8")
    .split("\n\n")
    .filter(({ length }) => length > 200);
  for (const pile of [
    {
      ...Object.fromEntries(paragraphs.map((text, at) => [`${at}.txt`, text])),
      "list.txt": "wool,yarn\nnet,boat\noats,meal\n",
    },
    "public/samples/abstracts.jsonl",
  ]) {
    await page.open(pile);
    await page.click("Replace");
    expect(readingOf(page)).toBe("documents");
    expect(page.button("Map")).toHaveAttribute("aria-pressed", "true");
  }
});
