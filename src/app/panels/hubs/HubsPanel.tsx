import { useState } from "react";
import { toggled } from "../../../core/util/arrays";
import { UNFOCUSED } from "../../../core/model/view-spec";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { select, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { lookAround } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Check } from "../../ui/Check";
import { Choice } from "../../ui/Choice";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { useTypes } from "../use-types";

export function HubsPanel() {
  const { around, shared, between } = useView();
  const { names, leading, leadingHasHubs } = useTypes();
  const [chosen, choose] = useState<{ type?: string }>();
  const usual = leadingHasHubs ? leading : undefined;
  const type = chosen && (chosen.type === undefined || names.includes(chosen.type)) ? chosen.type : usual;
  const [rank, setRank] = useState<"view" | "graph">();
  const [limit, moreLinks] = useLimit(6, 20);
  const { hubs = [], hasMore } = useAnswer("hubs", { type, limit, rank }) ?? {};
  const most = Math.max(...hubs.map((hub) => hub.rank ?? hub.neighbours));
  const picker = names.length > 1 && (
    <Choice
      isQuiet
      label="Type of hub"
      none="All types"
      value={type}
      options={names}
      onChange={(next) => choose({ type: next })}
    />
  );
  return (
    <Section
      title="Hubs"
      aside={picker}
      onSave={() => saveList("nodes", { of: type, rank: rank && "pagerank", isOverall: rank === "graph" }, UNFOCUSED)}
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
              <Bar value={ownRank ?? neighbours} most={most} colour={colour} />
            </button>
          </li>
        ))}
      </ul>
      <div className="actions">
        {moreLinks(hasMore)}
        <span className="grow" />
        <Choice
          isQuiet
          label="Rank hubs by"
          none="by neighbours"
          value={rank}
          options={[
            ["view", "by PageRank in the view"],
            ["graph", "by PageRank overall"],
          ]}
          onChange={(next) => setRank(next as typeof rank)}
        />
      </div>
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
