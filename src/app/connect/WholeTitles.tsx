import { outputOf } from "../../core/model/edit-source";
import type { Source } from "../../core/model/recipe";
import { changeSource } from "../state/history";
import { useRecipe, useSummary } from "../state/store";

/** The source with the column itself in the place of the words that a step took from it. */
function keptWhole({ steps, model, ...source }: Source, at: number): Source {
  const [{ from }, words] = [steps[at], outputOf(steps[at])];
  const whole = (column: string) => (column === words ? from : column);
  const nodes = model.nodes.map((node) => (node.column === words ? { column: from, type: "Title" } : node));
  const edges = model.edges.map((edge) =>
    [edge.from, edge.to].includes(words)
      ? { ...edge, from: whole(edge.from), to: whole(edge.to), relation: "title" }
      : edge,
  );
  return { ...source, steps: steps.filter((_, other) => other !== at), model: { ...model, nodes, edges } };
}

/** A catalogue opens on the words of its titles, and a curator may want the works themselves. */
export function WholeTitles() {
  const [{ sources }, summary] = [useRecipe(), useSummary()];
  return sources.map(({ preset, steps, model: { nodes } }, table) => {
    const at = steps.findIndex(
      (step) => step.step === "words" && nodes.some(({ column }) => column === outputOf(step)),
    );
    if (preset !== "titles" || at < 0 || !summary.sources[table].headers.includes(steps[at].from)) return null;
    return (
      <p key={table} className="note">
        The words of {steps[at].from} are nodes.{" "}
        <button className="link" onClick={() => void changeSource(table, (source) => keptWhole(source, at))}>
          Keep each {steps[at].from} whole
        </button>
      </p>
    );
  });
}
