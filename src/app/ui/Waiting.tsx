import { createContext, use, useLayoutEffect, useReducer, useState, type ReactNode } from "react";

type Retries = readonly (() => void)[];

const CountWaits = createContext<((change: number) => void) | undefined>(undefined);
const IsWaiting = createContext(false);
const ChangeRetries = createContext<((change: (retries: Retries) => Retries) => void) | undefined>(undefined);
const StoppedAnswers = createContext<Retries>([]);

/** Tells the parts of a panel that one of them is waiting for an answer, and may be showing an outdated one. */
export function WaitingScope({ children }: { children: ReactNode }) {
  const [waits, countWaits] = useReducer((sum: number, change: number) => sum + change, 0);
  const [retries, changeRetries] = useState<Retries>([]);
  return (
    <CountWaits value={countWaits}>
      <ChangeRetries value={changeRetries}>
        <IsWaiting value={waits > 0}>
          <StoppedAnswers value={retries}>{children}</StoppedAnswers>
        </IsWaiting>
      </ChangeRetries>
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

/** Returns whether the panel has been told. Outside a panel, nothing could offer to try again. */
export function useReportStopped(isStopped: boolean, tryAgain: () => void): boolean {
  const changeRetries = use(ChangeRetries);
  useLayoutEffect(() => {
    if (!isStopped || !changeRetries) return;
    changeRetries((retries) => [...retries, tryAgain]);
    return () => changeRetries((retries) => retries.filter((each) => each !== tryAgain));
  }, [isStopped, changeRetries, tryAgain]);
  return isStopped && changeRetries !== undefined;
}

/** Says that the user has cancelled one of this panel's answers. */
export function StoppedNote() {
  const retries = use(StoppedAnswers);
  return (
    retries.length > 0 && (
      <p className="note stopped" role="status">
        You cancelled this before it was worked out.{" "}
        <button className="link" onClick={() => retries.forEach((tryAgain) => tryAgain())}>
          Try again
        </button>
      </p>
    )
  );
}
