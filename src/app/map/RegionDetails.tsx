import { useState } from "react";
import { someOf } from "../../core/model/map";
import { counted, formatNumber } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { Gone, NodeButton } from "../details/NodeButton";
import { SourceRow, useRowsTitle } from "../details/SourceRows";
import { Histogram } from "../panels/years/Histogram";
import { changeView } from "../state/history";
import { useView } from "../state/store";
import { Gallery } from "../images/Gallery";
import { useAnswer } from "../state/use-answer";
import { Glyph } from "../ui/Glyph";
import { NameDialog } from "../ui/NameDialog";
import { Section } from "../ui/Section";
import { useLimit } from "../ui/use-limit";
import { openCloseUp, renameRegion } from "./actions";
import { useDating } from "../panels/years/use-dating";

const IN_CLOSE_UP = 4;

export function RegionDetails({ number }: { number: number }) {
  const [members, moreMembers] = useLimit(10, 50);
  const [rows, moreRows] = useLimit(5, 30);
  const [isNaming, setNaming] = useState(false);
  const region = useAnswer("region", { number, members, rows });
  const drawn = useDrawing((state) => state.scene?.regions.find((each) => each.number === number));
  const periods = useView().years;
  const [dating, rowsTitle] = [useDating(), useRowsTitle()];
  if (!region) return region === null && <Gone />;
  const { name, size, shown, terms, chart, middleYears } = region;
  return (
    <>
      <div className="section">
        <p className="actions muted">
          {drawn && <Glyph shape="circle" colour={drawn.colour} />} Region of {counted(size, "node")}
          {shown < size && `, ${formatNumber(shown)} in this view`}
        </p>
        <h2 className="title">{name}</h2>
        <Gallery keys={region.members.map(({ key }) => key)} />
        <div className="actions wrap">
          <button
            className="button"
            disabled={!drawn}
            onClick={() => useDrawing.setState({ entered: { ...drawn!.box } })}
          >
            Go into it
          </button>
          <button
            className="button"
            disabled={shown === 0}
            onClick={() => openCloseUp(region.members.slice(0, IN_CLOSE_UP).map(({ key }) => key))}
          >
            Open close-up
          </button>
          <button className="button" onClick={() => setNaming(true)}>
            Rename
          </button>
        </div>
        {terms.length > 0 && (
          <p>
            <span className="muted">Set apart by</span> {terms.join(", ")}.
          </p>
        )}
        {chart && middleYears && (
          <>
            <p className="muted">
              Half of its {dating.row}s lie in {dating.period(middleYears)}.
            </p>
            <Histogram chart={chart} periods={periods} onBrush={(period) => changeView({ years: [period] })} />
          </>
        )}
      </div>
      <Section title="Members" aside={<span className="muted">{someOf(shown, size)}</span>}>
        <ul>
          {region.members.map((node) => (
            <li key={node.key}>
              <NodeButton node={node} />
            </li>
          ))}
        </ul>
        {moreMembers(shown > members)}
      </Section>
      <Section title={rowsTitle} aside={<span className="muted">{formatNumber(region.rowCount)}</span>}>
        <ul className="source-rows">
          {region.rows.map((row) => (
            <SourceRow key={row.id} row={row} labels={[]} forms={region.members.map(({ label }) => [label])} />
          ))}
        </ul>
        {moreRows(region.rowCount > rows)}
      </Section>
      {isNaming && (
        <NameDialog
          title="Rename this region"
          action="Rename"
          name={name}
          onSubmit={(typed) => renameRegion(region, typed)}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
