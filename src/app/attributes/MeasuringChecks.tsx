import type { Measuring } from "../../core/model/recipe";
import { changeView } from "../state/history";
import { useSummary, useView } from "../state/store";
import { Check } from "../ui/Check";

/** The checkboxes that apply to every measure. `isEstimated` says that the measure on screen came from a sample. */
export function MeasuringChecks({ isEstimated }: { isEstimated?: boolean }) {
  const { measuring = {} } = useView();
  const { hasArrows, hasWeights } = useSummary();
  const offered: [keyof Measuring, string, boolean | undefined][] = [
    ["directed", "Follow the arrows", hasArrows],
    ["weighted", "Count weights", hasWeights],
    ["exact", "Exact, however slow", isEstimated],
  ];
  return (
    <div className="checks small">
      {offered
        .filter(([name, , isTelling]) => isTelling || measuring[name])
        .map(([name, wording]) => (
          <Check
            key={name}
            isOn={measuring[name]}
            onChange={(isOn) => changeView({ measuring: { ...measuring, [name]: isOn || undefined } })}
          >
            {wording}
          </Check>
        ))}
    </div>
  );
}
