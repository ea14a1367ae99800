import { create } from "zustand";
import { isUserError, reasonOf } from "../../core/util/errors";
import { listed } from "../../core/util/wording";
import { allBuilt, retitle } from "../state/history";
import { notify, useStore } from "../state/store";
import { goToAddress, showInAddress } from "./address";
import { countProjects, type Clash } from "./database";
import { keep, storedIdOf, type Keepable } from "./store-document";
import { keepPicture } from "./last-picture";
import { hearOtherTabs } from "./other-tabs";

interface Saving {
  isSaving: boolean;
  /** Why the last save failed. */
  failure?: string;
  /** It failed because of what another tab did. */
  clash?: Clash;
  absent: readonly string[];
  /** The browser held no project before. A private window never does, and no page can tell that it is in one. */
  isFirst?: boolean;
}

export const useSaving = create<Saving>(() => ({ isSaving: false, absent: [] }));

/** The newest state of each project that has yet to be written. */
const waiting = new Map<string, Keepable>();
let writing = Promise.resolve();

const causeOf = (error: unknown) =>
  isUserError(error)
    ? error.message
    : error instanceof Error && error.name === "QuotaExceededError"
      ? "The disk, or this browser's share of it, is full."
      : `The browser refused to store it (${reasonOf(error)}).`;

const CLASHES = {
  changed: "Another tab has changed this project, and this tab shows it as it was before. Reload to see the change.",
  deleted: "This project was deleted in another tab.",
};

const showClash = (clash: Clash) => useSaving.setState({ failure: CLASHES[clash], clash });

let hasAskedToPersist = false;

/** Firefox puts the question to the user, so it waits for a change that is worth keeping, and comes once a visit. */
function askToPersist(): void {
  if (hasAskedToPersist || !("storage" in navigator)) return;
  hasAskedToPersist = true;
  navigator.storage.persist().catch(() => false);
}

async function saveOne(state: Keepable): Promise<void> {
  const before = useSaving.getState();
  const isFirst = before.isFirst ?? (await countProjects()) === 0;
  const { absent, copyTitle, clash } = await keep(state);
  const { doc, past } = useStore.getState();
  if (doc?.id !== state.doc.id) return;
  if (clash) return showClash(clash);
  keepPicture(doc);
  if (past.length > 0) askToPersist();
  useSaving.setState({ failure: undefined, clash: undefined, absent, isFirst });
  if (copyTitle) {
    showInAddress(storedIdOf(doc)!);
    retitle(doc.id, copyTitle);
    notify(`Another tab has changed this project. Both are kept: this tab's work is now saved as “${copyTitle}”.`);
  } else if (absent.some((name) => !before.absent.includes(name))) {
    notify(
      `This browser has no room for ${listed(absent, { most: 3 })}. The rest of your work is saved, and you will be asked for what is missing when you open it again.`,
    );
  }
}

async function saveWaiting(): Promise<void> {
  for (const [id, state] of waiting) {
    waiting.delete(id);
    await saveOne(state).catch((error: unknown) => useSaving.setState({ failure: causeOf(error), clash: undefined }));
  }
  useSaving.setState({ isSaving: false });
}

/** Saves at once. Changes that come during a save are written together after it. */
export function saveNow({ insists = false } = {}): Promise<void> {
  const { doc, selection } = useStore.getState();
  if (!doc) return writing;
  waiting.set(doc.id, { doc, selection, insists: insists || waiting.get(doc.id)?.insists });
  if (useSaving.getState().isSaving) return writing;
  useSaving.setState({ isSaving: true });
  return (writing = saveWaiting());
}

/** Resolves once the change under way has been built, and all is stored that can be. */
export const allSaved = (): Promise<void> => allBuilt().then(() => writing);

export function startAutosave(): void {
  useStore.subscribe(({ doc, selection }, before) => {
    if (doc && doc.id !== before.doc?.id) goToAddress(storedIdOf(doc) ?? doc.id);
    if (doc !== before.doc || selection !== before.selection) void saveNow();
  });
  hearOtherTabs((news) => {
    const { doc, past, future } = useStore.getState();
    const own = doc && [doc, ...past, ...future].find((each) => storedIdOf(each) === news.id);
    if (own && "title" in news) retitle(own.id, news.title);
    else if (own && own === doc) showClash("deleted");
  });
  addEventListener("beforeunload", (event) => {
    const { isSaving, failure, clash } = useSaving.getState();
    if (isSaving || useStore.getState().pending || (failure && clash !== "changed")) event.preventDefault();
  });
}
