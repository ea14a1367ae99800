import { useState } from "react";
import { useMeasuring } from "../state/measuring";

/** State that may ask for a slow measure, and that goes back to `usual` when the user cancels one. */
export function useCancellable<Value>(usual: Value): [Value, (value: Value) => void] {
  const cancels = useMeasuring((state) => state.cancels);
  const [held, hold] = useState({ value: usual, cancels });
  return [held.cancels === cancels ? held.value : usual, (value) => hold({ value, cancels })];
}
