import { ArrowUp, X } from "lucide-react";
import type { MouseEvent } from "react";
import { outputOf } from "../../core/model/edit-source";
import type { Step } from "../../core/model/recipe";
import { useColumnTitle } from "../attributes/use-column-title";
import { changeSteps } from "../state/source-actions";
import { Choice } from "../ui/Choice";
import { IconButton } from "../ui/IconButton";
import { Section } from "../ui/Section";
import { placeOf, type Drafts } from "./drafts";
import { EqualRows } from "./EqualRows";
import type { StepKind } from "./use-preview";
import type { ShownSource } from "./use-source";

interface Props {
  shown: ShownSource;
  kinds: StepKind[];
  drafts: Drafts;
}

export function StepList({ shown, kinds, drafts }: Props) {
  const { at, source, summary } = shown;
  const { open, unfinished } = drafts;
  const titleOf = ({ step }: Step) => kinds.find(({ name }) => name === step)!.title;
  const columnTitle = useColumnTitle();
  const nameOf = (step: Step) => `${titleOf(step)}: ${columnTitle(step.from)}`;
  const edit = (action: "remove" | "move up", index: number) => (event: MouseEvent) => {
    // The second click of a double click would meet the step that has moved under the pointer.
    if (event.detail > 1) return;
    void changeSteps(at, (now) => {
      const place = placeOf(now, source.steps[index], index);
      return place === undefined || (action === "move up" && place === 0) ? undefined : { do: action, at: place };
    });
  };
  return (
    <Section title="Steps">
      <ol className="steps">
        {source.steps.map((step, index) => (
          <li key={index} className="card" aria-current={open && placeOf(source, open.start, open.at) === index}>
            <button className="grow" aria-label={`Edit ${nameOf(step)}`} onClick={() => drafts.begin(step, index)}>
              <strong>{titleOf(step)}</strong>
              <span className="name muted">
                {columnTitle(step.from)}
                {outputOf(step) !== step.from && ` → ${outputOf(step)}`}
              </span>
            </button>
            {index > 0 && (
              <IconButton icon={ArrowUp} label={`Move up ${nameOf(step)}`} onClick={edit("move up", index)} />
            )}
            <IconButton icon={X} label={`Remove ${nameOf(step)}`} onClick={edit("remove", index)} />
          </li>
        ))}
        {unfinished.map((draft, index) => (
          <li key={`draft ${index}`} className="card unfinished">
            <button className="grow" aria-label={`Finish ${nameOf(draft.step)}`} onClick={() => drafts.show(draft)}>
              <strong>{titleOf(draft.step)}</strong>
              <span className="name muted">{columnTitle(draft.step.from)}, not yet applied</span>
            </button>
            <IconButton icon={X} label={`Discard ${nameOf(draft.step)}`} onClick={() => drafts.discard(draft)} />
          </li>
        ))}
      </ol>
      <Choice
        label="Add a step"
        none="Add a step…"
        value={undefined}
        options={kinds.map(({ name, title }) => [name, title])}
        onChange={(name) => drafts.begin({ step: name!, from: summary.headers[0] })}
      />
      <EqualRows shown={shown} />
      {[...summary.gaps.map((gap) => `${gap}.`), ...summary.stepNotices].map((notice) => (
        <p key={notice} className="note">
          {notice}
        </p>
      ))}
    </Section>
  );
}
