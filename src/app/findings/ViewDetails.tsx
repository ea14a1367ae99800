import type { SelectionOf } from "../../core/model/selection";
import { filtersInWords } from "../../core/model/view-spec";
import { counted, formatNumber } from "../../core/util/wording";
import { NodeButton } from "../details/NodeButton";
import { SourceRow, useRowsTitle } from "../details/SourceRows";
import { saveList } from "../export/save";
import { Gallery } from "../images/Gallery";
import { useView } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";

/** The nodes and rows of the view, to which a finding has narrowed it. */
export function ViewDetails({ selection: { column } }: { selection: SelectionOf<"view"> }) {
  const [nodes, moreNodes] = useLimit(8, 50);
  const [rows, moreRows] = useLimit(20, 50);
  const contents = useAnswer("contents", { column, nodes, rows });
  const [filters, rowsTitle] = [filtersInWords(useView()), useRowsTitle()];
  if (!contents) return null;
  return (
    <>
      <div className="section">
        <p className="muted">In this view</p>
        <h2 className="title">{counted(contents.nodeCount, "node")}</h2>
        {filters && <p className="small muted">{filters}</p>}
        <Gallery keys={contents.nodes.map(({ key }) => key)} />
        <div className="chips">
          {contents.nodes.map((node) => (
            <NodeButton key={node.key} node={node} className="chip" />
          ))}
        </div>
        {moreNodes(contents.nodeCount > nodes)}
      </div>
      <Section
        title={rowsTitle}
        onSave={() => saveList("viewRows", { column })}
        aside={<span className="muted">{formatNumber(contents.rowCount)}</span>}
      >
        <ul className="source-rows">
          {contents.rows.map((row) => (
            <SourceRow key={row.id} row={row} labels={[]} forms={contents.nodes.map(({ label }) => [label])} />
          ))}
        </ul>
        {moreRows(contents.rowCount > rows)}
      </Section>
    </>
  );
}
