import { useState } from "react";
import { isComputed, isMeasure, isViz } from "../../../core/model/attribute";
import { groupBy, unique } from "../../../core/util/arrays";
import { fold } from "../../../core/util/strings";
import { firstOf, suitedFirst, TOTALS } from "../../attributes/groups";
import { ANOTHER_TOTAL, TotalDialog } from "../../attributes/TotalDialog";
import { useColumnTitle } from "../../attributes/use-column-title";
import { useRecipe, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Choice } from "../../ui/Choice";
import { FoldedChoice } from "../../ui/FoldedChoice";

/** What is filtered by is one of these prefixes followed by a name. */
export const OF = { row: "r", node: "n", edge: "e" };

const KEEPS = {
  [OF.node]: "Keep nodes and their edges",
  [OF.edge]: "Keep edges with all their rows",
  [OF.row]: "Keep rows and their edges",
};

const MOST_UNFOLDED_COLUMNS = 12;

/** The menu lists each name once. Where that can filter nodes, edges or rows, a second menu says which. */
export function Subjects({
  chosen,
  onChoose,
}: {
  chosen: string | undefined;
  onChoose: (next: string | undefined) => void;
}) {
  const { sources } = useRecipe();
  const titleOf = useColumnTitle();
  const [isComposing, setComposing] = useState(false);
  const inUse = chosen === undefined || chosen.startsWith(OF.row) ? [] : [chosen.slice(1)];
  const { node = [], edge = [] } = useAnswer("attributes", { chosen: inUse }, { ignoresView: true }) ?? {};
  // The columns of a table that only lists nodes are their attributes.
  const tables = useSummary().sources.filter(
    (_, at) => !sources[at].model.nodeTable || sources[at].model.edges.length > 0,
  );
  const columns = unique(tables.flatMap((own) => own.columns));
  const isInGraph = (column: string) =>
    tables.some((own) => own.headers.includes(column) && !own.unused.includes(column));

  const first = new Set([...firstOf(node), ...firstOf(edge)]);
  const ways = [
    ...suitedFirst(node).map((info) => ({ ...info, of: OF.node, isFirst: first.has(info.name) })),
    ...edge
      .filter(({ kind }) => kind === "number")
      .map((info) => ({ ...info, of: OF.edge, isFirst: first.has(info.name) })),
    ...columns.map((name) => ({
      name,
      title: titleOf(name),
      kind: "text" as const,
      isOrdered: false,
      of: OF.row,
      isFirst: columns.length <= MOST_UNFOLDED_COLUMNS || isInGraph(name),
    })),
    ...edge
      .filter(({ kind, isOrdered }) => kind !== "number" && isOrdered)
      .map((info) => ({ ...info, of: OF.edge, isFirst: false })),
  ]
    .filter(({ name }) => !isViz(name))
    .map((way) => ({ ...way, value: way.of + way.name }));
  const subjects = [...groupBy(ways, (way) => `${isComputed(way)} ${fold(way.name)}`).values()];
  const present = subjects.find((own) => own.some(({ value }) => value === chosen));
  const optionsWhere = (test: (way: (typeof ways)[number]) => boolean) =>
    subjects
      .filter(([way]) => test(way))
      .map((own) => [own === present ? chosen! : own[0].value, own[0].title] as const);
  const groups = [
    ["Columns", optionsWhere((way) => !isComputed(way))],
    [TOTALS, [...optionsWhere((way) => isComputed(way) && !isMeasure(way)), [ANOTHER_TOTAL.name, ANOTHER_TOTAL.title]]],
    ["Measures", optionsWhere(isMeasure)],
  ] as const;
  const shown = subjects.filter((own) => own.some(({ isFirst }) => isFirst)).map(([{ value }]) => value);
  return (
    <>
      <FoldedChoice
        label="Filter by"
        none="Choose what to filter by"
        value={chosen}
        options={chosen && !present ? [[chosen, titleOf(chosen.slice(1))]] : []}
        groups={groups}
        isFirst={(value) => value === ANOTHER_TOTAL.name || shown.includes(value)}
        onChange={(next) => (next === ANOTHER_TOTAL.name ? setComposing(true) : onChoose(next))}
      />
      {present && present.length > 1 ? (
        <Choice
          isQuiet
          label="What the filter keeps"
          value={chosen}
          options={present.map(({ value, of }) => [value, KEEPS[of]] as const)}
          onChange={onChoose}
        />
      ) : (
        chosen && <p className="small muted">{KEEPS[chosen[0]]}.</p>
      )}
      {isComposing && (
        <TotalDialog owner="node" onChoose={(name) => onChoose(OF.node + name)} onClose={() => setComposing(false)} />
      )}
    </>
  );
}
