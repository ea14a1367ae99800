import { NOT_AROUND, UNFOCUSED } from "../../../core/model/view-spec";
import { counted, formatNumber } from "../../../core/util/wording";
import { saveList } from "../../export/save";
import { changeView } from "../../state/history";
import { showError, useRecipe, useStore } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { drawAnswer } from "../../state/view-actions";
import { NumberField } from "../../ui/NumberField";
import { Section } from "../../ui/Section";
import { useLimit } from "../../ui/use-limit";
import { Communities } from "./Communities";
import "./topics.css";

const SIZES_LISTED = 5;

const useIsProse = () => useRecipe().sources.some(({ model }) => model.trios);

/** For prose, topics are small components, and come first. */
export const TopicsPanel = () =>
  useIsProse() && (
    <Section title="Topics" onSave={() => saveList("topics", undefined, UNFOCUSED)}>
      <Topics />
    </Section>
  );

/** For any other graph, topics are communities, and the panel comes further down and starts collapsed. */
export const OtherTopicsPanel = () =>
  !useIsProse() && (
    <Section title="Topics" onSave={() => saveList("communities", undefined, UNFOCUSED)} startsClosed>
      <Communities />
    </Section>
  );

function Topics() {
  const recipe = useRecipe();
  const { minWeight, topic, topics: sizes = {} } = recipe.view;
  const [limit, moreLinks] = useLimit(4, 20);
  const answer = useAnswer("topics", { limit });
  const findTopics = () =>
    void useStore
      .getState()
      .engine!.ask("weightForTopics", recipe)
      .then(
        (weight) => weight !== undefined && drawAnswer({ ...NOT_AROUND, minWeight: Math.floor(weight * 1e6) / 1e6 }),
        showError,
      );
  if (!answer) return null;
  const described = answer.sizes
    .slice(0, SIZES_LISTED)
    .map(({ size, components }) => `${formatNumber(components)} of ${counted(size, "node")}`);
  return (
    <>
      <p className="small muted">
        {answer.total > 0
          ? `${counted(answer.total, "topic")}: small groups that no edge joins to the rest.`
          : "Topics are small groups that no edge joins to the rest. They appear once weak edges are dropped."}
      </p>
      <ul className="topics">
        {answer.topics.map(({ size, edges }) => (
          <li key={edges[0].source.key}>
            <button
              className="card"
              aria-current={topic === edges[0].source.key}
              onClick={() => drawAnswer({ ...NOT_AROUND, topic: edges[0].source.key })}
            >
              {edges.map(({ source, relation, target }, at) => (
                <span key={at} className="name">
                  {source.label} <span className="muted">{relation}</span> {target.label}
                </span>
              ))}
              <span className="numeric">{size}</span>
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(answer.total > limit)}
      <button className="button" onClick={findTopics}>
        Find the most topics
      </button>
      <div className="form-grid thirds">
        <NumberField name="Least weight" value={minWeight} onChange={(weight) => changeView({ minWeight: weight })} />
        <NumberField
          isCount
          name="Smallest"
          usual="4"
          value={sizes.minSize}
          onChange={(minSize) => changeView({ topics: { ...sizes, minSize } })}
        />
        <NumberField
          isCount
          name="Largest"
          usual="29"
          value={sizes.maxSize}
          onChange={(maxSize) => changeView({ topics: { ...sizes, maxSize } })}
        />
      </div>
      {described.length > 0 && (
        <p className="small muted">
          Separate parts: {described.join(", ") + (answer.sizes.length > SIZES_LISTED ? ", and smaller ones." : ".")}
        </p>
      )}
    </>
  );
}
