// What the nodes of a type can be connected by.
import type { LinkOptions, Recipe } from "../../../core/model/recipe";
import { LIBRARY_PRESET, LIBRARY_TYPES } from "../../../core/model/works";

/** What the edges of a graph that was made of text stand for, and what else its nodes can share. */
export interface TextWays {
  reading: "keywords" | "trios" | "documents" | "passages";
  edges: string;
  similar?: string;
}

export function textWaysOf({ sources }: Recipe): TextWays | undefined {
  const models = sources.map(({ model }) => model);
  if (models.length === 1 && models[0].keywords)
    return { reading: "keywords", edges: "documents", similar: "partners" };
  if (models.some(({ trios }) => trios)) return { reading: "trios", edges: "phrases", similar: "contexts" };
  if (models.some(({ prose }) => prose?.for === "documents")) return { reading: "documents", edges: "words" };
  return models.every(({ prose }) => prose) ? { reading: "passages", edges: "passages" } : undefined;
}

export const isLibrary = ({ sources }: Recipe): boolean => sources.some(({ preset }) => preset === LIBRARY_PRESET);

const { work, author, keyword, reference } = LIBRARY_TYPES;

/** The networks of a bibliography that have names of their own. */
const NETWORKS = [
  { of: author, via: work, name: "Co-authorship", tells: "authors who wrote together" },
  { of: keyword, via: work, name: "Co-occurrence", tells: "keywords of the same works" },
  { of: reference, via: work, name: "Co-citation", tells: "references that are cited together" },
  { of: work, via: reference, name: "Bibliographic coupling", tells: "works that cite the same references" },
];

export const networkOf = (recipe: Recipe, { of, via }: Pick<LinkOptions, "of" | "via">) =>
  NETWORKS.find((network) => isLibrary(recipe) && network.of === of && (via ?? network.via) === network.via);
