import { X } from "lucide-react";
import { useState } from "react";
import { unique } from "../../core/util/arrays";
import { PALETTE } from "../../core/model/style";
import { addType, removeColumn } from "../../core/model/edit-source";
import type { Answer } from "../../worker/engine.worker";
import { useColumnOptions, useColumnTitle } from "../attributes/use-column-title";
import type { ShownSource } from "../data/use-source";
import { changeStyle } from "../state/history";
import { renameTypeEverywhere } from "../state/rename-type";
import { changeModel } from "../state/source-actions";
import { useRecipe } from "../state/store";
import { Choice } from "../ui/Choice";
import { ChoiceField } from "../ui/ChoiceField";
import { ColourInput } from "../ui/ColourInput";
import { CommitInput } from "../ui/CommitInput";
import { ModalForm } from "../ui/ModalForm";
import { Section } from "../ui/Section";

const MOST_TYPES = 60;

type Pair = [from: string, to: string];

function SameTypes({ names, pair, onClose }: { names: string[]; pair: Pair; onClose: () => void }) {
  const [from, setFrom] = useState(pair[0]);
  const [to, setTo] = useState(pair[1]);
  return (
    <ModalForm
      title="Two types are the same"
      action="Apply"
      onSubmit={() => renameTypeEverywhere(from, to)}
      onClose={onClose}
    >
      <div className="form-grid">
        <ChoiceField label="The type" value={from} options={names} onChange={(name) => setFrom(name!)} />
        <ChoiceField label="Is the same as" value={to} options={names} onChange={(name) => setTo(name!)} />
      </div>
      <p className="muted">They become one type, in which nodes of the same name are one node.</p>
    </ModalForm>
  );
}

export function TypesSection({
  shown: { at, source, summary },
  types,
}: {
  shown: ShownSource;
  types: Answer<"ontology">["types"];
}) {
  const { style, sources } = useRecipe();
  const [titleOf, asOptions] = [useColumnTitle(), useColumnOptions()];
  const [uniting, setUniting] = useState<Pair>();
  const names = types.map(({ name }) => name);
  const rename = (from: string, to: string) => {
    if (to === "" || to === from) return;
    if (names.includes(to)) setUniting([from, to]);
    else renameTypeEverywhere(from, to);
  };
  // The model of the rows that were written by hand follows from them, and cannot be changed.
  const { nodes, nodeTable, yearColumn } = source.rows ? { ...source.model, nodes: [] } : source.model;
  const unused = summary.columns.filter((column) => !nodes.some((rule) => rule.column === column));
  const yearColumns = source.steps.flatMap(({ step, from, as = from }) =>
    step === "year" || step === "spans" ? as : [],
  );
  // A node table's cells can name any type. Otherwise a source has those of its model, whatever merging calls them.
  const own =
    nodeTable || nodes.length === 0 || nodes.some(({ byId }) => byId && sources.some(({ model }) => model.nodeTable))
      ? types
      : unique(nodes.map(({ type }) => type)).map((name) => ({
          name,
          colour: types.find((type) => type.name === name)?.colour ?? PALETTE[0],
        }));
  const recolour = (type: string, colour: string) =>
    changeStyle({ types: [...style.types.filter((look) => look.type !== type), { type, colour }] });
  return (
    <Section title="Types">
      <ul className="type-list">
        {own.slice(0, MOST_TYPES).map(({ name, colour }) => (
          <li key={name}>
            <ColourInput label={`Colour of ${name}`} colour={colour} onCommit={(chosen) => recolour(name, chosen)} />
            <CommitInput aria-label={`Name of the type ${name}`} value={name} onCommit={(text) => rename(name, text)} />
            <div className="chips">
              {nodes
                .filter(({ type }) => type === name)
                .map(({ column }) => (
                  <button
                    key={column}
                    className="chip"
                    aria-label={`Remove the column ${titleOf(column)}`}
                    title={`From the column ${column}. Click to take it out of the graph.`}
                    onClick={() => changeModel(at, (model) => removeColumn(model, column))}
                  >
                    <span className="name">{titleOf(column)}</span>
                    <X aria-hidden="true" />
                  </button>
                ))}
            </div>
          </li>
        ))}
      </ul>
      {!nodeTable && !source.model.keywords && !source.rows && (
        <Choice
          label="Add a column as a type"
          none="Add a column as a type…"
          value={undefined}
          options={asOptions(unused)}
          onChange={(column) => changeModel(at, (model) => addType(model, column!, titleOf(column!)))}
        />
      )}
      {types.length > 1 && (
        <button className="link" onClick={() => setUniting([names.at(-1)!, names[0]])}>
          Say that two types are the same
        </button>
      )}
      {uniting && <SameTypes names={names} pair={uniting} onClose={() => setUniting(undefined)} />}
      {yearColumns.length > 0 && !source.rows && (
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
