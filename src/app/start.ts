import { startOffline } from "./help/offline";
import { projectInAddress } from "./keep/address";
import { allSaved, startAutosave } from "./keep/autosave";
import { openStored } from "./keep/reopen";
import { openGiven } from "./state/fetching";
import { startSpareWorker } from "./state/workers";

/** Opens what the address or the `graphloom` command names, and keeps all that follows. */
export function start(): void {
  startSpareWorker();
  startAutosave();
  const project = projectInAddress();
  if (project !== undefined) void openStored(project);
  else if (location.hash === "") openGiven();
  // Each address is a fresh page, which also hands back all the memory of the last project.
  addEventListener("hashchange", () => void allSaved().then(() => location.reload()));
  startOffline();
}
