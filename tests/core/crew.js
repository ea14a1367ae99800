import { setImmediate as turn } from "node:timers/promises";
import { helperApi } from "../../src/core/helper";

/** Helpers on this thread. Each is slower than the one before, so that answers come out of order. */
export function crewOf(cores, { diesAfter = Infinity } = {}) {
  const crew = { cores, running: 0, answers: 0, steps: [] };
  crew.start = () => {
    const [api, turns] = [helperApi(), 3 * ++crew.running];
    let die;
    const failure = new Promise((_, reject) => (die = reject));
    const slowly = (task) => async (given) => {
      const own = structuredClone(given);
      for (let count = 0; count < turns; count++) await turn();
      if (crew.answers++ < diesAfter) return task(own);
      return new Promise(() => die(new Error("It died")));
    };
    const atOnce = (task) => async (given) => task(given);
    return {
      api: {
        ...Object.fromEntries(["greet", "learn", "plan"].map((name) => [name, atOnce(api[name])])),
        find: slowly(api.find),
        code: slowly(api.code),
        derive: slowly((task) => (crew.steps.push(task.step), structuredClone(api.derive(task)))),
      },
      failure,
      end: () => crew.running--,
    };
  };
  return crew;
}
