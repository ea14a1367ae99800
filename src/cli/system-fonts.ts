import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../core/util/arrays";

/** Fonts of wide coverage, for the systems that have no fontconfig to ask. */
const USUAL_FONTS = [
  "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
  ...["arial.ttf", "msyh.ttc", "malgun.ttf", "Nirmala.ttf", "LeelawUI.ttf", "seguisym.ttf"].map((name) =>
    join(process.env.WINDIR ?? "C:\\Windows", "Fonts", name),
  ),
];

function fontWith(character: string): string | undefined {
  const pattern = `:charset=${character.codePointAt(0)!.toString(16)}:color=false`;
  const { stdout } = spawnSync("fc-list", ["--format=%{file}\n", pattern], { encoding: "utf8" });
  const paths = (stdout || "").split("\n").filter((path) => /\.(tt|ot)[fc]$/i.test(path));
  return paths.sort((a, b) => Number(/sans/i.test(b)) - Number(/sans/i.test(a)) || a.length - b.length).at(0);
}

/** This machine's fonts for some characters, and examples of those that it has none for. */
export function systemFontsFor(characters: readonly string[]): { paths: string[]; lacking: string[] } {
  const usual = USUAL_FONTS.filter((path) => characters.length > 0 && existsSync(path));
  if (usual.length > 0) return { paths: usual, lacking: [] };
  // One character stands for the characters near it in Unicode.
  const asked = [...new Map(characters.map((each) => [each.codePointAt(0)! >> 7, each])).values()];
  const found = asked.map(fontWith);
  return { paths: unique(found.filter((path) => path !== undefined)), lacking: asked.filter((_, at) => !found[at]) };
}
