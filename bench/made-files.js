// Made files of any number of rows: one for each shape of table, and one for each format.
import { strToU8, zipSync } from "fflate";
import initSqlJs from "sql.js";
import { randomFrom } from "./networks.js";

const GIVEN = ["Anna", "John", "Maria", "Peter", "Clara", "David", "Eva", "Paul"];
const SYLLABLES = ["ba", "ro", "mi", "ten", "lu", "ka", "ver", "so", "dal", "ni"];

const word = (number) => String(number + 1000).replace(/\d/g, (digit) => SYLLABLES[digit]);
const name = (number) => word(number).replace(/^./, (first) => first.toUpperCase());
const person = (number) => `${GIVEN[number % GIVEN.length]} ${name(number)}`;

/** Each row draws on a pool of names that grows with the rows, as a real file's does. */
function linesOf(rows, line, between = "\n") {
  const below = randomFrom(1);
  return Array.from({ length: rows }, (_, at) => line(at, () => below(rows / 5), 1900 + below(100))).join(between);
}

const framed =
  (file, before, line, after = "", between = "\n") =>
  (rows) => ({ [file]: `${before}${linesOf(rows, line, between)}\n${after}` });

const people = (rows) => linesOf(rows / 5, (at) => `p${at},${person(at)},${name(at % 30)}`);

/** By the name of the shape that they should be taken for. */
export const SHAPES = {
  ties: framed("letters.csv", "Sender,Recipient,Year\n", (_, any, year) => `${person(any())},${person(any())},${year}`),
  things: framed(
    "films.csv",
    "Title,Cast,Genre,Year\n",
    (at, any, year) => `${name(at)},${person(any())}; ${person(any())},${word(at % 20)},${year}`,
  ),
  company: framed(
    "teams.csv",
    "Year,Members\n",
    (_, any, year) => `${year},${[any(), any(), any()].map(person).join("; ")}`,
  ),
  hierarchy: framed("taxa.csv", "Order,Family,Genus,Species\n", (at) =>
    [at >> 9, at >> 6, at >> 3, at].map((level, depth) => name(4 * level + depth)).join(),
  ),
  matrix: framed("clubs.csv", `Name,${SYLLABLES.map((_, at) => name(at)).join()}\n`, (at, any) =>
    [person(at), ...SYLLABLES.map(() => Number(any() % 4 === 0))].join(),
  ),
  adjacency: framed("friends.csv", "", (at, any) =>
    [at, ...Array.from({ length: 1 + (at % 6) }, any)].map(name).join(),
  ),
  tables: (rows) => ({
    "people.csv": `id,name,city\n${people(rows)}\n`,
    "letters.csv": `from_id,to_id,year\n${linesOf(rows, (_, any, year) => `p${any()},p${any()},${year}`)}\n`,
  }),
};

const cells = (tag, values) => values.map((value) => tag.replace("%", value)).join("");
const letter = (any, year) => [person(any()), person(any()), year];
const HEADER = ["Sender", "Recipient", "Year"];
const ODS_CELL = '<table:table-cell office:value-type="string"><text:p>%</text:p></table:table-cell>';
const ODS_NAMES = ["office", "table", "text"].map(
  (part) => `xmlns:${part}="urn:oasis:names:tc:opendocument:xmlns:${part}:1.0"`,
);
const WEB = "http://example.org/";

function ods(rows) {
  const row = (values) => `<table:table-row>${cells(ODS_CELL, values)}</table:table-row>`;
  const content = `<office:document-content ${ODS_NAMES.join(" ")}><office:body><office:spreadsheet><table:table table:name="Letters">
    ${row(HEADER)}${linesOf(rows, (_, any, year) => row(letter(any, year)))}
    </table:table></office:spreadsheet></office:body></office:document-content>`;
  const mimetype = strToU8("application/vnd.oasis.opendocument.spreadsheet");
  return { "letters.ods": zipSync({ mimetype: [mimetype, { level: 0 }], "content.xml": strToU8(content) }) };
}

async function sqlite(rows) {
  const database = new (await initSqlJs()).Database();
  const values = linesOf(rows, (_, any, year) => `('${letter(any, year).join("','")}')`, ",");
  database.run(`CREATE TABLE letters (${HEADER}); INSERT INTO letters VALUES ${values}`);
  return { "letters.db": database.export() };
}

export const FORMATS = {
  RIS: framed(
    "works.ris",
    "",
    (at, any, year) =>
      `TY  - JOUR\nTI  - On ${word(at)}\nAU  - ${person(any())}\nAU  - ${person(any())}\nKW  - ${word(any())}\nPY  - ${year}\nER  - \n`,
  ),
  BibTeX: framed(
    "works.bib",
    "",
    (at, any, year) =>
      `@article{k${at}, title={On ${word(at)}}, author={${person(any())} and ${person(any())}}, year={${year}}}`,
  ),
  "Web of Science": framed(
    "works.txt",
    "FN Clarivate Analytics Web of Science\nVR 1.0\n",
    (at, any, year) =>
      `PT J\nAU ${name(any())}, A\nTI On ${word(at)}\nCR ${name(any())} B, 1999, NATURE, V1, P1, DOI 10.1000/${any()}\nPY ${year}\nDI 10.1000/${at}\nER\n`,
    "EF\n",
  ),
  PubMed: framed(
    "works.nbib",
    "",
    (at, any, year) => `PMID- ${at + 1}\nDP  - ${year}\nTI  - On ${word(at)}\nFAU - ${name(any())}, Anna\n`,
  ),
  GML: framed(
    "network.gml",
    "graph [\n",
    (at, any) => `node [ id ${at} label "${name(at)}" ] edge [ source ${at} target ${any()} ]`,
    "]",
  ),
  Pajek: (rows) => ({
    "network.net": `*Vertices ${rows}\n${linesOf(rows, (at) => `${at + 1} "${name(at)}"`)}\n*Edges\n${linesOf(rows, (at, any) => `${at + 1} ${any() + 1}`)}\n`,
  }),
  GDF: (rows) => ({
    "network.gdf": `nodedef>name,label,city\n${people(rows)}\nedgedef>node1,node2\n${linesOf(rows, (_, any) => `p${any()},p${any()}`)}\n`,
  }),
  SIF: framed("network.sif", "", (at, any) => `${name(at)}\tpp\t${name(any())}`),
  "Matrix Market": (rows) => ({
    "network.mtx": `%%MatrixMarket matrix coordinate pattern general\n${rows} ${rows} ${rows}\n${linesOf(rows, (at, any) => `${at + 1} ${any() + 1}`)}\n`,
  }),
  Turtle: framed("people.ttl", `@prefix : <${WEB}> .\n`, (at, any) => `:p${at} a :Person ; :knows :p${any()} .`),
  "JSON-LD": framed(
    "people.jsonld",
    `{"@context": {"@vocab": "${WEB}", "@base": "${WEB}"}, "@graph": [`,
    (at, any) => `{"@id": "p${at}", "@type": "Person", "knows": {"@id": "p${any()}"}}`,
    "]}",
    ",",
  ),
  "RDF/XML": framed(
    "people.rdf",
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="${WEB}">`,
    (at, any) => `<Person rdf:about="${WEB}p${at}"><knows rdf:resource="${WEB}p${any()}"/></Person>`,
    "</rdf:RDF>",
  ),
  "XML records": framed(
    "letters.xml",
    "<letters>",
    (_, any, year) =>
      `<letter><sender>${person(any())}</sender><recipient>${person(any())}</recipient><year>${year}</year></letter>`,
    "</letters>",
  ),
  "TEI letters": framed(
    "letters.xml",
    '<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><profileDesc>',
    (_, any, year) =>
      `<correspDesc><correspAction type="sent"><persName>${person(any())}</persName><date when="${year}"/></correspAction><correspAction type="received"><persName>${person(any())}</persName></correspAction></correspDesc>`,
    "</profileDesc></teiHeader></TEI>",
  ),
  GEDCOM: framed(
    "family.ged",
    "0 HEAD\n1 GEDC\n2 VERS 5.5.1\n",
    (at, any) =>
      `0 @I${at}@ INDI\n1 NAME Anna /${name(at)}/\n0 @F${at}@ FAM\n1 HUSB @I${any()}@\n1 WIFE @I${any()}@\n1 CHIL @I${at}@`,
    "0 TRLR\n",
  ),
  HTML: framed(
    "letters.html",
    `<!doctype html><table><tr>${cells("<th>%</th>", HEADER)}</tr>`,
    (_, any, year) => `<tr>${cells("<td>%</td>", letter(any, year))}</tr>`,
    "</table>",
  ),
  ods,
  SQLite: sqlite,
};
