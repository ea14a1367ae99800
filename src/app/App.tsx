import { useDeferredValue, useEffect, useState, type ComponentType } from "react";
import { AbsentFiles } from "./keep/AbsentFiles";
import { useLastPicture } from "./keep/last-picture";
import { LastPicture } from "./keep/LastPicture";
import { useIntake } from "./shell/intake";
import { Messages } from "./shell/Messages";
import { QuestionDialog } from "./shell/QuestionDialog";
import { Welcome } from "./shell/Welcome";
import { showError, useStore } from "./state/store";

/** The explorer's code is fetched while the first file is read. Suspense would hold it back for 300 ms even then. */
function useWorkspace(isWanted: boolean) {
  const [loaded, setLoaded] = useState<{ default: ComponentType }>();
  useEffect(() => void (isWanted && import("./shell/Workspace").then(setLoaded, showError)), [isWanted]);
  return loaded;
}

export function App() {
  const isOpen = useStore((state) => state.doc !== undefined);
  const isBusy = useStore((state) => state.job !== undefined);
  const hasPicture = useLastPicture((state) => state.shown !== undefined);
  const isDropping = useIntake();
  const meanwhile = hasPicture ? (
    <main className="reopening">
      <LastPicture />
    </main>
  ) : (
    <Welcome />
  );
  const workspace = useWorkspace(isBusy || isOpen);
  // Deferred, the explorer is rendered in slices.
  const isShown = useDeferredValue(isOpen) && isOpen;
  return (
    <>
      {isShown && workspace ? <workspace.default /> : meanwhile}
      <Messages />
      <QuestionDialog />
      <AbsentFiles />
      {isDropping && <div className="drop-veil">Drop to open</div>}
    </>
  );
}
