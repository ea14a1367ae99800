import { toggled } from "../../core/util/arrays";
import type { Picture } from "../../core/model/picture";
import { formatNumber } from "../../core/util/wording";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { Glyph } from "../ui/Glyph";

/** The legend is also the type filter. */
export function Legend({ picture: { legend, groups, edges, isLinks } }: { picture: Picture }) {
  const { types } = useView();
  const kept = types.length > 0 ? types : legend.map(({ type }) => type);
  const toggle = (type: string) => {
    const next = toggled(kept, type);
    changeView({ types: next.length === legend.length ? [] : next });
  };
  return (
    <div className="legend" role="group" aria-label="Types">
      {legend.map(({ type, drawn, shape, colour }) => (
        <button
          key={type}
          aria-pressed={kept.includes(type)}
          title={`${kept.includes(type) ? "Leave out" : "Show"} ${type}`}
          onClick={() => toggle(type)}
        >
          <Glyph shape={shape} colour={colour} />
          <span className="name">{type}</span>{" "}
          {(drawn > 0 || !isLinks) && <span className="muted">{formatNumber(drawn)}</span>}
        </button>
      ))}
      {groups?.map(({ name, colour, drawn }, at) => (
        <span key={at} className="group">
          <Glyph shape="circle" colour={colour} />
          <span className="name">{name}</span> <span className="muted">{formatNumber(drawn)}</span>
        </span>
      ))}
      {edges.some(({ inferred }) => inferred) && (
        <span className="muted">
          <span className="dashes" /> inferred
        </span>
      )}
    </div>
  );
}
