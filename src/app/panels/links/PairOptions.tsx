import type { PairOptions as Options } from "../../../core/model/recipe";
import { changeView } from "../../state/history";
import { useView } from "../../state/store";
import { Check } from "../../ui/Check";
import { ChoiceField } from "../../ui/ChoiceField";
import { NumberField } from "../../ui/NumberField";

export function PairOptions() {
  const { pairs = {}, minWeight } = useView();
  const change = (changes: Options) => changeView({ pairs: { ...pairs, ...changes } });
  return (
    <details>
      <summary className="muted">How pairs are weighed</summary>
      <div className="form-grid">
        <ChoiceField
          label="Measure"
          value={pairs.measure ?? "npmi"}
          options={[
            ["npmi", "NPMI"],
            ["pmi", "PMI"],
            ["count", "Count"],
          ]}
          onChange={(measure) => change({ measure: measure as Options["measure"] })}
        />
        <NumberField
          name="Weight at least"
          value={minWeight}
          onChange={(weight) => changeView({ minWeight: weight })}
        />
        <NumberField
          isCount
          name="Min. pair count"
          usual="5"
          value={pairs.minPairs}
          onChange={(minPairs) => change({ minPairs })}
        />
        <NumberField
          isCount
          name="Min. keyword count"
          usual="1"
          value={pairs.minCount}
          onChange={(minCount) => change({ minCount })}
        />
        <NumberField
          isCount
          name="Edges per keyword"
          usual="10"
          value={pairs.top}
          onChange={(top) => change({ top })}
        />
        <div className="wide">
          <Check isOn={pairs.smoothing} onChange={(smoothing) => change({ smoothing })}>
            Smooth, to hold back rare partners
          </Check>
          <Check isOn={pairs.nested} onChange={(nested) => change({ nested })}>
            Pair a phrase with its own words
          </Check>
        </div>
      </div>
    </details>
  );
}
