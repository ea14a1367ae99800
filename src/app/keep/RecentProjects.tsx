import { Pencil, Trash2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { total, unique } from "../../core/util/arrays";
import { messageOf } from "../../core/util/errors";
import { formatSize, listed } from "../../core/util/wording";
import { showError } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { ModalForm } from "../ui/ModalForm";
import { NameDialog } from "../ui/NameDialog";
import { useLimit } from "../ui/use-limit";
import { deleteProject, listProjects, renameProject, type SavedProject } from "./database";
import { openStored } from "./reopen";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const titleOf = ({ recipe }: SavedProject) => recipe.title ?? "Graph";

/** Its files and filters, which tell apart two projects of one name. */
function describe({ files, filters = [] }: SavedProject): string {
  const names = unique(files.map(({ name }) => name.split("/")[0]));
  const size = formatSize(total(files.map((file) => file.size)));
  return [listed(names, { most: 2 }), size, ...filters].join(" · ");
}

export function RecentProjects() {
  const [projects, setProjects] = useState<SavedProject[]>([]);
  const [failure, setFailure] = useState<string>();
  const [acting, setActing] = useState<{ action: "rename" | "delete"; project: SavedProject }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const [limit, moreLinks] = useLimit(4, 20);
  const [refresh] = useState(
    () => () => void listProjects().then(setProjects, (error: unknown) => setFailure(messageOf(error))),
  );
  useEffect(() => {
    refresh();
    // Another tab may have saved meanwhile.
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [refresh]);

  if (failure) return <p className="note">{failure} Keep your work by exporting a project file.</p>;
  if (projects.length === 0) return null;
  const close = () => setActing(undefined);
  return (
    <section className="recent" aria-labelledby="recent">
      <h2 id="recent" ref={heading} tabIndex={-1}>
        Recent projects
      </h2>
      <ul>
        {projects.slice(0, limit).map((project) => (
          <li key={project.id}>
            <button className="open" onClick={() => void openStored(project.id)}>
              <strong className="name">{titleOf(project)}</strong>
              <span className="name muted">{describe(project)}</span>
              <span className="numeric">{WHEN.format(project.savedAt)}</span>
            </button>
            <IconButton
              icon={Pencil}
              label={`Rename ${titleOf(project)}`}
              onClick={() => setActing({ action: "rename", project })}
            />
            <IconButton
              icon={Trash2}
              label={`Delete ${titleOf(project)}`}
              onClick={() => setActing({ action: "delete", project })}
            />
          </li>
        ))}
      </ul>
      {moreLinks(projects.length > limit)}
      {acting?.action === "rename" && (
        <NameDialog
          title="Rename the project"
          action="Rename"
          name={titleOf(acting.project)}
          onSubmit={(title) => void renameProject(acting.project.id, title).then(refresh, showError)}
          onClose={close}
        />
      )}
      {acting?.action === "delete" && (
        <ModalForm
          title={`Delete “${titleOf(acting.project)}”?`}
          action="Delete"
          onSubmit={() =>
            void deleteProject(acting.project.id).then(() => (refresh(), heading.current?.focus()), showError)
          }
          onClose={close}
        >
          <p>It goes from this browser for good. Your own files, and any that you exported, stay where they are.</p>
        </ModalForm>
      )}
    </section>
  );
}
