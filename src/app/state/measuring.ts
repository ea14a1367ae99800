import { create } from "zustand";
import type { Progress } from "../../core/util/files";

interface MeasuringState {
  /** The slow measures that are under way. */
  running: readonly Progress[];
  /** How often the user has cancelled them. Whatever asked for one starts afresh when this changes. */
  cancels: number;
}

export const useMeasuring = create<MeasuringState>(() => ({ running: [], cancels: 0 }));

export const hearMeasuring = (progress: Progress) =>
  useMeasuring.setState(({ running }) => {
    const all = new Map([...running, progress].map((each) => [each.stage, each]));
    return { running: [...all.values()].filter(({ fraction }) => fraction !== 1) };
  });
