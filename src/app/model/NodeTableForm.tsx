import type { NodeTableRule } from "../../core/model/recipe";
import { useColumnOptions } from "../attributes/use-column-title";
import type { ShownSource } from "../data/use-source";
import { changeModel } from "../state/source-actions";
import { ChoiceField } from "../ui/ChoiceField";
import { Section } from "../ui/Section";

export function NodeTableForm({ shown: { at, source, summary } }: { shown: ShownSource }) {
  const rule = source.model.nodeTable!;
  const asOptions = useColumnOptions();
  const field = (label: string, option: keyof NodeTableRule, none?: string) => (
    <ChoiceField
      label={label}
      none={none}
      value={rule[option]}
      options={asOptions(summary.columns)}
      onChange={(column) => changeModel(at, (model) => ({ ...model, nodeTable: { ...rule, [option]: column } }))}
    />
  );
  return (
    <Section title="Node table">
      <p className="muted">Each row describes a node, which the edges name by its id.</p>
      <div className="form-grid">
        {field("Id", "idColumn")}
        {field("Label", "labelColumn", "The id")}
        {field("Type", "typeColumn", "All alike")}
      </div>
    </Section>
  );
}
