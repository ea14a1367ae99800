import { Link2, Network, SquareDashed, TrendingDown, TrendingUp, Users } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "../../core/model/findings";
import { showsMap } from "../../core/model/layouts";
import { counted, formatNumber } from "../../core/util/wording";
import { useColumnTitle } from "../attributes/use-column-title";
import { useDating } from "../panels/years/use-dating";
import { useRecipe } from "../state/store";
import { Section } from "../ui/Section";
import { showAncestors, showAround, showEmptyCells, showNodes, showWithoutValue } from "./actions";
import { useFindings } from "./use-findings";
import "./findings.css";

const ICONS = {
  groups: Users,
  joiner: Link2,
  descent: Network,
  rise: TrendingUp,
  fall: TrendingDown,
  "empty cells": SquareDashed,
  "no value": SquareDashed,
  loners: SquareDashed,
};

/** A few things that are true of the view. Those of an earlier view only hold their room, so that nothing beneath jumps. */
export function Findings() {
  const { findings, isCurrent } = useFindings();
  if (findings.length === 0) return null;
  return (
    <Section title="Findings">
      <ul className="findings" aria-hidden={!isCurrent}>
        {findings.map((finding) => {
          const Icon = ICONS[finding.kind];
          return (
            <li key={finding.kind}>
              <Icon aria-hidden="true" />
              <Told finding={finding} />
            </li>
          );
        })}
      </ul>
    </Section>
  );
}

function Claim({ onShow, grounds, children }: { onShow: () => void; grounds?: string; children: ReactNode }) {
  return (
    <button title="Show it, with its rows" onClick={onShow}>
      {children} {grounds && <span className="small muted">{grounds}</span>}
    </button>
  );
}

const soMany = (count: number, of: number) => `${formatNumber(count)} of ${formatNumber(of)}`;
const have = (count: number) => (count === 1 ? "has" : "have");

function Told({ finding }: { finding: Finding }) {
  const dating = useDating();
  const titleOf = useColumnTitle();
  const group = showsMap(useRecipe()) ? "region" : "group";
  switch (finding.kind) {
    case "groups":
      return (
        <div>
          There are {finding.count} close-knit groups
          {finding.count > finding.largest.length ? ". The largest:" : ":"}
          <ul className="ranking">
            {finding.largest.map(({ hub, keys }) => (
              <li key={keys[0]}>
                <button title="Show it, with its rows" onClick={() => showNodes(keys)}>
                  <span className="name">
                    With <strong>{hub}</strong>
                  </span>{" "}
                  <span className="numeric">{formatNumber(keys.length)}</span>
                </button>
              </li>
            ))}
          </ul>
        </div>
      );
    case "joiner": {
      const { node, outside, neighbours, reached } = finding;
      return (
        <Claim
          onShow={() => showAround(node.key)}
          grounds={`${soMany(outside, neighbours)} neighbours are in ${reached > 1 ? `other ${group}s` : `another ${group}`}.`}
        >
          <strong>{node.label}</strong> joins {counted(reached + 1, group)}.
        </Claim>
      );
    }
    case "descent":
      return (
        <Claim
          onShow={() => showAncestors(finding.heir.key)}
          grounds={`It runs from ${finding.founder.label} to ${finding.heir.label}.`}
        >
          The longest line of descent has <strong>{finding.generations} generations</strong>.
        </Claim>
      );
    case "rise":
    case "fall": {
      const [first, second] = finding.sides.map(({ count, of }) => soMany(count, of));
      const [earlier, later] = finding.sides.map(({ period }) => {
        const words = dating.period(period);
        return dating.isTime && period[0] === null ? words : `${period[1] === null ? "from" : "in"} ${words}`;
      });
      return (
        <Claim onShow={() => showAround(finding.node.key)} grounds={`${first} ${earlier}, then ${second} ${later}.`}>
          <strong>{finding.node.label}</strong> appears {finding.kind === "rise" ? "more" : "less"} often in the later{" "}
          {finding.noun}.
        </Claim>
      );
    }
    case "empty cells": {
      const { count, of, noun, column, isDate } = finding;
      return (
        <Claim onShow={() => showEmptyCells(column, titleOf(column))}>
          {soMany(count, of)} {noun} {have(count)} no {isDate ? "usable " : "value for "}
          <strong>{isDate ? "date" : `“${titleOf(column)}”`}</strong>.
        </Claim>
      );
    }
    case "no value": {
      const { count, of, noun, attribute, title } = finding;
      return (
        <Claim onShow={() => showWithoutValue(attribute, title)}>
          {soMany(count, of)} {noun} {have(count)} no value for <strong>“{title}”</strong>.
        </Claim>
      );
    }
    case "loners":
      return (
        <Claim onShow={() => showNodes(finding.keys)}>
          {soMany(finding.keys.length, finding.of)} nodes {have(finding.keys.length)} <strong>no edge</strong>.
        </Claim>
      );
  }
}
