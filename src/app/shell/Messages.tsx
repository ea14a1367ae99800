import { CircleAlert, X } from "lucide-react";
import { useState } from "react";
import { ReadAsDialog } from "../data/ReadAsDialog";
import { useStore } from "../state/store";
import { IconButton } from "../ui/IconButton";

/** Progress and errors. They float over the page, so that whatever is open stays usable. */
export function Messages() {
  const job = useStore((state) => state.job);
  const error = useStore((state) => state.error);
  const isOpen = useStore((state) => state.work !== undefined);
  const refused = useStore((state) => state.refused);
  const [explained, setExplained] = useState<typeof refused>();
  return (
    <div className="messages">
      {explained && <ReadAsDialog files={explained} onClose={() => setExplained(undefined)} />}
      {job && (
        <div className="message job">
          <div>
            <p role="status">{job.stage}…</p>
            <progress aria-label="Progress" value={job.fraction} />
          </div>
          <button className="button" onClick={() => job.cancel()}>
            Cancel
          </button>
        </div>
      )}
      {error && (
        <div className="message error" role="alert">
          <CircleAlert aria-hidden="true" />
          <div>
            <p>{error}</p>
            {isOpen && <p className="muted">Your graph is as it was.</p>}
            {refused && (
              <button
                className="link"
                onClick={() => {
                  setExplained(refused);
                  useStore.setState({ error: undefined });
                }}
              >
                Say how to read it
              </button>
            )}
          </div>
          <IconButton icon={X} label="Dismiss" onClick={() => useStore.setState({ error: undefined })} />
        </div>
      )}
    </div>
  );
}
