import { PNG } from "pngjs";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { inPrint } from "../../../src/core/model/paper";
import { textWidth } from "../../../src/core/text/measure";
import { withResolution } from "../../../src/core/util/png";
import { writePdf } from "../../../src/core/write/pdf";
import { writeSvg } from "../../../src/core/write/svg";

const bounds = { left: 0, top: 0, right: 900, bottom: 400 };
const sheet = (title) => ({ title, subtitle: "", caption: "", legend: [], drawing: "", bounds });

test.each([
  ["landscape", "841.89 595.28"],
  ["letter-portrait", "612 792"],
  ["a0", "3370.39 2383.94"],
])("a PDF on the page %s has its true size", async (page, points) => {
  const pdf = await writePdf(await writeSvg(sheet("A"), { page }), "", { page });
  expect(Buffer.concat(pdf).toString("latin1")).toContain(`/MediaBox [0 0 ${points}]`);
});

test("a PNG carries one resolution, that of its paper", () => {
  const { dpi } = inPrint({ width: 3300, height: 2550 }, { page: "letter" }, "png");
  const before = Buffer.concat(withResolution(PNG.sync.write(new PNG({ width: 2, height: 2 })), 72));
  const png = Buffer.concat(withResolution(before, dpi));
  expect(png.readUInt32BE(png.indexOf("pHYs") + 4)).toBe(11811);
  expect([png.length, PNG.sync.read(png).width]).toEqual([before.length, 2]);
});

test.each(["NFC", "NFD"])("names in %s print, and only what the font lacks is reported", async (form) => {
  const names = "Nguyễn Ґалаґан Ὅμηρος ʿAlī Ḥazm";
  const figure = await writeSvg(sheet(`${names.normalize(form)} 李`));
  expect(figure.lacking).toEqual(["李"]);
  const { text } = await extractText(new Uint8Array(Buffer.concat(await writePdf(figure, ""))));
  expect(text[0].replaceAll(" ", "")).toContain(names.replaceAll(" ", ""));
  expect(textWidth("ễ".normalize(form), 10)).toBeCloseTo(textWidth("e", 10));
});
