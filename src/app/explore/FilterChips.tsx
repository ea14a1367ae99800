import { X } from "lucide-react";
import { activeFilters } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { resetView } from "../state/view-actions";

export function FilterChips() {
  const view = useView();
  const chips = activeFilters(view);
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
