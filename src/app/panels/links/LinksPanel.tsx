// The one place that connects X by shared Y: as a list of pairs or of one node's closest, as a graph, or as a map.
import { useState } from "react";
import { labelOfKey } from "../../../core/model/graph";
import { showsMap } from "../../../core/model/layouts";
import type { LinkOptions } from "../../../core/model/recipe";
import { UNFOCUSED } from "../../../core/model/view-spec";
import { givenOf } from "../../../core/util/objects";
import { saveList } from "../../export/save";
import { changeRecipe, changeView } from "../../state/history";
import { useRecipe, useStore, useSummary } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { FRESH_PICTURE } from "../../state/view-actions";
import { Choice } from "../../ui/Choice";
import { CommitInput } from "../../ui/CommitInput";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { useTypes } from "../use-types";
import { isMapOf, showAsGraph, showAsMap } from "./actions";
import { LibraryTools } from "./LibraryTools";
import { LinkList } from "./LinkList";
import { isLibrary, networkOf, textWaysOf } from "./ways";
import { KeywordTools, SimilarRelations, WordSearch } from "./WordTools";
import "./links.css";

/** The choices of what is shared that are not types. No type's name has a colon. */
const [ANY, EDGES, SIMILAR] = [":any", ":edges", ":similar"];

const ORDERS = [
  ["shared", "Most shared"],
  ["likeness", "Most alike"],
  ["jaccard", "Most overlap"],
] as const;

/** Links are what a bibliography or a list of keywords is opened for, so there the panel comes before all others. */
function useComesFirst(): boolean {
  const recipe = useRecipe();
  return isLibrary(recipe) || textWaysOf(recipe)?.similar !== undefined;
}

export const FirstLinksPanel = () => useComesFirst() && <Links />;
export const LinksPanel = () => !useComesFirst() && <Links />;

/** The selected node. It stays while one of its links is selected, so that the user can go down the list. */
function useSubject(): string | undefined {
  const selection = useStore((state) => state.selection);
  const [last, setLast] = useState<string>();
  const isOfLast = (selection?.kind === "link" || selection?.kind === "edge") && selection.source === last;
  const key = selection?.kind === "node" ? selection.key : isOfLast ? last : undefined;
  if (key !== last) setLast(key);
  return key;
}

function Links() {
  const recipe = useRecipe();
  const { names, leading } = useTypes();
  const selected = useSubject();
  const ownType = names.find((name) => selected?.startsWith(`${name}:`));
  const mapped = showsMap(recipe) ? recipe.style.map : undefined;
  const of = ownType ?? recipe.view.links?.of ?? names.find((name) => name === mapped?.of) ?? leading;
  return of !== undefined && <LinksOf of={of} types={names} subject={ownType && selected} />;
}

function LinksOf({ of, types, subject }: { of: string; types: string[]; subject?: string }) {
  const recipe = useRecipe();
  const { view, lists } = recipe;
  const summary = useSummary();
  const joinedTo = (type: string) =>
    summary.types.find(({ name }) => name === type)?.joinedTo.filter((other) => types.includes(other)) ?? types;
  const usualFor = (type: string): LinkOptions => {
    const via = networkOf(recipe, { of: type })?.via;
    return { of: type, via: joinedTo(type).find((other) => other === via) };
  };
  const shareable = joinedTo(of);
  const isWithinType = shareable.includes(of);
  const links = view.links?.of === of ? view.links : usualFor(of);
  const { via, minShared = 1, drawn } = links;

  const ways = textWaysOf(recipe);
  const isOfText = ways && isWithinType && view.links?.of !== of;
  const text = !isOfText ? undefined : subject && ways.similar && lists?.relatedOrder ? "similar" : "edges";
  // In a whole collection the most similar pairs share a single work, so likeness is the default only for one node.
  const by = links.by ?? ((subject ?? view.around.at(0)) && !drawn ? "likeness" : "shared");
  const [ofPairs, ofSubject] = [useLimit(ways?.similar ? 6 : 4, 20), useLimit(ways?.similar ? 10 : 4, 20)];
  const [limit, moreLinks] = subject ? ofSubject : ofPairs;
  const answer = useAnswer("links", { of, via, minShared, by, key: subject, text, limit });

  /** A picture of these links follows the choice. */
  function connect(next: LinkOptions) {
    const isOtherNetwork = next.of !== of || next.via !== via;
    if (drawn) showAsGraph(next);
    else if (isOtherNetwork && isMapOf(recipe, links) && !joinedTo(next.of).includes(next.of)) showAsMap(next);
    else changeView({ links: next });
  }
  function share(what: string) {
    if (what !== EDGES && what !== SIMILAR) return connect({ ...links, via: what === ANY ? undefined : what });
    void changeRecipe((before) => ({
      ...before,
      view: { ...before.view, links: undefined, ...(drawn && FRESH_PICTURE) },
      lists: givenOf({ ...before.lists, relatedOrder: what === SIMILAR ? ("similar" as const) : undefined }),
    }));
  }
  const save = () =>
    !text
      ? saveList("links", { ...links, by }, subject ? { around: [subject] } : undefined)
      : subject
        ? saveList("related", { to: subject, similar: text === "similar" }, UNFOCUSED)
        : saveList("edges", undefined, { ...UNFOCUSED, types: [of] });

  const ofText = ways && isWithinType ? ways : undefined;
  const soleType = shareable.length === 1 && !isWithinType ? shareable[0] : undefined;
  const shared: (readonly [string, string])[] = [
    ...(ofText ? [[EDGES, ofText.edges] as const] : []),
    ...(ofText?.similar && subject ? [[SIMILAR, ofText.similar] as const] : []),
    // The edges of a keyword are only its strongest, so its neighbours say little.
    ...(ofText?.reading === "keywords" && text
      ? []
      : [[via !== undefined && via === soleType ? via : ANY, soleType ?? "neighbours"] as const]),
    ...(shareable.length > 1 ? shareable.map((type) => [type, type] as const) : []),
  ];
  const chosen = text ? (text === "similar" ? SIMILAR : EDGES) : (via ?? ANY);
  const network = via === undefined ? undefined : networkOf(recipe, links);
  const isAroundOthers = !subject && view.around.length > 0 && !view.around.some((key) => key.startsWith(`${of}:`));
  const order = !text && (
    <Choice
      isQuiet
      label="Rank links by"
      value={by}
      options={ORDERS}
      onChange={(next) => connect({ ...links, by: next as LinkOptions["by"] })}
    />
  );
  return (
    <Section title="Links" aside={order} onSave={save}>
      {ways?.similar && <WordSearch label={ways.reading === "keywords" ? "Keyword" : "Word"} />}
      <div className="links-sentence">
        <span>
          Connect{" "}
          {subject || types.length === 1 ? (
            <strong className="name">{subject ? labelOfKey(subject) : of}</strong>
          ) : (
            <Choice
              isQuiet
              label="Links between"
              value={of}
              options={types}
              onChange={(type) => connect({ ...usualFor(type!), by: links.by })}
            />
          )}
        </span>{" "}
        <span>
          by shared{" "}
          {shared.length === 1 && shared[0][0] === chosen ? (
            <strong className="name">{shared[0][1]}</strong>
          ) : (
            <Choice isQuiet label="By shared" value={chosen} options={shared} onChange={(what) => share(what!)} />
          )}
        </span>
      </div>
      {network && (
        <p className="small muted">
          {network.name}: {network.tells}.
        </p>
      )}
      {answer && <LinkList answer={answer} />}
      {answer?.links.length === 0 && (
        <p className="muted">
          {isAroundOthers && !text
            ? `The view is around no ${of}, so no pair includes one.`
            : `No pair shares ${minShared > 1 ? `as many as ${minShared}` : "any"} in this view.`}
        </p>
      )}
      <div className="actions muted">
        {moreLinks(answer?.hasMore)}
        <span className="grow" />
        {!text && (
          <label className="actions">
            At least
            <CommitInput
              className="count"
              aria-label="At least this many shared"
              inputMode="numeric"
              value={String(minShared)}
              onCommit={(typed) => connect({ ...links, minShared: Math.max(1, parseInt(typed, 10) || 1) })}
            />
          </label>
        )}
      </div>
      {!text && (
        <div className="actions wrap">
          <button
            className="button"
            aria-pressed={drawn === true}
            onClick={() =>
              drawn
                ? changeView({ links: { ...links, drawn: undefined }, ...FRESH_PICTURE })
                : showAsGraph({ ...links, ...(by !== "shared" && { by }) }, subject)
            }
          >
            Show as graph
          </button>
          {/* Nodes that have edges among themselves are mapped by those. */}
          {!isWithinType && shareable.length > 0 && (
            <button className="button" aria-pressed={isMapOf(recipe, links)} onClick={() => showAsMap(links)}>
              Show as map
            </button>
          )}
        </div>
      )}
      {isLibrary(recipe) && <LibraryTools links={links} />}
      {ways?.reading === "keywords" && answer && <KeywordTools answer={answer} />}
      {ways?.reading === "trios" && answer?.subject && <SimilarRelations word={answer.subject.label} />}
    </Section>
  );
}
