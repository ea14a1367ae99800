import MiniSearch from "minisearch";

/** The text under one heading. */
export interface Section {
  href: string;
  page: string;
  heading: string;
  text: string;
}

const MOST_RESULTS = 30;
/** In characters. */
const EXCERPT = { before: 60, length: 220 };
/** A question such as "how do I export a PDF" is searched for by its other words. */
const SMALL_WORDS = new Set("a an and are can do does how i in is it my of on or the to what with".split(" "));

export function sectionsOf(href: string, html: string): Section[] {
  const article = new DOMParser().parseFromString(html, "text/html").querySelector("article");
  const page = article?.querySelector("h1")?.textContent ?? "";
  const sections: Section[] = [];
  for (const element of article?.children ?? []) {
    const text = element.textContent.replace(/\s+/g, " ").trim();
    if (/^H\d$/.test(element.tagName)) sections.push({ href: `${href}#${element.id}`, page, heading: text, text: "" });
    else if (sections.length > 0) sections.at(-1)!.text += `${text} `;
  }
  return sections;
}

/** A piece of the text around the first of the words. Every second part of it is one of the words. */
function excerptOf(text: string, words: string[]): string[] {
  const found = new RegExp(`(?<![\\p{L}\\p{N}])(${words.join("|")})(?![\\p{L}\\p{N}])`, "iu");
  const first = text.search(found);
  const start = first > EXCERPT.before ? text.indexOf(" ", first - EXCERPT.before) + 1 : 0;
  const end = text.indexOf(" ", start + EXCERPT.length);
  const isCut = end > 0 && end < text.length - 1;
  return `${start > 0 ? "… " : ""}${isCut ? `${text.slice(start, end)} …` : text.slice(start)}`.split(found);
}

export function searcher(sections: readonly Section[]) {
  const index = new MiniSearch<Section & { id: number }>({
    fields: ["page", "heading", "text"],
    tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
    processTerm: (term) =>
      SMALL_WORDS.has(term.toLowerCase()) ? undefined : term.toLowerCase().replace(/^color/, "colour"),
    searchOptions: { prefix: true, boost: { heading: 3 } },
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));
  return (query: string) => {
    // A section that has the query just as it was typed, such as "--min-shared", comes early.
    const boostDocument = (id: number) => (sections[id].text.toLowerCase().includes(query.toLowerCase()) ? 4 : 1);
    const exact = index.search(query, { combineWith: "AND", boostDocument });
    // Slips of the hand count only if the words as typed find little.
    const fuzzy = (term: string) => term.length > 4 && 0.2;
    const near = exact.length > 2 ? exact : index.search(query, { combineWith: "AND", boostDocument, fuzzy });
    return (near.length > 0 ? near : index.search(query, { fuzzy })).slice(0, MOST_RESULTS).map(({ id, terms }) => {
      const section = sections[id as number];
      return { ...section, excerpt: excerptOf(section.text, terms) };
    });
  };
}
