import type { Source } from "../../core/model/recipe";
import { listed } from "../../core/util/wording";
import { useColumnTitle } from "../attributes/use-column-title";
import { changeSource } from "../state/history";
import { Check } from "../ui/Check";
import { Radios } from "../ui/Radios";
import type { ShownSource } from "./use-source";

/** Whether repeated rows count once, and which columns decide that rows are equal. */
export function EqualRows({ shown: { at, source, summary } }: { shown: ShownSource }) {
  const set = (distinct: Source["distinct"]) => void changeSource(at, (each) => ({ ...each, distinct }));
  const unused = summary.unused.map(useColumnTitle());
  const ignored = unused.length > 0 ? `even if they differ in ${listed(unused, { most: 4, word: "or" })}` : "";
  return (
    <>
      <Check isOn={Boolean(source.distinct)} onChange={(isOn) => set(isOn ? "rows" : undefined)}>
        Count equal rows once
      </Check>
      {source.distinct && (
        <Radios
          name="Rows are equal if they agree in"
          value={source.distinct === "rows" ? "rows" : "used"}
          options={[
            ["rows", "Every column", ""],
            ["used", "The columns in use", ignored],
          ]}
          onChange={(scope) => set(scope === "rows" ? scope : true)}
        />
      )}
    </>
  );
}
