import type { Model } from "../../core/model/recipe";
import type { Answer } from "../../worker/engine.worker";
import { useRecipe } from "../state/store";
import { chooseOrSayWhy } from "./actions";

const READINGS = [
  ["terms", "Terms", "What it is about"],
  ["names", "Names", "Who and where"],
  ["documents", "Documents", "Which are alike"],
  ["trios", "Words in a row", "What follows what"],
  ["keywords", "Keywords", "Phrases that occur together"],
] as const;

const readingOf = ({ prose, trios, keywords }: Model) => prose?.for ?? (trios ? "trios" : keywords && "keywords");

/** The ways to read each table's prose, of which the one in use is pressed. */
export function Readings({ tables }: { tables: Answer<"columns">["tables"] }) {
  const { sources } = useRecipe();
  return tables.map(({ name, text, isText }, table) => {
    if (text === undefined) return null;
    const current = readingOf(sources[table].model);
    const what = isText ? (tables.length > 1 ? name : "the text") : tables.length > 1 ? `${text} of ${name}` : text;
    const title = `${current ? "Read" : "Or read"} ${what} for its`;
    const read = (preset: string) => chooseOrSayWhy({ do: "use preset", table, preset, settings: { text } });
    return (
      <div key={table} className="field readings" role="group" aria-label={title}>
        <span className="small muted">{title}</span>
        {READINGS.map(([preset, label, tells]) => (
          <button
            key={preset}
            className="button"
            aria-pressed={preset === current}
            onClick={() => preset !== current && void read(preset)}
          >
            {label} <span className="small muted">{tells}</span>
          </button>
        ))}
      </div>
    );
  });
}
