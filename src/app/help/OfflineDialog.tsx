import { formatSize } from "../../core/util/wording";
import { ModalForm } from "../ui/ModalForm";
import { canWorkOffline, keepEverything, removeDownload, stopDownloading, useOffline } from "./offline";
import "./help.css";

const FAILURES = {
  network: "The download failed. Check the connection, and try again.",
  space: "The browser has no room for the download. Free some disk space, and try again.",
};

/** Says what works without a connection, and downloads the rest. */
export function OfflineDialog({ onClose }: { onClose: () => void }) {
  const { stored, failure, isDownloading } = useOffline();
  if (!canWorkOffline())
    return (
      <ModalForm title="Work offline" onClose={onClose}>
        <p>
          This browser cannot store Graphloom here. It needs a site that is served over HTTPS or from this machine, and
          some browsers refuse in a private window.
        </p>
      </ModalForm>
    );
  const isChosen = stored?.keepsAll === true;
  const step =
    isChosen && stored.missing === 0
      ? {
          state: "All of Graphloom works offline.",
          detail: `It takes ${formatSize(stored.total)} in this browser. New versions are downloaded whole, too.`,
          action: "Remove the download",
          act: removeDownload,
        }
      : isChosen && isDownloading
        ? {
            state: "Downloading…",
            detail: `${formatSize(stored.missing)} to go. You can close this and go on working.`,
            action: "Stop the download",
            act: stopDownloading,
          }
        : {
            state: stored
              ? "The main parts of Graphloom work offline."
              : failure
                ? "Graphloom does not work offline yet."
                : "The main parts of Graphloom are being stored…",
            detail:
              "They open CSV, JSON and plain text, and save images, web pages and projects. The parts for other formats, such as Excel, PDF and BibTeX, are stored when you first use them.",
            action: `Download everything${stored?.missing ? ` (${formatSize(stored.missing)})` : ""}`,
            act: keepEverything,
          };
  // One button serves every step, so that it keeps the focus. The second click of a double click would undo the first.
  const button = (
    <button
      type="button"
      className={step.act === keepEverything ? "button primary" : "button"}
      onClick={({ detail }) => void (detail < 2 && step.act())}
    >
      {step.action}
    </button>
  );
  return (
    <ModalForm title="Work offline" more={button} onClose={onClose}>
      <p role="status">
        <strong>{step.state}</strong>
      </p>
      {isChosen && isDownloading && (
        <progress className="download" aria-label="Download" max={stored.total} value={stored.total - stored.missing} />
      )}
      <p>{step.detail}</p>
      {failure && (
        <p className="mistake" role="alert">
          {FAILURES[failure]}
        </p>
      )}
    </ModalForm>
  );
}
