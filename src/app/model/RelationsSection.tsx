import { ArrowLeftRight, Settings2, X } from "lucide-react";
import { useState } from "react";
import { joinColumns, withWeight } from "../../core/model/edit-source";
import type { EdgeRule } from "../../core/model/recipe";
import { useColumnOptions } from "../attributes/use-column-title";
import type { ShownSource } from "../data/use-source";
import { changeModel } from "../state/source-actions";
import { Check } from "../ui/Check";
import type { Option } from "../ui/Choice";
import { ChoiceField } from "../ui/ChoiceField";
import { CommitInput } from "../ui/CommitInput";
import { Field } from "../ui/Field";
import { IconButton } from "../ui/IconButton";
import { ModalForm } from "../ui/ModalForm";
import { Section } from "../ui/Section";

export function RelationsSection({ shown }: { shown: ShownSource }) {
  const { at, source } = shown;
  const { nodes, edges } = source.model;
  const [isJoining, setJoining] = useState(false);
  // A type's name is enough, unless two columns share it.
  const ends = nodes.map(
    ({ column, type }) => [column, nodes.filter((rule) => rule.type === type).length > 1 ? column : type] as const,
  );
  return (
    <Section title="Relations">
      <ul className="relation-list">
        {edges.map((rule, index) => (
          <Relation
            key={`${at} ${index}`}
            shown={shown}
            index={index}
            rule={rule}
            nameOf={(column) => ends.find(([own]) => own === column)?.[1] ?? column}
          />
        ))}
      </ul>
      <button className="button" disabled={nodes.length === 0} onClick={() => setJoining(true)}>
        Join two types
      </button>
      {isJoining && (
        <JoinDialog
          ends={ends}
          onJoin={(from, to, relation) => changeModel(at, (model) => joinColumns(model, from, to, relation))}
          onClose={() => setJoining(false)}
        />
      )}
    </Section>
  );
}

function Relation({
  shown: { at, summary },
  index,
  rule,
  nameOf,
}: {
  shown: ShownSource;
  index: number;
  rule: EdgeRule;
  nameOf: (column: string) => string;
}) {
  const [isOpen, setOpen] = useState(false);
  const change = (changes: Partial<EdgeRule>) =>
    changeModel(at, (model) => ({ ...model, edges: model.edges.with(index, { ...model.edges[index], ...changes }) }));
  const between = `${nameOf(rule.from)} ${rule.directed && !rule.directedColumn ? "→" : "–"} ${nameOf(rule.to)}`;
  const asOptions = useColumnOptions();
  const columnField = (label: string, none: string, option: Extract<keyof EdgeRule, `${string}Column`>) => (
    <ChoiceField
      label={label}
      none={none}
      value={rule[option]}
      options={asOptions(summary.columns)}
      onChange={(column) => change(option === "weightColumn" ? withWeight(rule, column) : { [option]: column })}
    />
  );
  return (
    <li aria-label={rule.relation}>
      <div className="actions">
        <CommitInput
          aria-label={`Name of the relation ${between}`}
          value={rule.relation}
          onCommit={(relation) => relation && change({ relation })}
        />
        <span className="name grow muted" title={between}>
          {between}
        </span>
        <IconButton
          icon={Settings2}
          label={`Weight and direction of ${rule.relation}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
        <IconButton
          icon={X}
          label={`Remove the relation ${rule.relation}`}
          onClick={() => changeModel(at, (model) => ({ ...model, edges: model.edges.toSpliced(index, 1) }))}
        />
      </div>
      {isOpen && (
        <div className="form-grid">
          {columnField("Weight", "Count the rows", "weightColumn")}
          {columnField("Name from a column", "No", "relationColumn")}
          {rule.directedColumn !== undefined && columnField("Direction from a column", "No", "directedColumn")}
          {rule.inferredColumn !== undefined && columnField("Inferred from a column", "No", "inferredColumn")}
          {rule.weightColumn !== undefined && (
            <div className="wide">
              <Check isOn={rule.shares} onChange={(shares) => change({ shares })}>
                Share the weight where a cell lists several
              </Check>
            </div>
          )}
          <div className="actions wide">
            <Check isOn={rule.directed} onChange={(directed) => change({ directed, directedColumn: undefined })}>
              Directed{" "}
            </Check>
            <Check
              isOn={rule.inferred}
              onChange={(isOn) => change({ inferred: isOn || undefined, inferredColumn: undefined })}
            >
              Inferred
            </Check>
            {rule.directed && (
              <IconButton
                icon={ArrowLeftRight}
                label="Reverse the direction"
                onClick={() => change({ from: rule.to, to: rule.from })}
              />
            )}
          </div>
        </div>
      )}
    </li>
  );
}

function JoinDialog({
  ends,
  onJoin,
  onClose,
}: {
  ends: readonly (Option & readonly string[])[];
  onJoin: (from: string, to: string, relation: string) => void;
  onClose: () => void;
}) {
  const [from, setFrom] = useState(ends[0][0]);
  const [to, setTo] = useState(ends.at(-1)![0]);
  return (
    <ModalForm
      title="Join two types"
      action="Join"
      onSubmit={(fields) => onJoin(from, to, (fields.get("relation") as string).trim())}
      onClose={onClose}
    >
      <div className="form-grid">
        <ChoiceField label="From" value={from} options={ends} onChange={(column) => setFrom(column!)} />
        <ChoiceField label="To" value={to} options={ends} onChange={(column) => setTo(column!)} />
      </div>
      <Field
        name="Relation"
        hint="Each row connects its values of the two types, such as its authors to its keywords. A type joined to itself pairs the values within a cell."
      >
        <input name="relation" aria-label="Relation" required placeholder="worked with" />
      </Field>
    </ModalForm>
  );
}
