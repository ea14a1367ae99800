import type { Positions } from "../core/model/scene";
import { arrangeSteps, type ArrangeRequest } from "../core/placement/arrange";

export type { ArrangeRequest };

const WORK_MS = 40;

export function layoutApi() {
  let newest: ArrangeRequest | undefined;

  return {
    /** Null if a newer request came before this one was done. */
    async layOut(request: ArrangeRequest): Promise<Positions | null> {
      newest = request;
      const steps = arrangeSteps(request);
      let pauseAt = performance.now() + WORK_MS;
      while (newest === request) {
        const { done, value } = steps.next();
        if (done) return value;
        if (performance.now() < pauseAt) continue;
        await new Promise((resume) => setTimeout(resume));
        pauseAt = performance.now() + WORK_MS;
      }
      return null;
    },
  };
}

export type LayoutApi = ReturnType<typeof layoutApi>;
