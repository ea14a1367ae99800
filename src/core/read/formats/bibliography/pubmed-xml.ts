import type { Input } from "../../types";
import { childrenOf, descendants, parseTree, textOf, type XmlElement } from "../xml-tree";
import { orcid } from "./author-ids";
import { personName, pubmedTitle, type Entries, type Entry } from "./work";

const textIn = (within: XmlElement, name: string) => descendants(within, name).map(textOf).at(0);

/** PubMed keeps a name or an id that was printed wrongly, and marks it. */
const isValid = ({ attributes }: XmlElement) => attributes.ValidYN !== "N";

const idAmong = (ids: XmlElement[], type: string) =>
  ids
    .filter((id) => isValid(id) && (id.attributes.IdType ?? id.attributes.EIdType) === type)
    .map(textOf)
    .find(Boolean);

/** Like `descendants`, but passes over the parts that describe other works. */
const ownParts = (element: XmlElement, name: string): XmlElement[] =>
  childrenOf(element).flatMap((child) =>
    child.name === name ? child : /^(Reference|CommentsCorrections)List$/.test(child.name) ? [] : ownParts(child, name),
  );

/** A chapter's own authors come before its book's. Editors stand in only for the authors of a whole book. */
function authorsOf(article: XmlElement, isChapter: boolean): XmlElement[] {
  const lists = ownParts(article, "AuthorList");
  if (lists.length === 0) return ownParts(article, "Author").filter(isValid);
  const ofBook = ownParts(article, "Book").flatMap((book) => childrenOf(book, "AuthorList"));
  const writers = lists.filter(({ attributes }) => attributes.Type !== "editors");
  const choices = [writers.filter((list) => !ofBook.includes(list)), writers, isChapter ? [] : lists];
  const chosen = choices.find(({ length }) => length > 0) ?? [];
  return chosen.flatMap((list) => childrenOf(list, "Author")).filter(isValid);
}

const nameOf = (author: XmlElement) =>
  textIn(author, "CollectiveName") ??
  personName({
    family: textIn(author, "LastName"),
    given: textIn(author, "ForeName") ?? textIn(author, "Initials"),
    suffix: textIn(author, "Suffix"),
  });

const idsOf = (author: XmlElement) =>
  childrenOf(author, "Identifier").flatMap((id) => (id.attributes.Source === "ORCID" ? orcid(textOf(id)) : []));

function cited(reference: XmlElement): string {
  const ids = descendants(reference, "ArticleId");
  const [doi, pmid] = [idAmong(ids, "doi"), idAmong(ids, "pubmed") ?? textIn(reference, "PMID")];
  const text = textIn(reference, "Citation") ?? textIn(reference, "RefSource");
  return [text, doi && `DOI ${doi}`, pmid && `PMID ${pmid}`].filter(Boolean).join(", ");
}

function entryOf(article: XmlElement): Entry {
  const texts = (name: string) => ownParts(article, name).map(textOf);
  const [title, book] = [pubmedTitle(texts("ArticleTitle")[0], texts("VernacularTitle")[0]), texts("BookTitle").at(0)];
  const authors = authorsOf(article, title !== "");
  // Older files list the references among the comments.
  const older = descendants(article, "CommentsCorrections").filter(({ attributes }) => attributes.RefType === "Cites");
  const references = descendants(article, "Reference");
  return {
    work: {
      Title: title || pubmedTitle(book),
      Authors: authors.map(nameOf),
      authorIds: authors.map(idsOf),
      Year: texts("PubDate")[0]?.replace(/^\d{4}/, "$& "),
      Venue: texts("Title").at(0) ?? (title && book),
      Keywords: [...texts("DescriptorName"), ...texts("Keyword")],
      References: (references.length > 0 ? references : older).map(cited).filter(Boolean),
      DOI: idAmong([...ownParts(article, "ArticleId"), ...ownParts(article, "ELocationID")], "doi"),
      Kind: texts("PublicationType"),
      Volume: texts("Volume")[0],
      Pages: texts("MedlinePgn").at(0) ?? [...texts("StartPage"), ...texts("EndPage")].join("-"),
      Abstract: texts("AbstractText").join(" "),
      Record: texts("PMID")[0],
    },
  };
}

const recordsIn = (element: XmlElement): XmlElement[] =>
  childrenOf(element).flatMap((child) => (/^Pubmed(Book)?Article$/.test(child.name) ? child : recordsIn(child)));

export async function pubmedEntries(input: Input): Promise<Entries> {
  const root = await parseTree(input);
  return { batches: () => [recordsIn(root).map(entryOf)] };
}
