import type { Source } from "./recipe";
import { withoutExtensions } from "../util/wording";

/** Some files that are read as one table, before anything is made of it. */
export type Draft = Pick<Source, "files" | "name" | "read">;

/** Spark's parts take the name of their folder. */
export const sourceName = ({ name, files: [first] }: Pick<Source, "files" | "name">): string =>
  name ?? withoutExtensions(first.replace(/\/part-[^/]*$/, ""));

/** What a step of another source calls this one. */
export const tableName = (draft: Draft): string => draft.read.sheet ?? sourceName(draft);
