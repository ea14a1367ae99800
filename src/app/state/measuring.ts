import { create } from "zustand";
import type { OnProgress, Progress } from "../../core/util/files";
import type { Question } from "../../worker/engine.worker";

export type TaskProgress = Progress & { task: string };

interface MeasuringState {
  /** The questions that a worker has begun and not yet answered, the oldest first. */
  underWay: readonly { number: number; question: Question; since: number; stop: () => void }[];
  /** The slow tasks that have said how far they are. */
  running: readonly TaskProgress[];
  /** How often the user has cancelled them. Whatever asked for one starts afresh when this changes. */
  cancels: number;
}

export const useMeasuring = create<MeasuringState>(() => ({ underWay: [], running: [], cancels: 0 }));

export const hearMeasuring = (progress: TaskProgress) =>
  useMeasuring.setState(({ running }) => {
    const all = new Map([...running, progress].map((each) => [each.task, each]));
    return { running: [...all.values()].filter(({ fraction }) => fraction !== 1) };
  });

/** Runs a job's work, with the progress of the slow tasks that it waits for. */
export async function withTaskProgress<Result>(onProgress: OnProgress, work: () => Promise<Result>): Promise<Result> {
  const unsubscribe = useMeasuring.subscribe(({ running }, before) => {
    if (running !== before.running && running.length > 0) onProgress(running[0]);
  });
  try {
    return await work();
  } finally {
    unsubscribe();
  }
}
