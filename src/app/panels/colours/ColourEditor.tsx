import namedColours from "color-name";
import { X } from "lucide-react";
import { unique } from "../../../core/util/arrays";
import { colourWordsOf, type ColourWord } from "../../../core/model/style";
import { changeRecipe } from "../../state/history";
import { useRecipe } from "../../state/store";
import { ColourInput } from "../../ui/ColourInput";
import { IconButton } from "../../ui/IconButton";

const UNKNOWN_COLOUR = "#8d8d8d";
const KNOWN = new Map(Object.entries(namedColours));

/** The colour that CSS knows by this name, or a grey for the user to change. */
function colourOf(word: string): string {
  const channels = KNOWN.get(word);
  return channels ? `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}` : UNKNOWN_COLOUR;
}

function setList(colourWords: ColourWord[]): void {
  void changeRecipe((recipe) => ({
    ...recipe,
    style: { ...recipe.style, colourWords },
    view: {
      ...recipe.view,
      colours: recipe.view.colours.filter((chosen) => colourWords.some(({ word }) => word === chosen)),
    },
  }));
}

export function ColourEditor() {
  const list = colourWordsOf(useRecipe().style);
  const add = (fields: FormData) => {
    const typed = (fields.get("words") as string)
      .toLowerCase()
      .normalize()
      .split(/[\s,;]+/);
    const fresh = unique(typed).filter((word) => word !== "" && !list.some((entry) => entry.word === word));
    setList([...list, ...fresh.map((word) => ({ word, colour: colourOf(word) }))]);
  };
  return (
    <>
      <ul className="colour-list">
        {list.map(({ word, colour }, at) => (
          <li key={word}>
            <ColourInput
              label={`Colour of ${word}`}
              colour={colour}
              onCommit={(chosen) => setList(list.with(at, { word, colour: chosen }))}
            />
            <span className="name">{word}</span>
            <IconButton icon={X} label={`Remove ${word}`} onClick={() => setList(list.toSpliced(at, 1))} />
          </li>
        ))}
      </ul>
      <form className="actions" action={add}>
        <input name="words" className="grow" aria-label="Words to add" placeholder="pink, rouge, blau" required />
        <button className="button">Add</button>
      </form>
    </>
  );
}
