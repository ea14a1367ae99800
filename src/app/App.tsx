import { lazy, Suspense, useEffect } from "react";
import { AbsentFiles } from "./keep/AbsentFiles";
import { useLastPicture } from "./keep/last-picture";
import { LastPicture } from "./keep/LastPicture";
import { useIntake } from "./shell/intake";
import { Messages } from "./shell/Messages";
import { QuestionDialog } from "./shell/QuestionDialog";
import { Welcome } from "./shell/Welcome";
import { useStore } from "./state/store";

const loadWorkspace = () => import("./shell/Workspace");
const Workspace = lazy(loadWorkspace);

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
  // The explorer's code is fetched while the first file is read.
  useEffect(() => void (isBusy && loadWorkspace()), [isBusy]);
  return (
    <>
      <Suspense fallback={meanwhile}>{isOpen ? <Workspace /> : meanwhile}</Suspense>
      <Messages />
      <QuestionDialog />
      <AbsentFiles />
      {isDropping && <div className="drop-veil">Drop to open</div>}
    </>
  );
}
