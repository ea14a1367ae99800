import { Pencil } from "lucide-react";
import {
  formatValue,
  isComputed,
  MEMBERS,
  NOTE,
  type AttributeInfo,
  type AttributeValue,
} from "../../core/model/attribute";
import { isGroupKey } from "../../core/model/graph";
import type { SelectionOf } from "../../core/model/selection";
import { unique } from "../../core/util/arrays";
import { formatNumber, listed, shorten } from "../../core/util/wording";
import { useStore, useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { IconButton } from "../ui/IconButton";
import { useLimit } from "../ui/use-limit";

const LONGEST = 280;

const Value = ({ value, of: { name, kind, sign } }: { value: AttributeValue; of: AttributeInfo }) =>
  /^https?:\/\/\S+$/i.test(String(value)) ? (
    <a href={String(value)} target="_blank" rel="noreferrer">
      {shorten(String(value).replace(/^https?:\/\/(www\.)?/i, ""), 40)}
    </a>
  ) : (
    shorten(formatValue(value, kind, sign), name === NOTE ? Infinity : LONGEST)
  );

/** The attributes of the selected node or edge. */
export function Facts({ selection }: { selection: SelectionOf<"node" | "edge"> }) {
  const isGroup = selection.kind === "node" && isGroupKey(selection.key);
  const isGrouped = useView().groupBy !== undefined;
  // A group's details count its members already, and what they do not all share cannot be filled in.
  const facts = (useAnswer("facts", { selection }) ?? []).filter(
    ({ name, values }) => !(isGrouped && name === MEMBERS) && !(isGroup && values.length === 0),
  );
  const [mostOwn, moreLinks] = useLimit(8, Infinity);
  const limit = mostOwn + facts.filter(({ isTotal }) => isTotal).length;
  const rankOf = (fact: (typeof facts)[number]) =>
    fact.values.length === 0 ? 2 : fact.name === NOTE || isComputed(fact) ? 0 : 1;
  // What is missing comes last, and can be filled in.
  const known = facts.filter((fact) => selection.kind === "node" || fact.values.length > 0);
  const shown = new Set(known.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, limit));
  if (known.length === 0) return null;
  return (
    <>
      <dl className="facts" aria-label="Attributes">
        {known
          .filter((fact) => shown.has(fact))
          .map((fact) => {
            const { name, title, tells, values, more } = fact;
            const disagree = unique(values.map(({ sources }) => sources.join())).length > 1;
            const edit = (keys: string[]) => useStore.setState({ correcting: { kind: "set", keys, attribute: name } });
            return (
              <div key={name}>
                <dt title={tells}>{title}</dt>
                <dd>
                  {values.map(({ value, sources }) => (
                    <p key={value}>
                      <Value value={value} of={fact} />{" "}
                      {disagree && <span className="small muted">{listed(sources)}</span>}
                    </p>
                  ))}
                  {more > 0 && <p className="muted">and {formatNumber(more)} more</p>}
                  {values.length === 0 && <p className="muted">none</p>}
                  {selection.kind === "node" && !isGroup && !isComputed(fact) && (
                    <IconButton icon={Pencil} label={`Edit ${title}`} onClick={() => edit([selection.key])} />
                  )}
                </dd>
              </div>
            );
          })}
      </dl>
      {moreLinks(known.length > limit)}
    </>
  );
}
