import { useEffect, useMemo, useRef, useState } from "react";
import { WHOLE_VIEW, wholeOf } from "../../core/model/view-spec";
import type { ViewSpec } from "../../core/model/recipe";
import type { Answer, Asking, Focus, Question } from "../../worker/engine.worker";
import { useReportStopped, useReportWaiting } from "../ui/Waiting";
import { showError, useRecipe, useStore } from "./store";
import { isAborted } from "./workers";

/** These answer what the user has just clicked or typed. The others are for panels, which let the picture go first. */
const URGENT: ReadonlySet<Question> = new Set<Question>([
  ...(["search", "node", "edge", "link", "several", "region", "group", "facts", "lineage"] as const),
  ...(["gallery", "paths", "rows", "wholeRow", "grid", "crosstab", "find", "mistake", "total", "losses"] as const),
]);

/** Filters decide which nodes are in a group, so a grouped view keeps them. */
export const unfiltered = (view: ViewSpec): ViewSpec => (view.groupBy === undefined ? wholeOf(view) : view);

/**
 * The engine's answer about the current view. The last answer stays while the next is worked out, with its panel marked
 * as waiting. A newer question calls off the one before it. If the user cancels it, its panel offers to try again.
 */
export function useAnswer<Q extends Question>(
  question: Q,
  options?: Asking<Q>,
  { ignoresView = false, ignoresFilters = false } = {},
): Answer<Q> | undefined {
  const engine = useStore((state) => state.engine!);
  const { view, style } = useRecipe();
  const [answer, setAnswer] = useState<Answer<Q>>();
  const [handled, setHandled] = useState<object>();
  const [stopped, setStopped] = useState<object>();
  const [tries, setTries] = useState(0);
  const queue = useRef(Promise.resolve());
  // As text, so that an equal question is not put again. Pins change no answer.
  const focus = ignoresView
    ? { view: WHOLE_VIEW, style: { types: [] } }
    : { view: { ...(ignoresFilters ? unfiltered(view) : view), pinned: [] }, style };
  const asked = JSON.stringify([focus, options]);
  const wanted = useMemo(() => ({ question, asked, tries }), [question, asked, tries]);
  const request = useMemo(() => ({ engine, wanted }), [engine, wanted]);
  const tryAgain = useMemo(() => () => setTries((count) => count + 1), []);
  // It stays stopped under a new engine, which may have been started only to be rid of it.
  const isStopped = useReportStopped(stopped === wanted, tryAgain);
  useReportWaiting(handled !== request && !isStopped);

  useEffect(() => {
    if (isStopped) return;
    const { engine, wanted } = request;
    const controller = new AbortController();
    const { signal } = controller;
    const urgency = URGENT.has(wanted.question) || useStore.getState().tab !== "explore" ? "now" : "soon";
    const [focus, options] = JSON.parse(wanted.asked) as [Focus, Asking<Q>];
    queue.current = queue.current.then(async () => {
      try {
        const given = await engine.ask(wanted.question, focus, options, { urgency, signal });
        if (!signal.aborted) setAnswer(given);
      } catch (error) {
        if (signal.aborted) return;
        if (isAborted(error) && useStore.getState().engine === engine) setStopped(wanted);
        showError(error);
      }
      if (!signal.aborted) setHandled(request);
    });
    return () => controller.abort();
  }, [request, isStopped]);

  return isStopped ? undefined : answer;
}
