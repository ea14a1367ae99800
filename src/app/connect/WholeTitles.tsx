import { outputOf } from "../../core/model/edit-source";
import { useRecipe, useSummary } from "../state/store";
import { chooseOrSayWhy } from "./actions";

/** A catalogue opens on the words of its titles, and a curator may want the works themselves. */
export function WholeTitles() {
  const [{ sources }, summary] = [useRecipe(), useSummary()];
  return sources.map(({ steps, model: { nodes } }, table) => {
    const words = steps.find((step) => step.step === "words" && nodes.some(({ column }) => column === outputOf(step)));
    if (!words || nodes.length < 2 || !summary.sources[table].headers.includes(words.from)) return null;
    const column = words.from;
    return (
      <p key={table} className="note">
        The words of {column} are nodes.{" "}
        <button className="link" onClick={() => void chooseOrSayWhy({ do: "keep whole", table, column })}>
          Keep each {column} whole
        </button>
      </p>
    );
  });
}
