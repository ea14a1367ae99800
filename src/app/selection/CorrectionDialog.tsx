import { useState } from "react";
import { NOTE } from "../../core/model/attribute";
import { labelOfKey } from "../../core/model/view-spec";
import { unique } from "../../core/util/arrays";
import { counted, formatNumber } from "../../core/util/wording";
import { withKeys } from "../state/annotations";
import { addCorrection, renameNode } from "../state/corrections";
import { showError, useRecipe, useStore, type Correcting } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Check } from "../ui/Check";
import { ModalForm, NOT_BLANK } from "../ui/ModalForm";
import { NameDialog } from "../ui/NameDialog";
import { Radios } from "../ui/Radios";

const MOST_NAMES = 12;

const onClose = () => useStore.setState({ correcting: undefined });

const textIn = (fields: FormData, name: string) => (fields.get(name) as string).trim().normalize();

const Assurance = () => (
  <p className="small muted">Your file stays as it is. The correction is kept in the recipe, and can be undone.</p>
);

function Rename({ keys: [node] }: Correcting) {
  const name = useAnswer("several", { keys: [node], limit: 1 })?.at(0)?.label;
  const rename = (to: string) => void (to !== name && renameNode(node, to.normalize()).catch(showError));
  return (
    name !== undefined && (
      <NameDialog title={`Rename ${name}`} action="Rename" name={name} onSubmit={rename} onClose={onClose} />
    )
  );
}

function Merge({ keys }: Correcting) {
  const nodes = useAnswer("several", { keys, limit: MOST_NAMES });
  const [chosen, choose] = useState<string>();
  if (!nodes?.length) return null;
  const into = chosen ?? nodes[0].key;
  const merge = () => void addCorrection({ do: "merge", nodes: keys.filter((key) => key !== into), into });
  return (
    <ModalForm
      title={`Merge ${formatNumber(keys.length)} nodes into one`}
      action="Merge"
      onSubmit={merge}
      onClose={onClose}
    >
      <Radios
        name="The name to keep"
        value={into}
        options={nodes.map(({ key, type }) => [key, labelOfKey(key), type] as const)}
        onChange={choose}
      />
      <Assurance />
    </ModalForm>
  );
}

function Tag({ keys: nodes }: Correcting) {
  const known = unique((useRecipe().corrections ?? []).flatMap((each) => (each.do === "tag" ? each.tag : [])));
  const tag = (fields: FormData) => void addCorrection({ do: "tag", nodes, tag: textIn(fields, "tag") });
  return (
    <ModalForm
      title={`Tag ${nodes.length > 1 ? counted(nodes.length, "node") : labelOfKey(nodes[0])}`}
      action="Tag"
      onSubmit={tag}
      onClose={onClose}
    >
      <label className="field">
        Tag
        <input name="tag" list="known-tags" required pattern={NOT_BLANK} autoComplete="off" autoFocus />
      </label>
      <datalist id="known-tags">
        {known.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <p className="small muted">Tags are an attribute, so they can colour and filter.</p>
    </ModalForm>
  );
}

function SetAttribute({ keys: [node], attribute }: Correcting) {
  const facts = useAnswer("facts", { selection: { kind: "node", key: node }, isWhole: true });
  const { pinnedNotes } = useRecipe().style;
  const [isPinned, setPinned] = useState(pinnedNotes?.includes(node) === true);
  if (!facts) return null;
  const values = facts.find(({ name }) => name === attribute)?.values.map(({ value }) => value) ?? [];
  const isNote = attribute === NOTE;
  function save(fields: FormData) {
    const text = textIn(fields, "values");
    const given = (isNote ? [text] : text.split("\n")).map((line) => line.trim()).filter(Boolean);
    const style = isNote ? { pinnedNotes: withKeys(pinnedNotes, [node], isPinned && given.length > 0) } : undefined;
    void addCorrection({ do: "set", node, attribute: attribute ?? textIn(fields, "attribute"), values: given }, style);
  }
  const title = `${isNote ? "A note on" : attribute ? `${attribute} of` : "An attribute for"} ${labelOfKey(node)}`;
  return (
    <ModalForm title={title} action="Save" onSubmit={save} onClose={onClose}>
      {attribute === undefined && (
        <label className="field">
          Attribute
          <input name="attribute" required pattern={NOT_BLANK} autoFocus />
        </label>
      )}
      <label className="field">
        {isNote ? "Note" : "Value (or several, one per line)"}
        <textarea
          name="values"
          rows={isNote ? 5 : 2}
          defaultValue={values.join("\n")}
          autoFocus={attribute !== undefined}
        />
      </label>
      {isNote && (
        <Check isOn={isPinned} onChange={setPinned}>
          Pin it in the picture and in figures
        </Check>
      )}
      <Assurance />
    </ModalForm>
  );
}

const DIALOGS = { rename: Rename, merge: Merge, tag: Tag, set: SetAttribute };

export function CorrectionDialog() {
  const correcting = useStore((state) => state.correcting);
  if (!correcting) return null;
  const Dialog = DIALOGS[correcting.kind];
  return <Dialog {...correcting} />;
}
