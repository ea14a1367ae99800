import { expect, test } from "vitest";
import { openPage, textsIn } from "./page.js";

const GIFTS = `Donor,Recipient,Amount,Method
Alder Ltd,River Union,"$9,000",cash
Alder Ltd,River Union,"$1,500",loan
Birch Ltd,River Union,$200,cash
Birch Ltd,Upland League,$300,cash
Birch Ltd,Harbour Party,$400,cash
Cedar Ltd,Upland League,$700,loan
Cedar Ltd,Harbour Party,$50,cash
`;

test("a table of gifts opens ranked and sized by its amount, and any other total can be chosen", async () => {
  const page = await openPage({ "gifts.csv": GIFTS });
  const first = () => textsIn(page.panel("Hubs"), "listitem")[0];
  expect(page.recipe.style.sizeBy).toBe("sum(Amount)");
  expect(page.get("combobox", "Rank hubs by")).toHaveDisplayValue("Total amount");
  expect(first()).toBe("Alder Ltd$10,500");
  await page.choose("Rank hubs by", "Another total…");
  await page.choose("Total", "Number of distinct values");
  await page.choose("Of the column", "Recipient");
  await page.click("Use this total");
  expect(page.get("combobox", "Rank hubs by")).toHaveDisplayValue("Distinct values of recipient");
  expect(first()).toBe("Birch Ltd3");
  await page.click(page.node("Alder Ltd", "Donor"));
  expect(page.details).toHaveTextContent(/Total amount\$10,500\s*Gifts2/);
  await page.click("Appearance");
  await page.choose("Colour by", "Another total…");
  await page.choose("Total", "Commonest value");
  await page.choose("Of the column", "Method");
  await page.click("Use this total");
  expect(page.recipe.style.colourBy).toBe("commonest(Method)");
});
