import { BookOpen, Check, Download } from "lucide-react";
import { useState } from "react";
import { MANUAL_LINK } from "./manual";
import { useOffline } from "./offline";
import { OfflineDialog } from "./OfflineDialog";
import "./help.css";

/** The first page's ways to the manual and to working offline. */
export function HelpLinks() {
  const [isAsking, setAsking] = useState(false);
  const isReady = useOffline(({ stored }) => stored?.keepsAll && stored.missing === 0);
  return (
    <div className="help-links">
      <a {...MANUAL_LINK}>
        <BookOpen aria-hidden="true" /> Manual
      </a>
      <button onClick={() => setAsking(true)}>
        {isReady ? <Check aria-hidden="true" /> : <Download aria-hidden="true" />}
        {isReady ? "Ready to work offline" : "Work offline"}
      </button>
      {isAsking && <OfflineDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
