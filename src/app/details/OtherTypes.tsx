import { unique } from "../../core/util/arrays";
import { NAME_KINDS, typeOfKind } from "../../core/model/name-types";
import { retypeNode } from "../state/corrections";
import { useRecipe } from "../state/store";

/** The type of a name in prose is a guess, which one click corrects. */
export function OtherTypes({ nodeKey, type }: { nodeKey: string; type: string }) {
  const types = unique(
    useRecipe().sources.flatMap(({ model: { prose } }) =>
      prose?.for === "names" ? NAME_KINDS.map((kind) => typeOfKind(prose, kind)) : [],
    ),
  );
  const others = types.filter((other) => other !== type);
  if (!types.includes(type) || others.length === 0) return null;
  return (
    <p className="actions wrap small muted">
      Change the type to
      {others.map((other) => (
        <button
          key={other}
          className="link"
          aria-label={`Change the type to ${other}`}
          onClick={() => void retypeNode(nodeKey, other)}
        >
          {other}
        </button>
      ))}
    </p>
  );
}
