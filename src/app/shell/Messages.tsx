import { CircleAlert, X } from "lucide-react";
import { useState } from "react";
import { listed } from "../../core/util/wording";
import { MeasuringMessage } from "../attributes/MeasuringMessage";
import { ReadAsDialog } from "../data/ReadAsDialog";
import { SaveFailure } from "../keep/SaveStatus";
import { useStore } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { ProgressMessage } from "../ui/ProgressMessage";

/** Progress and errors. They float over the page, so that whatever is open stays usable. */
export function Messages() {
  const job = useStore((state) => state.job);
  const error = useStore((state) => state.error);
  const notice = useStore((state) => state.notice);
  const isOpen = useStore((state) => state.doc !== undefined);
  const waiting = useStore((state) => state.waiting);
  const refused = useStore((state) => state.refused);
  const [explained, setExplained] = useState<typeof refused>();
  return (
    <div className="messages">
      {explained && <ReadAsDialog files={explained} onClose={() => setExplained(undefined)} />}
      {job && <ProgressMessage {...job} />}
      <MeasuringMessage />
      <SaveFailure />
      {notice && (
        <div className="message" role="status">
          <div>{notice}</div>
          <IconButton icon={X} label="Dismiss" onClick={() => useStore.setState({ notice: undefined })} />
        </div>
      )}
      {waiting && (
        <div className="message" role="status">
          <div>
            {listed(waiting.map(({ name }) => name))} is ready. Now drop the documents or texts that go with it.
          </div>
          <IconButton icon={X} label="Put it aside" onClick={() => useStore.setState({ waiting: undefined })} />
        </div>
      )}
      {error && (
        <div className="message error" role="alert">
          <CircleAlert aria-hidden="true" />
          <div>
            <p>{error}</p>
            {isOpen && <p className="muted">Your graph is unchanged.</p>}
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
