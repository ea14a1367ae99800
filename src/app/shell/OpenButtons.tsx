import { Link } from "lucide-react";
import { useRef, useState } from "react";
import { openUrl } from "../state/fetching";
import { openFiles } from "../state/opening";
import { FilePicker } from "../ui/FilePicker";
import { IconButton } from "../ui/IconButton";
import { ModalForm } from "../ui/ModalForm";
import { namedBlobs } from "./intake";

/** Open files and Open from URL: large on the first page, compact in the header. */
export function OpenButtons({ isCompact = false }) {
  const picker = useRef<HTMLInputElement>(null);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <FilePicker ref={picker} onPick={(files) => void openFiles(namedBlobs(files))} />
      <button className={isCompact ? "button" : "button primary"} onClick={() => picker.current!.click()}>
        Open files
      </button>
      {isCompact ? (
        <IconButton icon={Link} label="Open from URL" className="button square" onClick={() => setAsking(true)} />
      ) : (
        <button className="button" onClick={() => setAsking(true)}>
          Open from URL
        </button>
      )}
      {isAsking && (
        <ModalForm
          title="Open from URL"
          action="Open"
          onSubmit={(fields) => void openUrl(fields.get("url") as string)}
          onClose={() => setAsking(false)}
        >
          <label className="field">
            Address of the file
            <input name="url" inputMode="url" required autoFocus placeholder="https://example.org/artworks.csv" />
          </label>
          <p className="muted">Your browser fetches it directly. Nothing is sent anywhere else.</p>
        </ModalForm>
      )}
    </>
  );
}
