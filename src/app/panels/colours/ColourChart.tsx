import { useState } from "react";
import { perHundred, stackedBars } from "../../../core/model/colour-shares";
import { yearLabel } from "../../../core/model/years";
import { FigureDialog } from "../../export/FigureDialog";
import { useAnswer } from "../../state/use-answer";
import { Ticks } from "../years/Histogram";

/** Colour words for every 100 rows, through the years. */
export function ColourChart() {
  const shares = useAnswer("colourShares");
  const [isExporting, setExporting] = useState(false);
  if (!shares) return null;
  const { top, bars } = stackedBars(shares);
  return (
    <div className="histogram">
      <p className="actions small muted">
        <span className="grow">Up to {perHundred(top)} words per 100 rows</span>
        <button className="link" aria-label="Export this chart" onClick={() => setExporting(true)}>
          Export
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
      <Ticks ticks={shares.ticks.map(({ year, at }) => ({ label: yearLabel(year), at }))} />
      {isExporting && <FigureDialog chart="colours" format="png" onClose={() => setExporting(false)} />}
    </div>
  );
}
