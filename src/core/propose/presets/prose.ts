// What the presets terms, names and documents have in common.
import type { Source } from "../../model/recipe";
import { documentColumn, type Subject } from "./preset";

/** The column to read, and the steps and dates that go with its passages. */
export function passagesOf(subject: Subject): Pick<Source, "steps"> & { text: string; yearColumn?: string } {
  return { text: documentColumn(subject).name, steps: [] };
}
