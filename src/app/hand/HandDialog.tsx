import { useState } from "react";
import { FIRST_RELATION, FIRST_TYPE, handRows, isByHand, keysOfRow } from "../../core/model/by-hand";
import { labelOfKey } from "../../core/model/graph";
import type { Point } from "../../core/model/scene";
import { unique } from "../../core/util/arrays";
import { asLabel, fold } from "../../core/util/strings";
import type { Answer } from "../../worker/engine.worker";
import { leadingType } from "../state/starting-choices";
import { useRecipe, useSummary } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { askToWrite } from "../state/writing";
import { Check } from "../ui/Check";
import { NOT_BLANK } from "../ui/ModalForm";
import { checkEdge, removeRow, writeRow } from "./actions";
import { TextField, WritingForm } from "./WritingForm";

/** A colon ends the type in a node's key. */
const TYPE_NAME = "[^:]*[^:\\s][^:]*";

const tidy = (text: string) => asLabel(text.normalize());

/** One node as it is being typed. Its type is that of the node with its name, until the user chooses another. */
function useEnd(key: string | undefined, usualType: string) {
  const [name, setName] = useState(key ? labelOfKey(key) : "");
  const [chosen, choose] = useState<string>();
  const { types } = useSummary();
  const found = useAnswer("search", { text: name.split("#")[0], limit: 12 }, { ignoresView: true }) ?? [];
  const given = key !== undefined && name === labelOfKey(key) ? key.slice(0, key.indexOf(":")) : undefined;
  const known = found.find((node) => fold(labelOfKey(node.key)) === fold(tidy(name)));
  const typed = chosen && (types.find((type) => fold(type.name) === fold(tidy(chosen)))?.name ?? tidy(chosen));
  const type = chosen ?? given ?? known?.type ?? usualType;
  const fields = (label: string, typeLabel: string, autoFocus: boolean) => (
    <>
      <TextField
        label={label}
        value={name}
        suggestions={found.map((node) => [labelOfKey(node.key), node.type] as const)}
        required
        pattern={NOT_BLANK}
        autoFocus={autoFocus}
        onChange={setName}
      />
      <TextField
        label={typeLabel}
        value={type}
        suggestions={types.map((each) => each.name)}
        required
        pattern={TYPE_NAME}
        title="A name with no colon"
        onChange={choose}
      />
    </>
  );
  const own = `${type}:${known ? labelOfKey(known.key) : tidy(name)}`;
  return {
    key: own,
    name: tidy(name),
    type,
    chosen: typed ?? given,
    fields,
    clear: () => (setName(""), choose(undefined)),
  };
}

interface Props {
  isEdge: boolean;
  /** The keys of the nodes that are chosen already. */
  ends?: readonly string[];
  /** The row to edit. */
  place?: number;
  at?: Point;
}

/** Asks for a node or an edge, which becomes a row of those written by hand. */
export function HandDialog(props: Props) {
  const kinds = useAnswer("edgeKinds");
  return kinds && <Form {...props} kinds={kinds} />;
}

function Form({ isEdge, ends = [], place, at, kinds }: Props & { kinds: Answer<"edgeKinds"> }) {
  const { sources } = useRecipe();
  const { types, partUnit, sources: summaries } = useSummary();
  const rows = handRows(sources);
  const old = place === undefined ? undefined : rows.at(place);
  const keys = old ? keysOfRow(old) : ends;
  const last = rows.findLast(({ to }) => to !== undefined);
  const lastType = rows.at(-1)?.fromType ?? leadingType(types)?.name ?? FIRST_TYPE;
  const from = useEnd(keys.at(0), lastType);
  const usualEnd = kinds.find((kind) => kind.types[0] === from.type)?.types[1] ?? from.type;
  const to = useEnd(keys.at(1), last?.fromType === from.type ? (last.toType ?? from.type) : usualEnd);

  // A new edge is like the one that its nodes have, or else like the last one between such nodes, or else like most.
  const shown = useAnswer("relationBetween", { keys: [from.key, to.key] });
  const isOfEnds = (pair: readonly (string | undefined)[]) =>
    pair.toSorted().join() === [from.type, to.type].sort().join();
  const usual = last && isOfEnds([last.fromType, last.toType]) ? last : kinds.find((kind) => isOfEnds(kind.types));
  const [typedRelation, setRelation] = useState(old?.relation);
  const relation =
    typedRelation ?? (shown || usual?.relation) ?? (isOfEnds([FIRST_TYPE, FIRST_TYPE]) ? FIRST_RELATION : "joined to");
  const [isChecked, setChecked] = useState(old && old.directed === true);
  const directed = isChecked ?? kinds.find((kind) => kind.relation === tidy(relation))?.directed ?? false;
  const [date, setDate] = useState(old?.date ?? "");
  const [weight, setWeight] = useState(String(old?.weight ?? ""));
  const [source, setSource] = useState(old?.source ?? "");
  const [note, setNote] = useState(old?.note ?? "");
  const [spot, setSpot] = useState(at);

  async function submit(): Promise<string | undefined> {
    const node = { from: from.name, fromType: from.chosen, usualTypes: [tidy(from.type), tidy(to.type)] as const };
    if (!isEdge) return void writeRow({ ...old, ...node }, place, spot);
    const checked = date.trim() || weight.trim() ? await checkEdge(date.trim(), weight.trim()) : {};
    if (checked.mistake) return checked.mistake;
    const facts = {
      date: tidy(date) || undefined,
      weight: checked.weight,
      source: tidy(source) || undefined,
      note: note.trim() || undefined,
    };
    const edge = { to: to.name, toType: to.chosen, relation: tidy(relation), directed: directed || undefined };
    return void writeRow({ ...node, ...edge, ...facts }, place, spot);
  }

  // Letters that are copied one after another have the same relation and, often, the same source.
  function next() {
    for (const empty of [setDate, setWeight, setNote]) empty("");
    for (const end of [from, to]) end.clear();
    setSpot(undefined);
  }

  const table = sources.findIndex((each) => !isByHand(each) && each.model.edges.length > 0);
  return (
    <WritingForm
      title={`${old ? "Edit the" : isEdge ? "Add an" : "Add a"} ${isEdge ? "edge" : "node"}`}
      isNew={!old}
      onSubmit={submit}
      onNext={next}
      onDelete={old && (() => removeRow(place!))}
    >
      {isEdge ? from.fields("From", "From type", keys.length === 0) : from.fields("Name", "Type", true)}
      {isEdge && (
        <>
          {to.fields("To", "To type", keys.length === 1)}
          <TextField
            label="Relation"
            value={relation}
            suggestions={unique(kinds.map((kind) => kind.relation))}
            required
            pattern={NOT_BLANK}
            autoFocus={keys.length === 2}
            onFocus={({ target }) => target.select()}
            onChange={setRelation}
          />
          <Check isOn={directed} onChange={setChecked}>
            With an arrow
          </Check>
          {/* The chapters of a text stand in for years, and a date cannot be set among them. */}
          {!partUnit && <TextField label="Date" value={date} placeholder="1633-04-12" onChange={setDate} />}
          <TextField label="Weight" value={weight} placeholder="1" inputMode="decimal" onChange={setWeight} />
          <TextField
            label="Source"
            isWide
            value={source}
            placeholder="An archive, a book or a link"
            suggestions={unique(rows.flatMap((row) => row.source ?? []))}
            onChange={setSource}
          />
          <TextField label="Note" isWide value={note} onChange={setNote} />
          {!old && table >= 0 && (
            <p className="small muted wide">
              To fill in the file’s own columns,{" "}
              <button type="button" className="link" onClick={() => askToWrite({ kind: "row", source: table })}>
                add a row to {summaries[table].name}
              </button>{" "}
              instead.
            </p>
          )}
        </>
      )}
    </WritingForm>
  );
}
