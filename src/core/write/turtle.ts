import { fieldName } from "../read/formats/linked/terms";
import type { ExportGraph, ExportNode } from "./export-graph";
import type { GraphFormat } from "./graph-format";

const PREFIXES = `@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n\n`;
const ADDRESS = /^(https?|urn):[^\s<>"{}|^`\\]+$/;

/** A lone half of a surrogate pair can be neither escaped nor written. */
const whole = (text: string) => text.replace(/\p{Surrogate}/gu, "\ufffd");

const own = (kind: string, name: string) => `<urn:graphloom:${kind}:${encodeURIComponent(whole(name))}>`;

const literal = (value: string | number | boolean) =>
  typeof value === "string" ? JSON.stringify(whole(value)) : String(value);

const addressOf = ({ id }: ExportNode) => (ADDRESS.test(id) ? `<${id}>` : own("node", id));

/** Types are classes, and relations and attributes are predicates, each with its label. A statement has no weight. */
function* writeTurtle(graph: ExportGraph): Generator<string> {
  const terms = new Map<string, string>();
  const term = (kind: string, name: string) => (terms.set(own(kind, name), name), own(kind, name));
  yield PREFIXES;
  for (const node of graph.nodes) {
    const facts = Object.entries(node.fields).map(
      ([name, values]) => ` ;\n  ${term("attribute", name)} ${[values].flat().map(literal).join(", ")}`,
    );
    yield `${addressOf(node)} a ${term("type", node.type)} ;\n  rdfs:label ${literal(node.label)}${facts.join("")} .\n`;
  }
  for (const { source, target, relation } of graph.edges())
    yield `${addressOf(source)} ${term("relation", relation)} ${addressOf(target)} .\n`;
  for (const [address, name] of terms) yield `${address} rdfs:label ${literal(name)} .\n`;
}

export const TURTLE: GraphFormat = {
  write: writeTurtle,
  loses: [
    "inferred",
    "directions",
    "weights",
    "dates",
    "rareTypes",
    "edgeAttributes",
    "attributeNames",
    "colours",
    "places",
  ],
  nameOnReturn: fieldName,
};
