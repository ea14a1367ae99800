// RDF/XML may leave out rdf:RDF where it has one outermost resource.
import { RDF } from "./terms";

const PROLOG = /^(?:\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)*/;

const rootStart = (text: string) => PROLOG.exec(text)![0].length;

/** Other XML may borrow RDF's attributes, but its root is neither a resource with an address nor named as a class is. */
export function isLoneResource(head: string): boolean {
  const root = /^<[^>]*>/.exec(head.slice(rootStart(head)))?.[0] ?? "";
  if (!root.includes("xmlns:") || !head.includes(RDF) || /<([\w.-]+:)?RDF[\s>]/.test(head)) return false;
  return (
    /\s[\w.-]+:(about|ID|nodeID)\s*=/.test(root) ||
    (/^<([\w.-]+:)?[A-Z]/.test(root) && /\srdf:(about|resource|nodeID|parseType)\s*=|<rdf:Description/.test(head))
  );
}

/** The parser would ignore the address of a resource that is the root. */
export function withRdfRoot(text: string): string {
  const start = rootStart(text);
  const body = text.slice(start);
  return /^<([\w.-]+:)?RDF[\s/>]/.test(body)
    ? text
    : `${text.slice(0, start)}<rdf:RDF xmlns:rdf="${RDF}">${body}</rdf:RDF>`;
}
