import { counted } from "../../core/util/wording";
import { closeGroup, openGroups } from "../state/group-actions";
import { useAnswer } from "../state/use-answer";
import { visit } from "../state/view-actions";
import { useLimit } from "../ui/use-limit";
import { NodeButton } from "./NodeButton";

/** A group's members, or the way to close the group that a node has come out of. */
export function GroupMembers({ nodeKey }: { nodeKey: string }) {
  const [limit, moreLinks] = useLimit(12, 50);
  const group = useAnswer("group", { key: nodeKey, limit });
  if (!group) return null;
  const { title, label, isOpen, count, members } = group;
  if (isOpen)
    return (
      <p className="note">
        It is a member of {label}, which is open.{" "}
        <button className="link" onClick={() => closeGroup(label)}>
          Close the group
        </button>
      </p>
    );
  const show = (key: string) => {
    openGroups([nodeKey]);
    visit(key);
  };
  return (
    <>
      <p>
        A group of {counted(count, "member")}, by {title}.{" "}
        <button className="link" onClick={() => openGroups([nodeKey])}>
          Open the group
        </button>
      </p>
      <div className="chips" role="group" aria-label="Members">
        {members.map((member) => (
          <NodeButton key={member.key} node={member} className="chip" onClick={() => show(member.key)} />
        ))}
      </div>
      {moreLinks(count > limit)}
    </>
  );
}
