// The questions that the page has put to a worker, and how they are called off.
import type { Question, Ticket, Urgency } from "../../worker/engine.worker";
import { useMeasuring } from "./measuring";

export interface AskOptions {
  urgency?: Urgency;
  /** Aborting it tells the worker that the answer is no longer wanted. */
  signal?: AbortSignal;
}

export const stopped = () => new DOMException("The work was stopped.", "AbortError");

interface Open {
  /** An export is no question, and has a message of its own. */
  question?: Question;
  /** Gives up on the answer without waiting for the worker. */
  stop: () => void;
}

const open = new Map<number, Open>();
let lastNumber = 0;

export function hearBegun(number: number): void {
  const { question, stop } = open.get(number) ?? {};
  if (!question || !stop) return;
  const begun = { number, question, since: performance.now(), stop };
  useMeasuring.setState(({ underWay }) => ({ underWay: [...underWay, begun] }));
}

function forget(number: number): void {
  open.delete(number);
  const { underWay } = useMeasuring.getState();
  if (underWay.some((each) => each.number === number))
    useMeasuring.setState({ underWay: underWay.filter((each) => each.number !== number) });
}

/** Sends work with a ticket, by which `drop` calls it off. */
export function withTicket<Result>(
  send: (ticket: Ticket) => Promise<Result>,
  drop: (number: number) => Promise<void>,
  { question, urgency = "now", signal }: AskOptions & { question?: Question },
): Promise<Result> {
  if (signal?.aborted) return Promise.reject(stopped());
  return new Promise((resolve, reject) => {
    const number = ++lastNumber;
    const giveUp = () => reject(stopped());
    // Waiting for the worker's reply keeps a run of quick changes from piling up in it.
    const withdraw = () => void drop(number).then(giveUp, giveUp);
    const stop = () => (withdraw(), giveUp(), forget(number));
    open.set(number, { question: urgency === "idle" ? undefined : question, stop });
    // A question is followed by another, but nothing follows an export that is cancelled.
    const onAbort = question ? withdraw : stop;
    signal?.addEventListener("abort", onAbort);
    void send({ number, urgency })
      .finally(() => (signal?.removeEventListener("abort", onAbort), forget(number)))
      .then(resolve, reject);
  });
}
