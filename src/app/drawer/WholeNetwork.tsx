import { useEffect } from "react";
import { formatValue } from "../../core/model/attribute";
import { MeasuringChecks } from "../attributes/MeasuringChecks";
import { saveList } from "../export/save";
import { useMeasuring } from "../state/measuring";
import { useStore } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { SaveListButton } from "../ui/SaveListButton";

export function WholeNetwork() {
  const stats = useAnswer("stats");
  useEffect(
    () =>
      useMeasuring.subscribe((now, before) => now.cancels > before.cancels && useStore.setState({ drawer: "node" })),
    [],
  );
  return (
    <>
      <div className="actions tools">
        <MeasuringChecks isEstimated={stats?.caveat !== undefined} />
        <SaveListButton of="these statistics" onSave={() => saveList("stats")} />
      </div>
      <div className="body" tabIndex={0}>
        {stats?.caveat && <p className="note">{stats.caveat}</p>}
        {!stats && <p className="note">Measuring…</p>}
        <dl className="whole-network">
          {stats?.figures.map(({ title, tells, value }) => (
            <div key={title}>
              <dt>{title}</dt>
              <dd className="value">{value === null ? "none" : formatValue(value)}</dd>
              <dd className="small muted">{tells}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}
