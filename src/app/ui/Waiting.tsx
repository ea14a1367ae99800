import { createContext, use, useLayoutEffect, useReducer, type ReactNode } from "react";

const CountWaits = createContext<((change: number) => void) | undefined>(undefined);
const IsWaiting = createContext(false);

/** Tells the parts of a panel that one of them is waiting for an answer, and may be showing an outdated one. */
export function WaitingScope({ children }: { children: ReactNode }) {
  const [waits, countWaits] = useReducer((sum: number, change: number) => sum + change, 0);
  return (
    <CountWaits value={countWaits}>
      <IsWaiting value={waits > 0}>{children}</IsWaiting>
    </CountWaits>
  );
}

export const useIsWaiting = () => use(IsWaiting);

export function useReportWaiting(isWaiting: boolean): void {
  const countWaits = use(CountWaits);
  // Before the paint, so that no frame passes an outdated answer off as current.
  useLayoutEffect(() => {
    if (!isWaiting || !countWaits) return;
    countWaits(1);
    return () => countWaits(-1);
  }, [isWaiting, countWaits]);
}
