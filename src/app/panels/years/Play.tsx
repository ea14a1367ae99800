import { Pause, Play as PlayIcon, StepBack, StepForward } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { firstWindow, nextWindow, type Motion } from "../../../core/model/year-window";
import type { Period } from "../../../core/model/periods";
import { useDrawing } from "../../canvas/drawing";
import { changeRecipe } from "../../state/history";
import { useRecipe } from "../../state/store";
import { Choice } from "../../ui/Choice";
import { IconButton } from "../../ui/IconButton";
import { useDating } from "./use-dating";

/** How long each picture is shown. With reduced motion there is no animation, so the eye needs longer. */
const DWELL_MS = { usual: 900, reduced: 2000 };

/** Slides or grows a window through the years. The whole playback is one undo step. */
export function Play({ span }: { span: Period }) {
  const recipe = useRecipe();
  const { years } = recipe.view;
  const { year } = useDating();
  const [motion, setMotion] = useState<Motion>("slide");
  /** The periods that playback set last. If the user sets others, playback stops. */
  const [played, setPlayed] = useState<Period[]>();
  const isPlaying = played === years;
  const isDrawn = useDrawing((state) => !state.isStale);

  const current = years.length === 1 ? years[0] : undefined;
  const after = (direction: 1 | -1) => current && nextWindow(span, motion, current, direction);
  const onward = after(1) ?? firstWindow(span, motion, current);
  function show(period: Period | undefined, plays = false): void {
    const periods = period && [period];
    setPlayed(plays ? periods : undefined);
    if (periods)
      void changeRecipe((own) => ({ ...own, view: { ...own.view, years: periods } }), {
        continues: plays && isPlaying,
      });
  }
  const advance = useEffectEvent(() => show(after(1), true));
  useEffect(() => {
    const dwell = DWELL_MS[matchMedia("(prefers-reduced-motion: reduce)").matches ? "reduced" : "usual"];
    const timer = isPlaying && isDrawn ? setTimeout(advance, dwell) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, isDrawn, years]);

  return (
    <div className="actions play" role="group" aria-label={`Through the ${year}s`}>
      <Choice
        isQuiet
        label="How the period moves"
        value={motion}
        options={[
          ["slide", "Slide"],
          ["grow", "Grow"],
        ]}
        onChange={(value) => setMotion(value as Motion)}
      />
      <IconButton
        id="step-back"
        icon={StepBack}
        label="Step back"
        disabled={!after(-1)}
        onClick={() => show(after(-1))}
      />
      <IconButton
        id="play"
        icon={isPlaying ? Pause : PlayIcon}
        label={isPlaying ? "Pause" : "Play"}
        className="button square"
        onClick={() => (isPlaying ? show(undefined) : show(onward, true))}
      />
      <IconButton id="step-on" icon={StepForward} label="Step on" onClick={() => show(onward)} />
    </div>
  );
}
