import { isUserError } from "../../util/errors";
import type { TableProfile } from "../profile/table-profile";
import type { Preset, Settings, Subject } from "../presets/preset";
import type { Candidate } from "../connect/part";

export const subjectOf = ({ sample, name }: TableProfile, settings: Settings = {}): Subject => ({
  sample,
  name,
  settings,
});

/** What a preset makes of the table, if anything. */
export function byPreset(
  preset: Preset,
  table: TableProfile,
  score: number,
  why: string,
  settings?: Settings,
): Candidate[] {
  try {
    return [{ preset: preset.name, score, why, ...preset.propose(subjectOf(table, settings)) }];
  } catch (error) {
    if (isUserError(error)) return [];
    throw error;
  }
}
