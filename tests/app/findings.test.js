import { waitFor, within } from "@testing-library/dom";
import { expect, test } from "vitest";
import { openPage, textsIn } from "./page.js";

const dated = Array.from({ length: 40 }, (_, at) => `${at < 20 ? "Ann Ash" : "Eve Elm"},Ida Ivy,${1600 + at}-03-02`);
const LETTERS = {
  "letters.csv": ["Sender,Recipient,Date", ...dated, "Bob Box,Ida Ivy,", "Eve Elm,Bob Box,"].join("\n"),
};

const finding = (page, name) => waitFor(() => within(page.panel("Findings")).getByRole("button", { name }));

test("a finding is a click from its rows, and the account of the import then folds away", async () => {
  const page = await openPage(LETTERS);
  expect(page.button("What was understood")).toHaveAttribute("aria-expanded", "true");
  await page.click(await finding(page, "2 of 42 letters have no usable date."));
  expect(textsIn(page.panel("Source rows"), "listitem")).toEqual([
    expect.stringMatching(/Bob Box.*Ida Ivy/),
    expect.stringMatching(/Eve Elm.*Bob Box/),
  ]);
  expect(page.status).toContain("2 edges");

  await page.click("Undo");
  await page.click("Clear the selection");
  expect(page.button("What was understood")).toHaveAttribute("aria-expanded", "false");
  await page.click(await finding(page, /^Eve Elm appears more often.* 0 of 20 in 1600–1619, then 20 of 20/));
  expect(page.button("Remove Around Eve Elm")).toBeInTheDocument();
  expect(page.panel("Source rows")).toHaveTextContent("1620-03-02");
});

test("the findings of an earlier view are never on show", async () => {
  const page = await openPage(LETTERS);
  await finding(page, /^Eve Elm/);
  await page.whileBusy(async () => {
    (await page.module("state/history")).changeView({ years: [[1600, 1610]] });
    await waitFor(() =>
      expect(within(page.panel("Findings")).getByRole("list")).toHaveAttribute("aria-hidden", "true"),
    );
  });
});
