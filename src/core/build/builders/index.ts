import type { Builder } from "./builder";
import { documents } from "./documents";
import { keywords } from "./keywords";
import { names } from "./names";
import { rows } from "./rows";
import { terms } from "./terms";
import { trios } from "./trios";

/** A source takes every builder that serves its model, in this order. */
export const BUILDERS: readonly Builder[] = [rows, trios, keywords, terms, names, documents];
