import { RdfXmlParser } from "rdfxml-streaming-parser";
import { InputError, reasonOf } from "../../../util/errors";
import { shorten } from "../../../util/wording";
import { withRdfRoot } from "./rdf-root";
import { linkedReader } from "./reader";
import { BASE, statementOf, type Statement } from "./terms";

export const readRdfXml = linkedReader(async (name, written) => {
  const text = withRdfRoot(written);
  const external = /<!ENTITY\s+(\S+)\s+(?:SYSTEM|PUBLIC)/.exec(text)?.[1];
  if (external && text.includes(`&${external};`))
    throw new InputError(
      `${name} needs the entity "${external}" from another file, and nothing is fetched. Save it with its entities filled in.`,
    );
  const statements: Statement[] = [];
  const parser = new RdfXmlParser({
    baseIRI: BASE,
    validateUri: false,
    allowDuplicateRdfIds: true,
    trackPosition: true,
  });
  await new Promise((resolve, reject) => {
    parser.on("data", (quad: Parameters<typeof statementOf>[0]) => statements.push(statementOf(quad)));
    parser.on("error", (error) =>
      reject(
        new InputError(
          `${name}: the RDF/XML is broken or incomplete (${shorten(reasonOf(error), 160)}). Export it again.`,
        ),
      ),
    );
    parser.on("end", resolve);
    parser.end(text.trimStart());
  });
  if (!/<\/([\w.-]+:)?RDF\s*>/.test(text.slice(-2000)))
    throw new InputError(`${name}: the RDF/XML is cut short. Export it again.`);
  return { statements };
});
