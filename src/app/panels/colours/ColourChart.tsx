import { useState } from "react";
import { percent, stackedBars } from "../../../core/model/colour-shares";
import { FigureDialog } from "../../export/FigureDialog";
import { useAnswer } from "../../state/use-answer";
import { Ticks } from "../years/Histogram";

/** Each colour's share of the rows through the years. */
export function ColourChart() {
  const shares = useAnswer("colourShares");
  const [isExporting, setExporting] = useState(false);
  if (!shares) return null;
  const { top, bars } = stackedBars(shares);
  return (
    <div className="histogram">
      <p className="actions small muted">
        <span className="grow">Share of rows, up to {percent(top)}</span>
        <button className="link" onClick={() => setExporting(true)}>
          Export this chart
        </button>
      </p>
      <svg
        className="colour-chart"
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        role="img"
        aria-label={`Colour words through the years. ${bars.map(({ title }) => title).join("; ")}`}
      >
        {bars.map(({ y, colour, title, ...box }) => (
          <rect key={title} {...box} y={1 - y - box.height} fill={colour}>
            <title>{title}</title>
          </rect>
        ))}
      </svg>
      <Ticks ticks={shares.ticks} />
      {isExporting && <FigureDialog chart="colours" format="png" onClose={() => setExporting(false)} />}
    </div>
  );
}
