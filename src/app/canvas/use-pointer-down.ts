import { useEffect, useEffectEvent, type RefObject } from "react";

/** Hears a press in the container before the viewer does. The signal is aborted when the listening ends. */
export function usePointerDown(
  container: RefObject<HTMLElement | null>,
  onPress: (event: PointerEvent, signal: AbortSignal) => void,
): void {
  const begin = useEffectEvent(onPress);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    container.current!.addEventListener("pointerdown", (event) => begin(event, signal), { capture: true, signal });
    return () => listening.abort();
  }, [container]);
}
