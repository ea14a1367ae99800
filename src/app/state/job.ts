import type { OnProgress } from "../../core/util/files";
import { progressWording } from "../../core/util/progress";
import { showError, useStore } from "./store";

/** Runs slow work with progress and Cancel. A newer job supersedes an older one. Resolves to whether it finished. */
export async function runJob(
  stage: string,
  work: (onProgress: OnProgress, signal: AbortSignal) => Promise<void>,
): Promise<boolean> {
  useStore.getState().job?.cancel();
  const controller = new AbortController();
  const cancel = () => controller.abort();
  const describe = progressWording();
  const isCurrent = () => useStore.getState().job?.cancel === cancel;
  useStore.setState({ job: { stage, wording: `${stage}…`, cancel }, error: undefined, refused: undefined });
  try {
    await work(
      (progress) =>
        void (isCurrent() && useStore.setState({ job: { ...progress, wording: describe(progress), cancel } })),
      controller.signal,
    );
    return true;
  } catch (error) {
    if (!controller.signal.aborted) showError(error);
    return false;
  } finally {
    if (isCurrent()) useStore.setState({ job: undefined });
  }
}
