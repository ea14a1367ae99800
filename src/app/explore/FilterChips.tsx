import { X } from "lucide-react";
import { periodLabel } from "../../core/model/periods";
import { activeFilters } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { resetView } from "../state/view-actions";
import { useDating } from "../panels/years/use-dating";

export function FilterChips() {
  const view = useView();
  const dating = useDating();
  const periods = new Map(view.years.map((period) => [periodLabel(period), dating.period(period)]));
  const chips = activeFilters(view).map(({ label, off }) => ({
    label: (off.years && periods.get(label)) ?? label,
    off,
  }));
  if (view.hidden.length > 0)
    chips.push({ label: `${counted(view.hidden.length, "node")} hidden`, off: { hidden: [] } });
  if (chips.length + view.expanded.length + view.pinned.length === 0) return null;
  return (
    <div className="filter-chips" role="group" aria-label="Active filters">
      {chips.map(({ label, off }, at) => (
        <button key={at} className="chip" aria-label={`Remove ${label}`} title={label} onClick={() => changeView(off)}>
          <span className="name">{label}</span>
          <X aria-hidden="true" />
        </button>
      ))}
      <button className="link" onClick={() => resetView()}>
        Reset view
      </button>
    </div>
  );
}
