import type { Source } from "./recipe";
import { withoutExtensions } from "../util/wording";

/** Files that are read as one table, and have no steps or model yet. */
export type Draft = Pick<Source, "files" | "name" | "read">;

/** Spark's part files take the name of their folder. */
export const sourceName = ({ name, files: [first] }: Pick<Source, "files" | "name">): string =>
  name ?? withoutExtensions(first.replace(/\/part-[^/]*$/, ""));

/** What a step of another source calls this one. */
export const tableName = (draft: Draft): string => draft.read.sheet ?? sourceName(draft);
