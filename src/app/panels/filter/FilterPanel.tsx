import { useCancellable } from "../../attributes/use-cancellable";
import { saveList } from "../../export/save";
import { useView } from "../../state/store";
import { Section } from "../../ui/Section";
import { AttributeFilter } from "./AttributeFilter";
import { ColumnFilter } from "./ColumnFilter";
import { Condition } from "./Condition";
import { OF, Subjects } from "./Subjects";
import "./filter.css";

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
      {of === OF.row && <ColumnFilter key={chosen} column={name} />}
      {of !== undefined && of !== OF.row && (
        <AttributeFilter key={chosen} attribute={name} ofEdges={of === OF.edge || undefined} />
      )}
      <Condition />
      {groupBy !== undefined && <p className="small muted">These filters act before the nodes are grouped.</p>}
    </Section>
  );
}
