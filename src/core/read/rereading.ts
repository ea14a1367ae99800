import type { ByteSource, Progress } from "../util/files";
import { pause } from "../util/steps";
import { slices } from "./bytes";

const SLICE_MS = 40;
const PIECE = 2 ** 18;

/** Reads a file again in slices, so that other questions are answered meanwhile, and so that it can be stopped. */
export class Rereading {
  /** While nobody listens, files are read straight through. A fraction of 1 means that the read is over. */
  onProgress?: (progress: Progress, task: string) => void;
  private stopping = new AbortController();

  stop(): void {
    this.stopping.abort();
    this.stopping = new AbortController();
  }

  /** A reader may report a stopped file as damaged, so whoever catches its error must check the signal first. */
  watch(file: ByteSource): { file: ByteSource; signal: AbortSignal } {
    const [{ onProgress }, { signal }] = [this, this.stopping];
    if (!onProgress) return { file, signal };
    const stage = `Reading more of ${file.name}`;
    const open: ByteSource["open"] = async function* (how) {
      let [done, hasPaused, pauseAt] = [0, false, performance.now() + SLICE_MS];
      try {
        for await (const chunk of file.open(how))
          for (const piece of slices(chunk, PIECE)) {
            if (performance.now() > pauseAt) {
              hasPaused = true;
              onProgress({ stage, fraction: Math.min(done / file.size, 0.999) }, stage);
              await pause();
              pauseAt = performance.now() + SLICE_MS;
            }
            signal.throwIfAborted();
            done += piece.length;
            yield piece;
          }
      } finally {
        if (hasPaused) onProgress({ stage, fraction: 1 }, stage);
      }
    };
    return { file: { ...file, open }, signal };
  }
}
