import { useState } from "react";
import type { AttributeInfo, Owner } from "../../core/model/attribute";
import { COLUMN_TOTALS, totalName, type Side, type TotalKind } from "../../core/model/total";
import { useAnswer } from "../state/use-answer";
import { ChoiceField } from "../ui/ChoiceField";
import { ModalForm } from "../ui/ModalForm";
import { useColumnTitle } from "./use-column-title";

/** The entry of a menu that opens the dialog. No attribute's name starts with a space. */
export const ANOTHER_TOTAL = { name: " another", title: "Another total…" };

const KINDS: Record<TotalKind, string> = {
  rows: "Number of rows",
  sum: "Sum",
  mean: "Mean",
  min: "Least or earliest",
  max: "Greatest or latest",
  distinct: "Number of distinct values",
  commonest: "Commonest value",
};

interface Props {
  owner: Owner;
  /** Whether a total can serve here. Left out, any can. */
  fits?: (info: AttributeInfo) => boolean;
  onChoose: (name: string) => void;
  onClose: () => void;
}

/** Puts together any total from its kind and its column, which would be too many for a menu. */
export function TotalDialog({ owner, fits, onChoose, onClose }: Props) {
  const [kind, setKind] = useState<TotalKind>("sum");
  const [column, setColumn] = useState<string>();
  const [side, setSide] = useState<Side>();
  const titleOf = useColumnTitle();
  const name = kind === "rows" ? totalName({ kind, side }) : column && totalName({ kind, column, side });
  const answer = useAnswer("total", { owner, name }, { ignoresView: true });
  const { info, mistake } = (answer?.asked === name && answer) || {};
  const usable = info && fits?.(info) !== false ? info : undefined;
  const wording = usable ? `${usable.title}. ${usable.tells}` : info ? `${info.title} is not a number.` : mistake;
  return (
    <ModalForm
      title={`A total of each ${owner}’s rows`}
      action="Use this total"
      staysOpen
      onSubmit={() => usable && (onChoose(usable.name), onClose())}
      onClose={onClose}
    >
      <ChoiceField
        label="Total"
        value={kind}
        options={(["rows", ...COLUMN_TOTALS] as const).map((each) => [each, KINDS[each]] as const)}
        onChange={(next) => setKind(next as TotalKind)}
      />
      {kind !== "rows" && (
        <ChoiceField
          label="Of the column"
          none="Choose a column"
          value={column}
          options={answer?.columns.map((own) => [own, titleOf(own)] as const) ?? []}
          onChange={setColumn}
        />
      )}
      {!!answer?.sides.length && (
        <ChoiceField
          label="Over"
          none="All its rows"
          value={side}
          options={answer.sides.map(([own, words]) => [own, `Only those ${words}`] as const)}
          onChange={(next) => setSide(next as Side | undefined)}
        />
      )}
      <p className={usable || !wording ? "small muted" : "note"} role="status">
        {wording ?? (name ? "Reading the column…" : "Any column can be totalled, whether or not the graph uses it.")}
      </p>
    </ModalForm>
  );
}
