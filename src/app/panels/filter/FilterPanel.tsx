import { useState } from "react";
import { isComputed, isMeasure, isViz, type Owner } from "../../../core/model/attribute";
import { unique } from "../../../core/util/arrays";
import { optionsOf } from "../../attributes/groups";
import { ANOTHER_TOTAL, TotalDialog } from "../../attributes/TotalDialog";
import { useCancellable } from "../../attributes/use-cancellable";
import { saveList } from "../../export/save";
import { useRecipe, useSummary, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { Choice } from "../../ui/Choice";
import { Section } from "../../ui/Section";
import { AttributeFilter } from "./AttributeFilter";
import { ColumnFilter } from "./ColumnFilter";
import { Condition } from "./Condition";
import "./filter.css";

/** A choice's value is one of these prefixes followed by a name. */
const OF = { row: "r", node: "n", edge: "e" };

const WORDING = {
  [OF.row]: "This filter keeps rows, and the edges that they give.",
  [OF.node]: "This filter keeps nodes, and the edges among them.",
  [OF.edge]: "This filter keeps edges, with all their rows.",
};

export function FilterPanel() {
  const { only, having = [], keep, groupBy } = useView();
  const active = [
    ...only.map(({ column }) => OF.row + column),
    ...having.map(({ attribute, ofEdges }) => (ofEdges ? OF.edge : OF.node) + attribute),
  ];
  const [chosen, choose] = useCancellable(active.at(0));
  const [of, name] = [chosen?.at(0), chosen?.slice(1) ?? ""];
  return (
    <Section
      title="Filter"
      onSave={of === OF.row ? () => saveList("values", { column: name }) : undefined}
      startsClosed={active.length === 0 && keep === undefined}
    >
      <Subjects chosen={chosen} onChoose={choose} />
      {of !== undefined && <p className="small muted">{WORDING[of]}</p>}
      {of === OF.row && <ColumnFilter key={chosen} column={name} />}
      {of !== undefined && of !== OF.row && (
        <AttributeFilter key={chosen} attribute={name} ofEdges={of === OF.edge || undefined} />
      )}
      <Condition />
      {groupBy !== undefined && <p className="small muted">These filters act before the nodes are grouped.</p>}
    </Section>
  );
}

/** A separate component, so that attributes are read only once the panel is open. */
function Subjects({ chosen, onChoose }: { chosen: string | undefined; onChoose: (next: string | undefined) => void }) {
  const { sources } = useRecipe();
  const [composing, setComposing] = useState<Owner>();
  const inUse = chosen === undefined || chosen.startsWith(OF.row) ? [] : [chosen.slice(1)];
  const { node = [], edge = [] } = useAnswer("attributes", { chosen: inUse }, { ignoresView: true }) ?? {};
  // The columns of a table that only lists nodes are their attributes.
  const columns = useSummary().sources.flatMap((own, at) =>
    sources[at].model.nodeTable && sources[at].model.edges.length === 0 ? [] : own.columns,
  );
  const rows = unique([...columns, ...(chosen?.startsWith(OF.row) ? [chosen.slice(1)] : [])]).filter(
    (name) => !isViz(name),
  );
  const groups = [
    [
      "Keep nodes, by an attribute",
      optionsOf(
        node.filter((each) => !isComputed(each) && !isViz(each.name)),
        OF.node,
      ),
    ],
    ["Keep nodes, by a total", optionsOf([...node.filter(({ isTotal }) => isTotal), ANOTHER_TOTAL], OF.node)],
    ["Keep rows, by a column", rows.map((name) => [OF.row + name, name] as const)],
    ["Keep edges, by a number", optionsOf([...edge.filter(({ isOrdered }) => isOrdered), ANOTHER_TOTAL], OF.edge)],
    ["Keep nodes, by a measure", optionsOf(node.filter(isMeasure), OF.node)],
  ] as const;
  const isListed = groups.some(([, own]) => own.some(([value]) => value === chosen));
  return (
    <>
      <Choice
        label="Filter by"
        none="Choose what to filter by"
        value={chosen}
        options={chosen && !isListed ? [[chosen, chosen.slice(1)]] : []}
        groups={groups}
        onChange={(next) =>
          next?.slice(1) === ANOTHER_TOTAL.name
            ? setComposing(next.startsWith(OF.edge) ? "edge" : "node")
            : onChoose(next)
        }
      />
      {composing && (
        <TotalDialog
          owner={composing}
          onChoose={(name) => onChoose(OF[composing] + name)}
          onClose={() => setComposing(undefined)}
        />
      )}
    </>
  );
}
