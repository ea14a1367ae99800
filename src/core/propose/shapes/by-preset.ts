import { isUserError } from "../../util/errors";
import type { TableEvidence } from "../evidence/table";
import type { Preset, Settings, Subject } from "../presets/preset";
import type { Sketch } from "../sketch";

export const subjectOf = ({ sample, name }: TableEvidence, settings: Settings = {}): Subject => ({
  sample,
  name,
  settings,
});

/** What a preset makes of the table, if anything. */
export function byPreset(
  preset: Preset,
  table: TableEvidence,
  score: number,
  why: string,
  settings?: Settings,
): Sketch[] {
  try {
    return [{ preset: preset.name, score, why, ...preset.propose(subjectOf(table, settings)) }];
  } catch (error) {
    if (isUserError(error)) return [];
    throw error;
  }
}
