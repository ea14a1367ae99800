import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../core/util/errors";
import type { Step } from "../../core/model/recipe";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import type { Answer, EngineApi } from "../../worker/engine-api";
import { useStore } from "../state/store";
import { connectEngine, isAborted } from "../state/workers";

export type StepKind = Answer<"stepKinds">[number];

export type Preview = ReturnType<EngineApi["previewStep"]>;

const TYPING_MS = 150;
const PATIENCE_MS = 10_000;
const NO_FOCUS = { view: WHOLE_VIEW, style: { types: [] } };

/** Runs a step on the user's rows. It uses a separate worker, so that a runaway pattern cannot hang the graph. */
export function usePreview(source: number, step: Step, at: number | undefined) {
  const engine = useStore((state) => state.engine!);
  const [outcome, setOutcome] = useState<{ preview?: Preview; mistake?: string; of?: unknown[] }>({});
  const idle = useRef<ReturnType<typeof connectEngine>>(undefined);

  useEffect(() => () => (idle.current?.close(), (idle.current = undefined)), []);
  useEffect(() => {
    let isWanted = true;
    let busy: typeof idle.current;
    let giveUp: ReturnType<typeof setTimeout> | undefined;
    const finish = (result: typeof outcome) => isWanted && setOutcome({ ...result, of: [engine, step] });
    const run = async () => {
      const table = await engine.ask("stepInput", NO_FOCUS, { source, step, at });
      if (!isWanted) return;
      const worker = (busy = idle.current ?? connectEngine());
      idle.current = undefined;
      giveUp = setTimeout(() => {
        worker.close();
        finish({ mistake: "This step takes too long on your cells. If it has a pattern, make that simpler." });
      }, PATIENCE_MS);
      try {
        finish({ preview: await worker.call((api) => api.previewStep(table, step)) });
      } finally {
        clearTimeout(giveUp);
        if (!worker.hasFailed()) [busy, idle.current] = [undefined, worker];
      }
    };
    const start = setTimeout(
      () => void run().catch((error) => isAborted(error) || finish({ mistake: messageOf(error) })),
      TYPING_MS,
    );
    return () => {
      isWanted = false;
      clearTimeout(start);
      clearTimeout(giveUp);
      busy?.close();
    };
  }, [engine, source, step, at]);

  // Applying a step runs it in the graph's worker, so the preview must first show that it terminates.
  const isTried = outcome.of?.[0] === engine && outcome.of[1] === step;
  return { preview: outcome.preview, mistake: isTried ? outcome.mistake : undefined, isTried };
}
