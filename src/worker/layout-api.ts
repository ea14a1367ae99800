import type { Positions } from "../core/model/picture";
import { layoutSteps, type LayoutRequest } from "../core/placement/arrange";

export type { LayoutRequest };

const WORK_MS = 40;

export function layoutApi() {
  let newest: LayoutRequest | undefined;

  return {
    /** Null if a newer request came before this one was done. */
    async layOut(request: LayoutRequest): Promise<Positions | null> {
      newest = request;
      const steps = layoutSteps(request);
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
