import { defineFilter } from "./define";
import { FRESH_PICTURE } from "./picture";

export const LINK_ORDERS = ["shared", "likeness", "jaccard"] as const;

/** Joins the nodes of one type through the neighbours that they share. */
export const links = defineFilter({
  fields: (z) => ({
    links: z
      .strictObject({
        of: z.name,
        via: z.name.optional(),
        minShared: z.int().min(1).optional(),
        by: z.enum(LINK_ORDERS).optional(),
        /** Draw the links in place of the edges. */
        drawn: z.boolean().optional(),
      })
      .optional(),
  }),
  stage: "drawing",
  off: { links: undefined },
  chips({ links }) {
    if (!links?.drawn) return [];
    const atLeast = (links.minShared ?? 1) > 1 ? `, at least ${links.minShared} shared` : "";
    const label = `${links.of} links${links.via ? ` through ${links.via}` : ""}${atLeast}`;
    return [{ label, off: { links: { ...links, drawn: undefined }, ...FRESH_PICTURE } }];
  },
  afterReset: ({ links }) => ({ links: links && { ...links, drawn: undefined } }),
  renameTypes: ({ links }, rename) => ({
    links: links && { ...links, of: rename(links.of), via: links.via && rename(links.via) },
  }),
  fit: ({ links }, { hasType }) => ({
    links: links && hasType(links.of) && hasType(links.via ?? links.of) ? links : undefined,
  }),
});
