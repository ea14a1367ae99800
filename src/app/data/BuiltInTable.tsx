import { useState } from "react";
import { fold } from "../../core/util/strings";
import { counted } from "../../core/util/wording";
import { useAnswer } from "../state/use-answer";

const MOST_SHOWN = 8;

/** A table that comes with Graphloom. Correcting a row copies it to the user's own, which come first. */
export function BuiltInTable({ name, onCorrect }: { name: string; onCorrect: (pair: [string, string]) => void }) {
  const pairs = useAnswer("builtInTable", { name }) ?? [];
  const [wanted, setWanted] = useState("");
  const fitting = pairs.filter((pair) => pair[0] !== pair[1] && pair.some((text) => fold(text).includes(fold(wanted))));
  return (
    <div className="field wide">
      <input
        aria-label="Find in the built-in table"
        placeholder={`Find among ${counted(pairs.length, "built-in row")}`}
        value={wanted}
        onChange={({ target }) => setWanted(target.value)}
      />
      <ul>
        {fitting.slice(0, MOST_SHOWN).map((pair, at) => (
          <li key={at} className="actions">
            <span className="name grow">{pair.join(" → ")}</span>
            <button type="button" className="link" aria-label={`Correct ${pair[0]}`} onClick={() => onCorrect(pair)}>
              Correct
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
