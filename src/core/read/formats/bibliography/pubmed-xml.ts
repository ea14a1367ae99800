import type { Input } from "../../types";
import { descendants, parseTree, textOf, type XmlElement } from "../xml-tree";
import { personName, type Entries, type Entry } from "./work";

function entryOf(article: XmlElement): Entry {
  const texts = (name: string, within = article) => descendants(within, name).map(textOf);
  const doiIn = (within: XmlElement | undefined) =>
    within &&
    descendants(within, "ArticleId")
      .filter(({ attributes }) => attributes.IdType === "doi")
      .map(textOf)
      .at(0);
  const nameOf = (author: XmlElement) =>
    texts("CollectiveName", author).at(0) ??
    personName({ family: texts("LastName", author)[0], given: texts("ForeName", author)[0] });
  const cited = (reference: XmlElement) =>
    [texts("Citation", reference)[0], doiIn(reference) && `DOI ${doiIn(reference)}`].filter(Boolean).join(", ");
  return {
    work: {
      Title: (texts("ArticleTitle")[0] ?? texts("BookTitle")[0])?.replace(/\.$/, ""),
      Authors: descendants(article, "Author").map(nameOf),
      Year: texts("PubDate")[0]?.replace(/^\d{4}/, "$& "),
      Venue: texts("Title")[0],
      Keywords: [...texts("DescriptorName"), ...texts("Keyword")],
      References: descendants(article, "Reference").map(cited),
      DOI: doiIn(descendants(article, "ArticleIdList").at(0)),
      Kind: texts("PublicationType"),
      Volume: texts("Volume")[0],
      Pages: texts("MedlinePgn")[0],
      Abstract: texts("AbstractText").join(" "),
      Record: texts("PMID")[0],
    },
  };
}

export async function pubmedEntries(input: Input): Promise<Entries> {
  const root = await parseTree(input);
  return {
    batches: () => [[...descendants(root, "PubmedArticle"), ...descendants(root, "PubmedBookArticle")].map(entryOf)],
  };
}
