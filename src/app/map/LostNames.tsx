import { useEffect, useState } from "react";
import { lostWording } from "../../core/model/map";
import type { RegionName } from "../../core/model/recipe";
import { showError, useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { ChoiceField } from "../ui/ChoiceField";
import { ModalForm } from "../ui/ModalForm";
import { giveName, removeName } from "./actions";

const ADVICE = "Lost names are kept in the Regions list.";

/** The names that were lost when a map was last in sight. It outlasts a visit to another tab. */
let told: string[] = [];

/** Says when a name loses its region, since the list of regions may be out of sight. */
export function LostNamesNotice() {
  const lost = useAnswer("lostNames");
  useEffect(() => {
    if (!lost) return;
    const idOf = ({ member, name }: RegionName) => JSON.stringify([useStore.getState().doc!.id, member, name]);
    const fresh = lost.filter((given) => !told.includes(idOf(given)));
    told = lost.map(idOf);
    if (fresh.length > 0) useStore.setState({ notice: `${lostWording(fresh)} ${ADVICE}` });
    else if (lost.length === 0 && useStore.getState().notice?.endsWith(ADVICE))
      useStore.setState({ notice: undefined });
  }, [lost]);
  return null;
}

interface Props {
  regions: readonly { number: number; name: string }[];
}

function LostName({ given, regions }: Props & { given: RegionName }) {
  const [isGiving, setGiving] = useState(false);
  const [chosen, setChosen] = useState<string>();
  const number = Number(chosen ?? regions.at(0)?.number);
  return (
    <p className="note">
      {lostWording([given])}{" "}
      <span className="actions wrap lost-name">
        {regions.length > 0 && (
          <button className="link" onClick={() => setGiving(true)}>
            Give it to a region
          </button>
        )}
        <button className="link" aria-label={`Remove the name ${given.name}`} onClick={() => removeName(given)}>
          Remove
        </button>
      </span>
      {isGiving && (
        <ModalForm
          title={`Give “${given.name}” to a region`}
          action="Give the name"
          onSubmit={() => void giveName(given, number).catch(showError)}
          onClose={() => setGiving(false)}
        >
          <ChoiceField
            label="Region"
            value={String(number)}
            options={regions.map((region) => [String(region.number), region.name])}
            onChange={setChosen}
          />
        </ModalForm>
      )}
    </p>
  );
}

/** The user's names that have no region, each to be given to one or removed. */
export const LostNames = ({ regions }: Props) =>
  useAnswer("lostNames")?.map((given) => <LostName key={given.member + given.name} given={given} regions={regions} />);
