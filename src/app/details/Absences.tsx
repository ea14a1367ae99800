import { absenceNotices } from "../../core/model/absences";
import { counted } from "../../core/util/wording";
import { showTab, useRecipe, useSummary } from "../state/store";

/** The decisions, pins and other choices that name nodes which the graph lacks. */
export function Absences() {
  const { decisionLapses, absentKeys } = useSummary();
  const notices = absenceNotices(useRecipe(), absentKeys);
  const lapsed = decisionLapses.filter(({ length }) => length > 0).length;
  return (
    <>
      {lapsed > 0 && (
        <p className="note">
          {counted(lapsed, "decision on names no longer applies", "decisions on names no longer apply")}. See your
          decisions under Name matches, in{" "}
          <button className="link" onClick={() => showTab("model")}>
            Model
          </button>
          .
        </p>
      )}
      {notices.map((notice, at) => (
        <p key={at} className="note">
          {notice}
        </p>
      ))}
    </>
  );
}
