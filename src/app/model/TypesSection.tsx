import { X } from "lucide-react";
import { addType, removeColumn } from "../../core/base/edit-source";
import type { Answer } from "../../worker/engine.worker";
import type { ShownSource } from "../data/use-source";
import { changeStyle } from "../state/history";
import { changeModel, renameTypeEverywhere } from "../state/source-actions";
import { useRecipe } from "../state/store";
import { Choice } from "../ui/Choice";
import { ChoiceField } from "../ui/ChoiceField";
import { ColourInput } from "../ui/ColourInput";
import { CommitInput } from "../ui/CommitInput";
import { Section } from "../ui/Section";

const MOST_TYPES = 60;

export function TypesSection({
  shown: { at, source, summary },
  types,
}: {
  shown: ShownSource;
  types: Answer<"ontology">["types"];
}) {
  const { style } = useRecipe();
  const { nodes, nodeTable, yearColumn } = source.model;
  const unused = summary.columns.filter((column) => !nodes.some((rule) => rule.column === column));
  const yearColumns = source.steps.flatMap(({ step, from, as = from }) => (step === "year" ? as : []));
  const recolour = (type: string, colour: string) =>
    changeStyle({ types: [...style.types.filter((look) => look.type !== type), { type, colour }] });
  return (
    <Section title="Types">
      <ul className="type-list">
        {types.slice(0, MOST_TYPES).map(({ name, colour }) => (
          <li key={name}>
            <ColourInput label={`Colour of ${name}`} colour={colour} onCommit={(chosen) => recolour(name, chosen)} />
            <CommitInput
              aria-label={`Name of the type ${name}`}
              value={name}
              onCommit={(text) => text && renameTypeEverywhere(name, text)}
            />
            <div className="chips">
              {nodes
                .filter(({ type }) => type === name)
                .map(({ column }) => (
                  <button
                    key={column}
                    className="chip"
                    aria-label={`Remove the column ${column}`}
                    title={`From the column ${column}. Click to take it out of the graph.`}
                    onClick={() => changeModel(at, (model) => removeColumn(model, column))}
                  >
                    <span className="name">{column}</span>
                    <X aria-hidden="true" />
                  </button>
                ))}
            </div>
          </li>
        ))}
      </ul>
      {!nodeTable && (
        <Choice
          label="Add a column as a type"
          none="Add a column as a type…"
          value={undefined}
          options={unused}
          onChange={(column) => changeModel(at, (model) => addType(model, column!))}
        />
      )}
      <p className="small muted">Give two types one name to make them one.</p>
      {yearColumns.length > 0 && (
        <ChoiceField
          label="Rows are dated by"
          none="Nothing"
          value={yearColumn}
          options={yearColumns}
          onChange={(column) => changeModel(at, (model) => ({ ...model, yearColumn: column }))}
        />
      )}
    </Section>
  );
}
