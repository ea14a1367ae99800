import { setImmediate as turn } from "node:timers/promises";
import { workerTasks } from "../../src/core/worker-tasks";

const SLOW = ["find", "code", "doPiece"];

/** Workers that run on this thread. Each is slower than the one before, so that results come out of order. */
export function fakeWorkers(cores, { diesAfter = Infinity } = {}) {
  const workers = { cores, running: 0, answers: 0 };
  workers.start = () => {
    const [api, turns] = [workerTasks(), 3 * ++workers.running];
    let die;
    const failure = new Promise((_, reject) => (die = reject));
    const slowly =
      (task) =>
      async (...given) => {
        const own = structuredClone(given);
        for (let count = 0; count < turns; count++) await turn();
        if (workers.answers++ < diesAfter) return task(...own);
        return new Promise(() => die(new Error("It died")));
      };
    const atOnce =
      (task) =>
      async (...given) =>
        task(...structuredClone(given));
    return {
      api: Object.fromEntries(
        Object.entries(api).map(([name, task]) => [name, (SLOW.includes(name) ? slowly : atOnce)(task)]),
      ),
      failure,
      end: () => workers.running--,
    };
  };
  return workers;
}
