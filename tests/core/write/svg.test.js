import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { ODD_EDGES, open } from "../support";

test("the SVG is well-formed, with title, filters, legend and labels as text", async () => {
  const texts = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text));
  parser.write(await (await open(ODD_EDGES)).text("svg", { title: "A <title>\u0001" }, { minWeight: -5 })).close();
  expect(texts).toEqual(expect.arrayContaining(["A <title>", "Weight at least -5", "<img src=x>", "R &amp; D \\n"]));
});

test("a figure takes a page's shape, a subtitle, a source line and no background", async () => {
  const graph = await open("Source,Target\na,b\n");
  const svg = await graph.text("svg", {
    page: "portrait",
    background: "clear",
    subtitle: "Early <work>",
    credit: "From the archive",
  });
  const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1);
  expect(height / width).toBeCloseTo(Math.SQRT2, 2);
  expect(svg).toMatch(/Early &lt;work&gt;[^]*From the archive/);
  expect(svg).not.toContain("<rect");
});
