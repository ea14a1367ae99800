import { screen, within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage } from "./page.js";

const LETTERS = "tests/fixtures/tables/two-way.csv";

test("Neighbours leads to the edge of either direction", async () => {
  const page = await openPage(LETTERS);
  await page.type("Search", "Ann");
  await page.click(within(page.panel("Neighbours")).getByRole("button", { name: /^Person/ }));
  expect(page.button("Edge to Bob, weight 3").textContent).toBe("→ 3");
  await page.click("Edge from Bob, weight 2");
  expect(within(page.details).getAllByRole("heading")[0].textContent).toMatch(/^Bob↓.*Ann$/);
});

test("drawn paths follow the choice of direction, and Undo takes it back", async () => {
  const page = await openPage(LETTERS);
  (await page.module("state/view-actions")).selectNodes(["Person:Dee", "Person:Ann"]);
  await page.settled();
  await page.click("Draw the paths");
  await page.choose("Direction of the paths", "Follow arrows from Ann");
  expect(page.details.textContent).toContain("Ann → Eve → Fay → Gus → Dee");
  expect(page.recipe.view).toMatchObject({ paths: ["Person:Ann", "Person:Dee"], followArrows: true });
  await page.click("Undo");
  expect(page.details.textContent).toContain("Dee ← Cy → Bob – Ann");
});

test("Search denies a name only once it has looked", async () => {
  const page = await openPage(LETTERS);
  await page.whileBusy(async () => {
    await page.user.type(page.get("combobox", "Search"), "Zed");
    expect(screen.getByRole("listbox").textContent).toBe("Searching…");
  });
  expect(screen.getByRole("listbox").textContent).toBe("No node has that name or id.");
});

test("a refused text stays with its error, and both go when the field is cleared or Escape is pressed", async () => {
  const page = await openPage(LETTERS);
  const filter = within(page.panel("Filter")).queryByRole("button", { name: "Filter", expanded: false });
  if (filter) await page.click(filter);
  for (const label of ["From year", "Keep the nodes where"]) {
    for (const clear of [() => page.fill(label, ""), () => page.press("{Escape}")]) {
      await page.type(label, "soon (");
      expect(screen.getByLabelText(label).value).toBe("soon (");
      expect(screen.getAllByRole("alert")).toHaveLength(1);
      await clear();
      expect(screen.getByLabelText(label).value).toBe("");
      expect(screen.queryByRole("alert")).toBeNull();
    }
  }
});
