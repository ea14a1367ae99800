import { create } from "zustand";
import type { Progress } from "../../core/util/files";

export type TaskProgress = Progress & { task: string };

interface MeasuringState {
  /** The slow measures that are under way. */
  running: readonly TaskProgress[];
  /** How often the user has cancelled them. Whatever asked for one starts afresh when this changes. */
  cancels: number;
}

export const useMeasuring = create<MeasuringState>(() => ({ running: [], cancels: 0 }));

export const hearMeasuring = (progress: TaskProgress) =>
  useMeasuring.setState(({ running }) => {
    const all = new Map([...running, progress].map((each) => [each.task, each]));
    return { running: [...all.values()].filter(({ fraction }) => fraction !== 1) };
  });
