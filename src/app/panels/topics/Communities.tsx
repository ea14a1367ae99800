import { someOf } from "../../../core/model/map";
import { counted } from "../../../core/util/wording";
import { showLayout } from "../../map/actions";
import { select } from "../../state/store";
import { useAnswer } from "../../state/use-answer";
import { useLimit } from "../../ui/use-limit";

export function Communities() {
  const [limit, moreLinks] = useLimit(5, 20);
  const answer = useAnswer("communities", { limit });
  if (!answer) return null;
  return (
    <>
      <p className="small muted">
        {answer.total > 0
          ? `${counted(answer.total, "community", "communities")}: groups that belong more together than with the rest. Choose one to see it on the map.`
          : answer.isFiltered
            ? "The filters leave no member of any community."
            : "This graph has no communities that are better than chance would give."}
      </p>
      <ul className="topics">
        {answer.communities.map(({ number, name, shown, size, chief }) => (
          <li key={number}>
            <button className="card" onClick={() => (showLayout("map"), select({ kind: "region", number }))}>
              <span className="name">{name}</span>
              <span className="name small muted">{chief.join(", ")}</span>
              <span className="numeric">{someOf(shown, size)}</span>
            </button>
          </li>
        ))}
      </ul>
      {moreLinks(answer.total > limit)}
    </>
  );
}
