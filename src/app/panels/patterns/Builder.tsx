import { useState } from "react";
import { unique } from "../../../core/util/arrays";
import type { PatternQuestion } from "../../../core/model/recipe";
import type { Answer } from "../../../worker/engine.worker";
import { Choice } from "../../ui/Choice";
import { nodeName, questionOf, type Built } from "./built-question";

const MOST_NODES = 6;

type Relations = Answer<"questions">["relations"];

/** Every way to extend the pattern, using only the types and relations that exist. */
function extensionsOf({ nodes, edges }: Built, relations: Relations): { label: string; built: Built }[] {
  const named = (at: number) => `${nodes[at].type} ${nodeName(at)}`;
  const ofType = (type: string) => [...nodes.keys()].filter((at) => nodes[at].type === type);
  const fresh = nodes.length;
  const stated = relations.flatMap(({ relation, sourceType, targetType, directed }) => {
    const says = (from: string, to: string) => `${from} ${directed ? `—${relation}→` : `—${relation}—`} ${to}`;
    const withTie = (from: number, to: number, type?: string) => ({
      nodes: type ? [...nodes, { type, label: "" }] : nodes,
      edges: [...edges, { from, to, relation }],
    });
    const isNew = (from: number, to: number) =>
      from !== to && !edges.some((edge) => edge.from === from && edge.to === to && edge.relation === relation);
    return [
      ...ofType(sourceType).map((from) => ({
        label: says(named(from), `any ${targetType}`),
        built: withTie(from, fresh, targetType),
      })),
      ...ofType(targetType).map((to) => ({
        label: says(`any ${sourceType}`, named(to)),
        built: withTie(fresh, to, sourceType),
      })),
      ...ofType(sourceType).flatMap((from) =>
        ofType(targetType)
          .filter((to) => isNew(from, to))
          .map((to) => ({ label: says(named(from), named(to)), built: withTie(from, to) })),
      ),
    ];
  });
  const canMeet = (a: number, b: number) =>
    relations.some(({ sourceType, targetType }) => sourceType === nodes[a].type && targetType === nodes[b].type);
  const areTied = (a: number, b: number) =>
    edges.some(({ from, to }) => (from === a && to === b) || (from === b && to === a));
  const denied = [...nodes.keys()].flatMap((from) =>
    [...nodes.keys()]
      .filter((to) => from !== to && canMeet(from, to) && !areTied(from, to))
      .map((to) => ({
        label: `${named(from)} has no edge to ${named(to)}`,
        built: { nodes, edges: [...edges, { from, to }] },
      })),
  );
  return [...stated, ...denied].filter(({ built }) => built.nodes.length <= MOST_NODES);
}

export function Builder({
  relations,
  onChange,
}: {
  relations: Relations;
  onChange: (question: PatternQuestion) => void;
}) {
  const [steps, setSteps] = useState<{ label: string; built: Built }[]>([]);
  const built = steps.at(-1)?.built;
  const set = (next: typeof steps) => {
    setSteps(next);
    if (next.length > 0) onChange(questionOf(next.at(-1)!.built));
  };
  const extensions = built ? extensionsOf(built, relations) : [];
  const types = unique(relations.flatMap(({ sourceType, targetType }) => [sourceType, targetType]));
  const relabel = (at: number, label: string) =>
    set(
      steps.with(-1, {
        ...steps.at(-1)!,
        built: { ...built!, nodes: built!.nodes.with(at, { ...built!.nodes[at], label }) },
      }),
    );
  return (
    <div className="builder">
      <Choice
        label="Start from"
        none="Start from a type…"
        value={built?.nodes[0].type}
        options={types}
        onChange={(type) => set(type ? [{ label: "", built: { nodes: [{ type, label: "" }], edges: [] } }] : [])}
      />
      {built && (
        <>
          <ol className="small">
            {steps.slice(1).map(({ label }, at) => (
              <li key={at}>{label}</li>
            ))}
          </ol>
          <Choice
            label="Add an edge"
            none="Add an edge…"
            value={undefined}
            options={extensions.map(({ label }, at) => [String(at), label])}
            onChange={(at) => set([...steps, extensions[Number(at)]])}
          />
          {steps.length > 1 && (
            <button type="button" className="link" onClick={() => set(steps.slice(0, -1))}>
              Remove the last edge
            </button>
          )}
          {built.nodes.map(({ type, label }, at) => (
            <input
              key={at}
              aria-label={`Label of ${nodeName(at)}`}
              placeholder={`${type} ${nodeName(at)}: any, or part of its label`}
              value={label}
              onChange={({ target }) => relabel(at, target.value)}
            />
          ))}
        </>
      )}
    </div>
  );
}
