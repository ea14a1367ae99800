import type { Progress } from "../../core/util/files";

export const ProgressMessage = ({
  stage,
  wording,
  fraction,
  cancel,
}: Progress & { wording: string; cancel: () => void }) => (
  <div className="message job">
    <div>
      <p role="status" aria-label={stage} aria-live="off">
        {wording}
      </p>
      <progress aria-label="Progress" value={fraction} />
    </div>
    <button className="button" onClick={() => cancel()}>
      Cancel
    </button>
  </div>
);
