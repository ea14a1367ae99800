import { X } from "lucide-react";
import { useState } from "react";
import { toggled } from "../../core/util/arrays";
import type { Answer } from "../../worker/engine.worker";
import { useColumnOptions, useColumnTitle } from "../attributes/use-column-title";
import { useAnswer } from "../state/use-answer";
import { ChoiceField } from "../ui/ChoiceField";
import { chooseOrSayWhy } from "./actions";

type Tables = Answer<"columns">["tables"];
type Preset = Answer<"presets">[number];

/** Finding the presets that fit looks at every column, so it waits until they are asked for. */
export function Presets({ tables }: { tables: Tables }) {
  const [isOpen, setOpen] = useState(false);
  const [chosen, setChosen] = useState(0);
  const table = chosen < tables.length ? chosen : 0;
  return (
    <>
      <button className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Or use a preset
      </button>
      {isOpen && tables.length > 1 && (
        <ChoiceField
          label="For the table"
          value={String(table)}
          options={tables.map(({ name }, at) => [String(at), name])}
          onChange={(at) => setChosen(Number(at))}
        />
      )}
      {isOpen && <PresetForm key={table} table={table} headers={tables[table].columns.map(({ name }) => name)} />}
    </>
  );
}

function PresetForm({ table, headers }: { table: number; headers: string[] }) {
  const presets = useAnswer("presets", { source: table }, { ignoresView: true });
  const [name, setName] = useState<string>();
  const [chosen, setChosen] = useState<Partial<Record<string, string[]>>>({});
  if (!presets) return null;
  const preset = presets.find((each) => each.name === name);
  const optionsOf = (fits: boolean) =>
    presets.flatMap((each) => (each.fits === fits ? [[each.name, each.title] as const] : []));
  const apply = ({ name, settings: known }: Preset) => {
    const given = Object.keys(known).flatMap((setting) =>
      chosen[setting]?.length ? [[setting, chosen[setting].join()] as const] : [],
    );
    void chooseOrSayWhy({ do: "use preset", table, preset: name, settings: Object.fromEntries(given) });
  };
  return (
    <>
      <ChoiceField
        label="Preset"
        none="Choose one…"
        value={name}
        options={optionsOf(true)}
        groups={[["A poor fit", optionsOf(false)]]}
        onChange={setName}
      />
      {Object.entries(preset?.settings ?? {}).map(([setting, declared]) => (
        <Setting
          key={setting}
          {...declared}
          headers={headers}
          values={chosen[setting] ?? []}
          onChange={(values) => setChosen({ ...chosen, [setting]: values })}
        />
      ))}
      {preset && (
        <button className="button" onClick={() => apply(preset)}>
          Use this preset
        </button>
      )}
    </>
  );
}

type SettingProps = Preset["settings"][string] & {
  headers: string[];
  values: string[];
  onChange: (values: string[]) => void;
};

function Setting({ title, takes, headers, values, onChange }: SettingProps) {
  const [titleOf, asOptions] = [useColumnTitle(), useColumnOptions()];
  if (takes !== "columns")
    return (
      <ChoiceField
        label={title}
        none={takes === "column" ? "Let Graphloom choose" : undefined}
        value={values[0] ?? (takes === "column" ? undefined : takes[0])}
        options={takes === "column" ? asOptions(headers) : takes}
        onChange={(value) => onChange(value ? [value] : [])}
      />
    );
  return (
    <>
      <ChoiceField
        label={title}
        none={values.length > 0 ? "Add another…" : "Let Graphloom choose"}
        value={undefined}
        options={asOptions(headers.filter((header) => !values.includes(header)))}
        onChange={(header) => onChange([...values, header!])}
      />
      <div className="chips">
        {values.map((value) => (
          <button
            key={value}
            className="chip"
            aria-label={`Leave out ${titleOf(value)}`}
            onClick={() => onChange(toggled(values, value))}
          >
            <span className="name">{titleOf(value)}</span>
            <X aria-hidden="true" />
          </button>
        ))}
      </div>
    </>
  );
}
