import { useRecipe } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Choice } from "../ui/Choice";
import { mapType } from "./actions";

export function MapType() {
  const of = useRecipe().style.map?.of;
  const { types = [], usual } = useAnswer("mappable", {}, { ignoresView: true }) ?? {};
  return (
    types.length > 1 && (
      <Choice
        isQuiet
        label="Type to map"
        none={usual === undefined ? "Map of all types" : undefined}
        value={types.find((type) => type === of) ?? usual}
        options={types.map((type) => [type, `Map of ${type}`])}
        onChange={mapType}
      />
    )
  );
}
