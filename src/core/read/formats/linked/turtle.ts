import { Parser } from "n3";
import { reasonOf } from "../../../util/errors";
import { brokenAt } from "../../graph-table";
import { linkedReader } from "./reader";
import { BASE, statementOf } from "./terms";

/** Reads Turtle, N-Triples, N-Quads and TriG. Several graphs are read as one. */
export const readTurtle = linkedReader((name, text) => {
  let quads;
  try {
    quads = new Parser({ baseIRI: BASE, blankNodePrefix: "" }).parse(text);
  } catch (error) {
    const [, cause = reasonOf(error), line = "1"] = /^([^]*) on line (\d+)\.$/.exec(reasonOf(error)) ?? [];
    throw brokenAt(name, "Turtle", Number(line), cause.slice(0, 120));
  }
  return { statements: quads.map(statementOf) };
});
