import type { LinkOptions } from "../../../core/model/recipe";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { select, useRecipe, useStore, useView } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { FRESH_PICTURE } from "../../state/view-actions";
import { Bar } from "../../ui/Bar";
import { Choice } from "../../ui/Choice";
import { CommitInput } from "../../ui/CommitInput";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { useTypes } from "../use-types";

export function LinksPanel() {
  const { links } = useView();
  const { names, leading } = useTypes();
  const options = links ?? (leading === undefined ? undefined : { of: leading });
  // For what is found in a text, its own edges say more than shared neighbours.
  const isOfWords = useRecipe().sources.every(
    ({ model }) => model.trios ?? model.keywords ?? (model.nodes.length === 0 && model.prose),
  );
  return options && (links || !isOfWords) ? <Links options={options} types={names} /> : null;
}

function Links({ options, types }: { options: LinkOptions; types: string[] }) {
  const { of, via, minShared = 1, drawn } = options;
  const { around } = useView();
  const selection = useStore((state) => state.selection);
  const [limit, moreLinks] = useLimit(4, 20);
  // In a whole collection the most similar pairs share a single work, so likeness is the default only around a node.
  const by = options.by ?? (around.length > 0 && !drawn ? "likeness" : "shared");
  const figureOf = (link: { weight: number; jaccard: number; likeness?: number }) =>
    by === "shared" ? link.weight : link[by]!;
  const answer = useAnswer("links", { of, via, minShared, by, limit });
  const change = (changes: Partial<LinkOptions>) =>
    changeView({ links: { ...options, ...changes }, ...((drawn || changes.drawn) && FRESH_PICTURE) });
  const picker = types.length > 1 && (
    <Choice
      isQuiet
      label="Links between"
      value={of}
      options={types}
      onChange={(type) => change({ of: type, via: undefined })}
    />
  );
  const isAroundOthers = around.length > 0 && !around.some((key) => key.startsWith(`${of}:`));
  return (
    <Section title="Links" aside={picker} onSave={() => saveList("links", { ...options, by })}>
      <Choice
        isQuiet
        label="Rank links by"
        value={by}
        options={[
          ["shared", "Most shared neighbours"],
          ["likeness", "Most alike"],
          ["jaccard", "Most overlap (Jaccard)"],
        ]}
        onChange={(order) => change({ by: order as LinkOptions["by"] })}
      />
      <ul className="ranking pairs">
        {answer?.links.map(({ a, b, ...link }) => (
          <li key={`${a.key} ${b.key}`}>
            <button
              aria-current={selection?.kind === "link" && selection.source === a.key && selection.target === b.key}
              title={`What ${a.label} and ${b.label} share`}
              onClick={() => select({ kind: "link", source: a.key, target: b.key })}
            >
              <span className="pair">
                <span className="name">{a.label} ·</span> <span className="name">{b.label}</span>
              </span>
              <Bar value={figureOf(link) ?? NaN} most={figureOf(answer.links[0])} colour={a.colour} />
            </button>
          </li>
        ))}
      </ul>
      {answer?.links.length === 0 && (
        <p className="muted">
          {isAroundOthers
            ? `The view is around no ${of}, so no pair includes one.`
            : `No pair shares ${minShared > 1 ? `${minShared} neighbours` : "a neighbour"} in this view.`}
        </p>
      )}
      {moreLinks(answer?.hasMore)}
      <div className="actions muted">
        <label className="actions">
          At least
          <CommitInput
            className="count"
            aria-label="Minimum weight"
            inputMode="numeric"
            value={String(minShared)}
            onCommit={(text) => change({ minShared: Math.max(1, parseInt(text, 10) || 1) })}
          />
          shared
        </label>
        {types.length > 2 && (
          <Choice
            isQuiet
            label="Shared type"
            none="of any type"
            value={via}
            options={types.filter((type) => type !== of)}
            onChange={(type) => change({ via: type })}
          />
        )}
      </div>
      <button
        className="button"
        aria-pressed={drawn === true}
        onClick={() => change({ drawn: !drawn || undefined, ...(by !== "shared" && { by }) })}
      >
        Show as graph
      </button>
    </Section>
  );
}
