// The names of a story, and the user's corrections to them.
import { expect, test } from "vitest";
import { openPage } from "./page.js";

const recipe = (file) =>
  JSON.stringify({ version: 3, sources: [{ files: [file], model: { prose: { for: "names", text: "Text" } } }] });

test("a wrong type is mended in one click, and undone", async () => {
  const text =
    "It was late when Mr. Holt met Florence, and the road was wet.\n\nSo Florence wrote to Mr. Holt in Oslo.";
  const page = await openPage({ "a.recipe.json": recipe("a.txt"), "a.txt": text });
  await page.click(page.node("Florence", "Person"));
  await page.click("Change the type to Organisation");
  expect(page.recipe.corrections).toEqual([{ do: "retype", node: "Person:Florence", to: "Organisation" }]);
  expect(page.node("Florence", "Organisation")).toBeInTheDocument();
  expect(page.button("Change the type to Person")).toBeInTheDocument();
  await page.click("Undo");
  expect(page.node("Florence", "Person")).toBeInTheDocument();
});

test("a text with no names opens, and says so", async () => {
  const text = "It rained all day, and nobody came to the door.\n\nThe road was wet, and the river was high.";
  const page = await openPage({ "a.recipe.json": recipe("a.txt"), "a.txt": text });
  expect(page.element).toHaveTextContent("No names of people, places or organisations were found in a.txt.");
});
