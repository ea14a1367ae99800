import { useEffect, useMemo, useRef, useState } from "react";
import { WHOLE_VIEW } from "../../core/model/view-spec";
import type { Answer, Asking, Focus, Question } from "../../worker/engine.worker";
import { useReportWaiting } from "../ui/Waiting";
import { showError, useRecipe, useStore } from "./store";

/**
 * The engine's answer about the current view. The last answer stays while the next is worked out, with its panel marked
 * as waiting. Of the questions that come meanwhile only the newest is put.
 */
export function useAnswer<Q extends Question>(
  question: Q,
  options?: Asking<Q>,
  { ignoresView = false } = {},
): Answer<Q> | undefined {
  const engine = useStore((state) => state.engine!);
  const { view, style } = useRecipe();
  const [answer, setAnswer] = useState<Answer<Q>>();
  const [handled, setHandled] = useState<object>();
  const queue = useRef(Promise.resolve());
  // As text, so that an equal question is not put again. Pins change no answer.
  const focus = ignoresView ? { view: WHOLE_VIEW, style: { types: [] } } : { view: { ...view, pinned: [] }, style };
  const asked = JSON.stringify([focus, options]);
  const request = useMemo(() => ({ engine, question, asked }), [engine, question, asked]);
  useReportWaiting(handled !== request);

  useEffect(() => {
    const { engine, question, asked } = request;
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      try {
        const given = isWanted ? await engine.ask(question, ...(JSON.parse(asked) as [Focus, Asking<Q>])) : undefined;
        if (isWanted) setAnswer(given);
      } catch (error) {
        if (isWanted) showError(error);
      }
      if (isWanted) setHandled(request);
    });
    return () => void (isWanted = false);
  }, [request]);

  return answer;
}
