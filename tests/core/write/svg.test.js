import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { ODD_EDGES, open } from "../support";

test("the SVG is well-formed, with title, filters, legend and labels as text", async () => {
  const texts = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.write(await (await open(ODD_EDGES)).text("svg", { title: "A <title>\u0001" }, { minWeight: -5 })).close();
  expect(texts).toEqual(
    expect.arrayContaining(["A <title>", "Weight at least -5", "Node 6", "<img src=x>", "R &amp; D \\n"]),
  );
});
