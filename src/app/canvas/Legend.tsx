import { useState, type ReactNode } from "react";
import { toggled } from "../../core/util/arrays";
import { MIXED_TYPE } from "../../core/model/graph";
import { typesByLook, type Scale, type ScaleEntry } from "../../core/model/legend";
import type { Scene } from "../../core/model/scene";
import type { AttributeFilter, ViewSpec } from "../../core/model/recipe";
import { isFilterOn, withFilter } from "../../core/model/view-spec";
import { formatNumber, shorten } from "../../core/util/wording";
import { JoinValues } from "../cleaning/JoinValues";
import { groupNodes } from "../state/group-actions";
import { changeView } from "../state/history";
import { useSummary, useView } from "../state/store";
import { Glyph } from "../ui/Glyph";
import { Appearance } from "./Appearance";

/** Larger samples would take the picture's room, so they shrink together to this radius. */
const LARGEST_SAMPLE = 13;
/** A long list of categories starts with its first few, to leave room for the other channels. */
const FOLD = { over: 9, shown: 6 };

const activeFor = ({ having }: ViewSpec, { filter }: ScaleEntry) =>
  filter && having?.find(isFilterOn(filter.attribute, filter.ofEdges));

const keeps = ({ values, range, exclude = false }: AttributeFilter, entry: AttributeFilter) =>
  exclude !==
  (range && entry.range
    ? range[0] <= entry.range[0] && entry.range[1] <= range[1]
    : values?.includes(entry.values?.[0] ?? "\n") === true);

/** A category is ticked or unticked. A range takes the place of any other, or is taken off. */
function clicked(active: AttributeFilter | undefined, entry: AttributeFilter): AttributeFilter {
  if (active?.values && entry.values) return { ...active, values: toggled(active.values, entry.values[0]) };
  return active?.range?.join() === entry.range?.join() && active ? { ...entry, range: undefined } : entry;
}

function Entry({ entry, shrink }: { entry: ScaleEntry; shrink: number }) {
  const view = useView();
  const { name, drawn, filter } = entry;
  const content = (
    <>
      <Glyph {...entry} radius={entry.radius && shrink * entry.radius} />
      <span className="name">{name}</span> {!!drawn && <span className="muted">{formatNumber(drawn)}</span>}
    </>
  );
  if (!filter) return <span className="entry">{content}</span>;
  const active = activeFor(view, entry);
  const isKept = active !== undefined && keeps(active, filter);
  return (
    <button
      className="entry"
      aria-pressed={active ? isKept : undefined}
      title={isKept ? `Stop keeping ${name}` : `Keep ${name}`}
      onClick={() => changeView(withFilter(view, clicked(active, filter)))}
    >
      {content}
    </button>
  );
}

/** A title that stands alone starts with a capital, unless its first word has its own, as pH has. */
const asHeading = (title: string) => title.replace(/^\p{Ll}(?!\S*\p{Lu})/u, (first) => first.toUpperCase());

function ScaleEntries({ scale: { channel, title, entries } }: { scale: Scale }) {
  const view = useView();
  const { types } = useSummary();
  const [isUnfolded, setUnfolded] = useState(false);
  const category = entries.find(({ filter }) => filter?.values && !filter.ofEdges)?.filter?.attribute;
  const joinable = entries.find(({ filter }) => filter?.values?.[0])?.filter;
  const canGroup = category !== undefined && category !== view.groupBy && types[0]?.kind !== "keywords";
  const shrink = Math.min(1, LARGEST_SAMPLE / (entries.at(-1)?.radius ?? 1));
  const isSampled = entries.length === 0 || channel === "Size" || channel === "Edge width";
  const listed = entries.filter((entry) => entry.drawn !== 0 || activeFor(view, entry));
  // Under a filter every entry shows, since any of them may be the one that is kept.
  const canFold = listed.length > FOLD.over && category !== undefined && !activeFor(view, listed[0]);
  const [first, ...rest] = (canFold && !isUnfolded ? listed.slice(0, FOLD.shown) : listed).map((entry, at) => (
    <Entry key={at} entry={entry} shrink={shrink} />
  ));
  return (
    <div role="group" aria-label={`${channel}: ${title}`} className={isSampled ? "unbroken" : undefined}>
      <span className="unbroken">
        <span className="entry muted" title={`${channel} shows ${title}`}>
          <span className="name">{isSampled ? `${channel}: ${title}` : asHeading(title)}</span>
        </span>
        {first}
      </span>
      {rest}
      {canFold && (
        <button className="entry muted" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          <span className="name">{isUnfolded ? "Show fewer" : `Show ${listed.length - FOLD.shown} more`}</span>
        </button>
      )}
      {joinable && (
        <JoinValues
          key={joinable.attribute}
          className="entry"
          of={channel.startsWith("Edge") ? "edge" : "node"}
          name={joinable.attribute}
          title={title}
        />
      )}
      {canGroup && (
        <button
          className="entry muted"
          aria-label={`Group by ${title}`}
          onClick={() => groupNodes(category, types.length > 1)}
        >
          <span className="name">Group by this</span>
        </button>
      )}
    </div>
  );
}

const LONGEST_NOTICE = 320;

/** A long list, such as that of doubtful towns, is folded so that it does not cover the picture. */
function Notices({ text }: { text: string }) {
  if (text.length <= LONGEST_NOTICE) return <p className="small muted">{text}</p>;
  return (
    <details className="small muted">
      <summary>{shorten(text, 80)}</summary>
      <p>{text}</p>
    </details>
  );
}

/** The legend is also a filter, and the place to change what the picture shows. */
export function Legend({ scene, children }: { scene: Scene; children?: ReactNode }) {
  const [{ edges, isLinks }, { types: legend, scales, notices }] = [scene, scene.legend];
  const { types } = useView();
  // Groups of several types follow the types of their members, and have no switch of their own.
  const all = legend.map(({ type }) => type).filter((type) => type !== MIXED_TYPE);
  const kept = types.length > 0 ? types : all;
  const toggle = (type: string) => {
    const next = toggled(kept, type);
    changeView({ types: next.length === all.length ? [] : next });
  };
  // Types that look alike stand together, after one symbol.
  const byLook = typesByLook(scene.legend).flatMap(({ symbol, types }) =>
    types.map((type, at) => ({ ...type, symbol: at === 0 ? symbol : undefined })),
  );
  return (
    <div className="legend">
      <Appearance isEstimated={notices.some((notice) => notice.includes("estimated"))} />
      <div role="group" aria-label="Types">
        {byLook.map(({ type, drawn, symbol }) => (
          <button
            key={type}
            className="entry"
            disabled={type === MIXED_TYPE}
            aria-pressed={type === MIXED_TYPE || kept.includes(type)}
            title={type === MIXED_TYPE ? undefined : `${kept.includes(type) ? "Leave out" : "Show"} ${type}`}
            onClick={() => toggle(type)}
          >
            {symbol && <Glyph {...symbol} />}
            <span className="name">{type}</span>{" "}
            {(drawn > 0 || !isLinks) && <span className="muted">{formatNumber(drawn)}</span>}
          </button>
        ))}
        {edges.styles.some(({ inferred }) => inferred) && (
          <span className="entry muted">
            <span className="dashes" /> inferred
          </span>
        )}
        {children}
      </div>
      {scales
        // Sizes on the map change with the zoom, so samples of them would mislead.
        .map((scale) => (scene.layout === "map" && scale.channel === "Size" ? { ...scale, entries: [] } : scale))
        .map((scale) => (
          <ScaleEntries key={scale.channel} scale={scale} />
        ))}
      {notices.length > 0 && <Notices text={notices.join(" ")} />}
    </div>
  );
}
