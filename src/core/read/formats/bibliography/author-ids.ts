// The ids by which exports tell authors apart.
import { nameParts } from "../../../text/bylines";
import { bare } from "../../../text/citations";
import type { Work } from "./work";

export function orcid(text = ""): string[] {
  const parts = /(\d{4})-?(\d{4})-?(\d{4})-?(\d{3}[\dX])\b/i.exec(text)?.slice(1);
  return parts && parts.some((part) => part !== "0000") ? [`ORCID ${parts.join("-").toUpperCase()}`] : [];
}

const researcherId = (text: string) => (/^[A-Z]+-\d{4}-\d{4}$/.test(text) ? [`ResearcherID ${text}`] : []);

function partsOf(name: string) {
  const { family, given } = nameParts(name);
  return { family: bare(family), given: bare(given) };
}

/** Web of Science lists "Lind, Ada/id" in no order, and spelt as in the author's profile. An id needs one name that fits. */
export function listedAuthors(authors: readonly string[], lists: readonly string[]): Work {
  const ids = authors.map((): string[] => []);
  const listed = [...lists.join(";").matchAll(/([^;/]+)\/\s*([\w-]+)/g)];
  const names = listed.length > 0 ? authors.map(partsOf) : [];
  for (const [, name, id] of listed) {
    const { family, given } = partsOf(name);
    const fitting = (test: (own: string) => boolean) =>
      names.flatMap((own, at) => (own.family === family && test(own.given) ? at : []));
    const same = fitting((own) => own === given);
    const found = same.length > 0 ? same : fitting((own) => own.startsWith(given) || given.startsWith(own));
    if (found.length === 1) ids[found[0]].push(...orcid(id), ...researcherId(id));
  }
  return { Authors: authors, authorIds: ids };
}
