import type { StoreApi } from "zustand";

/** Resolves to a store's state as soon as it passes a test. */
export const whenState = <State>(store: StoreApi<State>, passes: (state: State) => boolean) =>
  new Promise<State>((resolve) => {
    const check = (state: State) => passes(state) && (stop(), resolve(state));
    const stop = store.subscribe(check);
    check(store.getState());
  });
