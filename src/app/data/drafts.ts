// Steps that are being typed. They are no part of the recipe until they are applied, but they outlast their editor.
import { create } from "zustand";
import type { Source, Step } from "../../core/model/recipe";
import { isEqual } from "../../core/util/objects";
import { useStore } from "../state/store";

export interface Draft {
  /** Stays the same while the draft is edited. */
  id: number;
  /** The project and the table that it is for. */
  owner: string;
  /** The step as it was before editing. */
  start: Step;
  step: Step;
  /** The index of the step being edited; absent for a new step. */
  at?: number;
}

/** The open draft comes first. */
const useAll = create<{ drafts: Draft[]; isOpen: boolean }>(() => ({ drafts: [], isOpen: false }));

let lastId = 0;

export const isTouched = ({ start, step }: Draft): boolean => !isEqual(start, step);

/** The step's current index, after others were added or removed. Undefined if it was removed itself. */
export function placeOf({ steps }: Source, step: Step, at: number | undefined): number | undefined {
  if (at === undefined || isEqual(steps[at], step)) return at;
  const found = steps.findIndex((other) => isEqual(other, step));
  return found < 0 ? undefined : found;
}

/** A source's draft that is open, and those that were left unfinished. */
export function useDrafts(source: Source, sheet: string | undefined) {
  const owner = JSON.stringify([useStore((state) => state.doc!.id), source.files, sheet]);
  const { drafts, isOpen } = useAll();
  const open = isOpen && drafts[0].owner === owner ? drafts[0] : undefined;
  const unfinished = drafts.filter((draft) => draft.owner === owner && draft !== open && isTouched(draft));
  const show = (draft: Draft) =>
    useAll.setState((now) => ({
      drafts: [draft, ...now.drafts.filter((other) => other.id !== draft.id && isTouched(other))],
      isOpen: true,
    }));
  return {
    open,
    unfinished,
    show,
    /** Opens the step at `at`, with any changes that were begun on it, or else a new step. */
    begin(start: Step, at?: number) {
      const isBegun = (draft: Draft) =>
        draft.owner === owner && at !== undefined && placeOf(source, draft.start, draft.at) === at;
      show(drafts.find(isBegun) ?? { id: ++lastId, owner, start, step: start, at });
    },
    discard: (draft: Draft) =>
      useAll.setState((now) => ({
        drafts: now.drafts.filter((other) => other.id !== draft.id),
        isOpen: now.isOpen && now.drafts[0].id !== draft.id,
      })),
  };
}

export type Drafts = ReturnType<typeof useDrafts>;
