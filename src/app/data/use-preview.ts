import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../core/util/errors";
import type { Step } from "../../core/model/recipe";
import type { Answer, EngineApi } from "../../worker/engine.worker";
import { useAnswer } from "../state/use-answer";
import { connectEngine, isAborted } from "../state/workers";

export type StepKind = Answer<"stepKinds">[number];

export type Preview = ReturnType<EngineApi["previewStep"]>;

const TYPING_MS = 150;
const PATIENCE_MS = 10_000;

/** A step tried on the user's own cells. It runs in a worker of its own, which a runaway pattern cannot take the graph down with. */
export function usePreview(source: number, stepCount: number, columns: string[], step: Step) {
  const lent = [step.key, step.take].filter((name) => typeof name === "string");
  const table = useAnswer("stepInput", { source, stepCount, columns, lent });
  const [outcome, setOutcome] = useState<{ preview?: Preview; mistake?: string; step?: Step }>({});
  const idle = useRef<ReturnType<typeof connectEngine>>(undefined);
  const isReady =
    table !== undefined &&
    lent.every((name) => table.beside?.some((other) => other.columns.some((column) => column.name === name))) &&
    columns.every((name) => table.columns.some((column) => column.name.toLowerCase() === name.toLowerCase()));

  useEffect(() => () => (idle.current?.close(), (idle.current = undefined)), []);
  useEffect(() => {
    if (!isReady) return;
    let busy: typeof idle.current;
    const start = setTimeout(() => {
      const worker = (busy = idle.current ?? connectEngine());
      idle.current = undefined;
      const finish = (result: typeof outcome) => {
        [busy, idle.current] = [undefined, worker];
        setOutcome({ ...result, step });
      };
      worker
        .call((api) => api.previewStep(table, step))
        .then(
          (preview) => finish({ preview }),
          (error) => isAborted(error) || finish({ mistake: messageOf(error) }),
        );
    }, TYPING_MS);
    const giveUp = setTimeout(() => {
      if (!busy) return;
      busy.close();
      setOutcome({ mistake: "This step takes too long on your cells. If it has a pattern, make that simpler." });
    }, PATIENCE_MS);
    return () => {
      clearTimeout(start);
      clearTimeout(giveUp);
      busy?.close();
    };
  }, [isReady, table, step]);

  // A step is applied beside the open graph, so it must first have been seen to end.
  return { ...outcome, isTried: outcome.step === step };
}
