import { lazy, Suspense, useEffect } from "react";
import { AbsentFiles } from "./keep/AbsentFiles";
import { AddOrReplace } from "./shell/AddOrReplace";
import { useIntake } from "./shell/intake";
import { Messages } from "./shell/Messages";
import { Welcome } from "./shell/Welcome";
import { useStore } from "./state/store";

const loadWorkspace = () => import("./shell/Workspace");
const Workspace = lazy(loadWorkspace);

export function App() {
  const isOpen = useStore((state) => state.work !== undefined);
  const isBusy = useStore((state) => state.job !== undefined);
  const isDropping = useIntake();
  // The explorer's code is fetched while the first file is read.
  useEffect(() => void (isBusy && loadWorkspace()), [isBusy]);
  return (
    <>
      <Suspense fallback={<Welcome />}>{isOpen ? <Workspace /> : <Welcome />}</Suspense>
      <Messages />
      <AddOrReplace />
      <AbsentFiles />
      {isDropping && <div className="drop-veil">Drop to open</div>}
    </>
  );
}
