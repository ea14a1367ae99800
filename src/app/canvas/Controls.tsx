import { Lasso, Minus, Plus } from "lucide-react";
import type { Point } from "../../core/model/scene";
import { ZOOM_STEP, type Viewer } from "../../viewer/viewer";
import { PenButton } from "../hand/Pen";
import { IconButton } from "../ui/IconButton";

interface Props {
  lasso: { isOn: boolean; setOn: (isOn: boolean) => void };
  viewer: Viewer | undefined;
  onLayOut: (() => void) | undefined;
}

export const Controls = ({ lasso, viewer, onLayOut }: Props) => (
  <div className="actions">
    <PenButton />
    <IconButton
      icon={Lasso}
      label="Draw around nodes to select them"
      className="button square"
      aria-pressed={lasso.isOn}
      onClick={() => lasso.setOn(!lasso.isOn)}
    />
    <IconButton
      id="zoom-out"
      icon={Minus}
      label="Zoom out"
      className="button square"
      onClick={() => viewer?.zoomBy(1 / ZOOM_STEP)}
    />
    <IconButton
      id="zoom-in"
      icon={Plus}
      label="Zoom in"
      className="button square"
      onClick={() => viewer?.zoomBy(ZOOM_STEP)}
    />
    <button id="fit" className="button" onClick={() => viewer?.fit()}>
      Fit
    </button>
    <button className="button" disabled={!onLayOut} onClick={onLayOut}>
      Lay out again
    </button>
  </div>
);

export const LassoOutline = ({ outline }: { outline: readonly Point[] }) =>
  outline.length > 0 && (
    <svg className="lasso" aria-hidden="true">
      <polygon points={outline.map(({ x, y }) => `${x},${y}`).join(" ")} />
    </svg>
  );
