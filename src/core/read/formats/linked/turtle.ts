import { Parser } from "n3";
import { reasonOf } from "../../../util/errors";
import { brokenAt } from "../../graph-table";
import { wholeText } from "../../lines";
import type { Reader } from "../../types";
import { linkedTable } from "./statements";
import { BASE, statementOf } from "./terms";

/** Reads Turtle, N-Triples, N-Quads and TriG. Several graphs are read as one. */
export const readTurtle: Reader = async (input, options) => {
  const text = await wholeText(input);
  let quads;
  try {
    quads = new Parser({ baseIRI: BASE, blankNodePrefix: "" }).parse(text);
  } catch (error) {
    const [, cause = reasonOf(error), line = "1"] = /^([^]*) on line (\d+)\.$/.exec(reasonOf(error)) ?? [];
    throw brokenAt(input.file.name, "Turtle", Number(line), cause.slice(0, 120));
  }
  return linkedTable(input.file.name, quads.map(statementOf), options);
};
