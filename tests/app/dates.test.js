import { expect, test } from "vitest";
import { openPage } from "./page.js";

const GIFTS = {
  "gifts.csv": `Donor,Recipient,Amount,Date
Alder Ltd,River Union,$900,2020-01-16
Birch Ltd,River Union,$400,2020-04-02
Alder Ltd,Upland League,$700,2020-04-20
Cedar Ltd,Upland League,$150,2020-05-11
Birch Ltd,River Union,$250,2020-11-30
Cedar Ltd,River Union,$300,2020
`,
};

test("one year of gifts is charted, narrowed, stepped through and compared by month", async () => {
  const page = await openPage(GIFTS);
  await page.choose("What the bars show", "Amount");
  expect(page.get("img", /^Amount by month/).children[3].title).toBe("Apr 2020: $1,100 in 2 rows");

  await page.type("From year", "2020-04");
  await page.type("To year", "2020-04");
  expect(page.panel("Years")).toHaveTextContent(/2 of 6 rows.*1 row is left out as too vague/);
  expect(page.get("img", /^Detail by day/).children).toHaveLength(30);
  await page.click("Step on");
  await page.click("Remove May 2020");

  await page.click("Compare");
  expect(page.get("group", "More in May–Dec 2020")).toHaveTextContent("Cedar Ltd");
  await page.reload();
  expect(page.get("textbox", "To year")).toHaveValue("2020-04");
});
