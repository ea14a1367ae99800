import { ArrowUp, X } from "lucide-react";
import { outputOf, removeStep } from "../../core/model/edit-source";
import type { Step } from "../../core/model/recipe";
import { changeSource } from "../state/history";
import { Check } from "../ui/Check";
import { Choice } from "../ui/Choice";
import { IconButton } from "../ui/IconButton";
import { Section } from "../ui/Section";
import type { Editing } from "./StepEditor";
import type { StepKind } from "./use-preview";
import type { ShownSource } from "./use-source";

interface Props {
  shown: ShownSource;
  kinds: StepKind[];
  editing?: Editing;
  onEdit: (editing: Editing) => void;
}

/** A step cannot go before the one that makes its column. */
const canSwap = (earlier: Step, later: Step) => outputOf(earlier) === earlier.from || later.from !== outputOf(earlier);

export function StepList({ shown: { at, source, summary }, kinds, editing, onEdit }: Props) {
  const kindNamed = (name: string | undefined) => kinds.find((kind) => kind.name === name)!;
  const moveUp = (index: number) =>
    changeSource(at, (each) => ({
      ...each,
      steps: each.steps.toSpliced(index - 1, 2, each.steps[index], each.steps[index - 1]),
    }));
  return (
    <Section title="Steps">
      <ol className="steps">
        {source.steps.map((step, index) => {
          const kind = kindNamed(step.step);
          const name = `${kind.title}: ${step.from}`;
          return (
            <li key={index} className="card" aria-current={editing?.at === index}>
              <button className="grow" aria-label={`Edit ${name}`} onClick={() => onEdit({ source, kind, at: index })}>
                <strong>{kind.title}</strong>
                <span className="name muted">
                  {step.from}
                  {outputOf(step) !== step.from && ` → ${outputOf(step)}`}
                </span>
              </button>
              {index > 0 && (
                <IconButton
                  icon={ArrowUp}
                  label={`Move up ${name}`}
                  disabled={!canSwap(source.steps[index - 1], step)}
                  onClick={() => void moveUp(index)}
                />
              )}
              <IconButton
                icon={X}
                label={`Remove ${name}`}
                onClick={() => void changeSource(at, (each) => removeStep(each, index))}
              />
            </li>
          );
        })}
      </ol>
      <Choice
        label="Add a step"
        none="Add a step…"
        value={undefined}
        options={kinds.map(({ name, title }) => [name, title])}
        onChange={(name) => onEdit({ source, kind: kindNamed(name) })}
      />
      <Check
        isOn={source.distinct}
        onChange={(isOn) => void changeSource(at, (each) => ({ ...each, distinct: isOn || undefined }))}
      >
        Count equal rows once
      </Check>
      {[...summary.gaps.map((gap) => `${gap}.`), ...summary.stepNotices].map((notice) => (
        <p key={notice} className="note">
          {notice}
        </p>
      ))}
    </Section>
  );
}
