import { create } from "zustand";
import { isUserError, reasonOf } from "../../core/util/errors";
import { listed } from "../../core/util/wording";
import { currentArrangement, useDrawing } from "../canvas/drawing";
import { useStore, type Doc } from "../state/store";
import { showInAddress } from "./address";
import { countProjects } from "./database";
import { keep, storedIdOf, type Keepable } from "./keeper";
import { keepPicture } from "./last-picture";
import { hearOtherTabs } from "./other-tabs";

interface Saving {
  isSaving: boolean;
  /** Why the last save failed. */
  failure?: string;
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

const retitle = (doc: Doc, title: string) => useStore.setState({ doc: { ...doc, recipe: { ...doc.recipe, title } } });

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
  const { absent, copyTitle } = await keep(state);
  const { doc, past } = useStore.getState();
  if (doc?.id !== state.doc.id) return;
  showInAddress(storedIdOf(doc)!);
  keepPicture(doc);
  if (past.length > 0) askToPersist();
  useSaving.setState({ failure: undefined, absent, isFirst });
  if (copyTitle) {
    retitle(doc, copyTitle);
    useStore.setState({
      notice: `Another tab has changed this project. Both are kept: this tab's work is now saved as “${copyTitle}”.`,
    });
  } else if (absent.some((name) => !before.absent.includes(name))) {
    useStore.setState({
      notice: `This browser has no room for ${listed(absent, { most: 3 })}. The rest of your work is saved, and you will be asked for what is missing when you open it again.`,
    });
  }
}

async function saveWaiting(): Promise<void> {
  for (const [id, state] of waiting) {
    waiting.delete(id);
    await saveOne(state).catch((error: unknown) => useSaving.setState({ failure: causeOf(error) }));
  }
  useSaving.setState({ isSaving: false });
}

/** Saves at once. Changes that come during a save are written together after it. */
export function saveNow(): Promise<void> {
  const { doc, engine, selection } = useStore.getState();
  if (!doc) return writing;
  waiting.set(doc.id, { doc, trained: engine!.trained, selection, arrangement: currentArrangement() });
  if (useSaving.getState().isSaving) return writing;
  useSaving.setState({ isSaving: true });
  return (writing = saveWaiting());
}

export function startAutosave(): void {
  useStore.subscribe(({ doc, selection }, before) => {
    if (doc && doc.id !== before.doc?.id) showInAddress(storedIdOf(doc) ?? doc.id);
    if (doc !== before.doc || selection !== before.selection) void saveNow();
  });
  useDrawing.subscribe(({ drawn, camera }, before) => {
    if (drawn !== before.drawn || camera !== before.camera) void saveNow();
  });
  hearOtherTabs((news) => {
    const { doc } = useStore.getState();
    if (!doc || storedIdOf(doc) !== news.id) return;
    if ("title" in news) retitle(doc, news.title);
    else useSaving.setState({ failure: "This project was deleted in another tab. A change here saves it again." });
  });
  addEventListener("beforeunload", (event) => {
    const { isSaving, failure } = useSaving.getState();
    if (isSaving || failure) event.preventDefault();
  });
}
