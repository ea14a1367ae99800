import { useState } from "react";
import { toggled } from "../../../core/util/arrays";
import { AS_MEASURE, isMeasure } from "../../../core/model/attribute";
import { parseTotal } from "../../../core/model/total";
import { activeFilters, UNFOCUSED } from "../../../core/model/view-spec";
import { AttributeChoice } from "../../attributes/AttributeChoice";
import { hasSize } from "../../attributes/groups";
import { MeasuringChecks } from "../../attributes/MeasuringChecks";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { select, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useListChoice } from "../../state/use-list-choice";
import { lookAround } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Check } from "../../ui/Check";
import { Choice } from "../../ui/Choice";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { useTypes } from "../use-types";

export function HubsPanel() {
  const view = useView();
  const { around, shared, between } = view;
  const { names, leading, leadingHasHubs } = useTypes();
  const [chosen, choose] = useListChoice("hubType");
  const usual = leadingHasHubs ? leading : undefined;
  const type = chosen === "" ? undefined : (names.find((name) => name === chosen) ?? usual);
  const [rank, setRank] = useListChoice("hubRank");
  const [wantsOverall, setOverall] = useListChoice("hubsOverall");
  const isTotal = rank !== undefined && parseTotal(rank) !== undefined;
  // A total is always that of the view.
  const isOverall = isTotal ? undefined : wantsOverall;
  // The user's own attributes may have to be read from the file, so they load only when the list is about to be used.
  const [isApproached, setApproached] = useState(false);
  const offered =
    useAnswer(
      "attributes",
      { isQuick: !isApproached && (rank === undefined || isTotal), chosen: isTotal ? [rank] : [] },
      { ignoresView: true },
    )?.node ?? [];
  const [limit, moreLinks] = useLimit(6, 20);
  const { hubs = [], hasMore, by } = useAnswer("hubs", { type, limit, rank, isOverall }) ?? {};
  const most = Math.max(...hubs.map((hub) => hub.rank || Number(!by) * hub.neighbours));
  const picker = names.length > 1 && (
    <Choice
      isQuiet
      label="Type of hub"
      none="All types"
      value={type}
      options={names}
      onChange={(next) => choose(next ?? "")}
    />
  );
  return (
    <Section
      title="Hubs"
      aside={picker}
      onSave={() =>
        saveList(
          "nodes",
          {
            of: type,
            rank: by && isMeasure(by) && !by.name.endsWith(AS_MEASURE) ? by.name + AS_MEASURE : by && rank,
            isOverall,
          },
          UNFOCUSED,
        )
      }
    >
      <ul className="ranking">
        {hubs.map(({ key, label, neighbours, colour, type: own, rank: ownRank }) => (
          <li key={key}>
            <input
              type="checkbox"
              aria-label={`Include ${label}`}
              checked={around.includes(key)}
              onChange={() => lookAround(toggled(around, key))}
            />
            <button title={`${label}: ${own}`} onClick={() => (lookAround([key]), select({ kind: "node", key }))}>
              <span className="name">{label}</span>
              <Bar value={ownRank ?? neighbours} most={most} colour={colour} kind={by?.kind} sign={by?.sign} />
            </button>
          </li>
        ))}
      </ul>
      <div className="actions" onPointerEnter={() => setApproached(true)} onFocus={() => setApproached(true)}>
        {moreLinks(hasMore)}
        <span className="grow" />
        <AttributeChoice
          isQuiet
          owner="node"
          label="Rank hubs by"
          none="by neighbours"
          value={by && rank}
          offered={offered}
          fits={hasSize}
          onChange={setRank}
        />
      </div>
      {by?.isTotal && by.caveat && <p className="small muted">{by.caveat}</p>}
      {by && isMeasure(by) && (
        <>
          <p className="small muted">
            {by.tells} {by.caveat}
          </p>
          <MeasuringChecks isEstimated={by.caveat !== undefined} />
          {activeFilters({ ...view, ...UNFOCUSED }).length > 0 && (
            <Check isOn={isOverall} onChange={(isOn) => setOverall(isOn || undefined)}>
              Measure the whole graph
            </Check>
          )}
        </>
      )}
      {around.length > 1 && (
        <Check isOn={shared} onChange={(isOn) => changeView({ shared: isOn || undefined })}>
          Only what they share
        </Check>
      )}
      {around.length > 0 && (
        <Check isOn={between} onChange={(isOn) => changeView({ between: isOn || undefined })}>
          Edges between the neighbours
        </Check>
      )}
    </Section>
  );
}
