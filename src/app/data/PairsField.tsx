import { X } from "lucide-react";
import { useState, type ClipboardEvent } from "react";
import { fold } from "../../core/util/strings";
import { counted } from "../../core/util/wording";
import { IconButton } from "../ui/IconButton";

type Pair = [string, string];

const MOST_SHOWN = 30;

/** A look-up table to edit. There is always an empty last row to type in, and two columns of a spreadsheet can be pasted. */
export function PairsField({
  title,
  pairs,
  onChange,
}: {
  title: string;
  pairs: Pair[];
  onChange: (pairs: Pair[]) => void;
}) {
  const [wanted, setWanted] = useState("");
  const [focused, setFocused] = useState<number>();
  const fits = (at: number) => at === focused || pairs[at].some((text) => fold(text).includes(fold(wanted)));
  const shown = [...pairs.keys()].filter(fits);
  const visible = [...shown.filter((at, place) => place < MOST_SHOWN || at === focused), pairs.length];
  const paste = (event: ClipboardEvent) => {
    const lines = event.clipboardData
      .getData("text/plain")
      .split(/\r?\n/)
      .filter((line) => line.includes("\t"));
    if (lines.length === 0) return;
    event.preventDefault();
    onChange([...pairs, ...lines.map((line) => line.split("\t", 2) as Pair)]);
  };
  return (
    <fieldset className="field wide">
      <legend className="small muted">{title}</legend>
      {pairs.length > MOST_SHOWN && (
        <input
          aria-label={`Find in ${title}`}
          placeholder={`Find among ${counted(pairs.length, "row")}`}
          value={wanted}
          onChange={({ target }) => setWanted(target.value)}
        />
      )}
      {visible.map((at) => {
        const pair: Pair = pairs[at] ?? ["", ""];
        const side = (index: 0 | 1, name: string) => (
          <input
            className="grow"
            aria-label={`${name}, row ${at + 1}`}
            placeholder={name}
            value={pair[index]}
            onFocus={() => setFocused(at)}
            onPaste={paste}
            onChange={({ target }) => onChange(pairs.toSpliced(at, 1, pair.with(index, target.value) as Pair))}
          />
        );
        return (
          <div key={at} className="actions">
            {side(0, "Value")} → {side(1, "Becomes")}
            <IconButton
              icon={X}
              label={`Remove row ${at + 1}`}
              disabled={at === pairs.length}
              onClick={() => onChange(pairs.toSpliced(at, 1))}
            />
          </div>
        );
      })}
    </fieldset>
  );
}
