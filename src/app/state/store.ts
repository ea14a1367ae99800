import { create } from "zustand";
import { messageOf } from "../../core/util/errors";
import type { Progress } from "../../core/util/files";
import type { Owner } from "../../core/model/attribute";
import type { Point } from "../../core/model/scene";
import type { PatternQuestion } from "../../core/model/recipe";
import type { Selection } from "../../core/model/selection";
import type { NamedBlob } from "../../worker/engine.worker";
import type { Doc } from "./document";
import type { Reopening } from "./reopening";
import { isAborted, type PageEngine } from "./workers";

export interface History {
  past: readonly Doc[];
  future: readonly Doc[];
}

/** What the user is asked before something of theirs is replaced. */
export interface Question {
  title: string;
  text: string;
  /** The words on each button. The last is the main one. */
  choices: readonly string[];
}

export interface Correcting {
  kind: "rename" | "merge" | "tag" | "set";
  keys: string[];
  attribute?: string;
}

export type Tab = "data" | "model" | "explore";

export interface State extends History {
  doc?: Doc;
  /** Holds the graph of `doc`. */
  engine?: PageEngine;
  /** A change that is being built. A further change, or an undo, starts from it, so that neither is lost. */
  pending?: Doc;
  /** What the history will be once `pending` is built. */
  pendingHistory?: History;
  question?: Question & { answer: (choice: string | undefined) => void };
  job?: Progress & { wording: string; cancel: () => void };
  error?: string;
  notice?: string;
  /** A project that waits for files that it was too large to hold. */
  incomplete?: Reopening;
  /** Files that could not be read as guessed, and that the user may want to explain. */
  refused?: readonly NamedBlob[];
  /** A keyword list or word vectors that came before their documents. */
  waiting?: readonly NamedBlob[];
  selection?: Selection;
  /** The next node that is picked makes a pair with this one. */
  pairing?: string;
  /** The question whose answer is on show. */
  asked?: PatternQuestion;
  /** What the drawer beneath the canvas shows, if it is open. */
  drawer?: Owner | "rows" | "crosstab" | "whole";
  /** Where the selection's menu is open, in the window. */
  menuAt?: Point;
  /** The correction that a dialog is asking about. */
  correcting?: Correcting;
  showsShortcuts?: boolean;
  /** "What do you want to connect?" is unfolded. */
  isConnecting?: boolean;
  tab: Tab;
  /** The source that the Data and Model tabs show. */
  shownSource: number;
}

export const useStore = create<State>(() => ({ past: [], future: [], tab: "explore", shownSource: 0 }));

// For the parts of the page that exist only while a graph is open.
export const useRecipe = () => useStore((state) => state.doc!.recipe);
export const useView = () => useStore((state) => state.doc!.recipe.view);
export const useSummary = () => useStore((state) => state.engine!.summary);

export const select = (selection?: Selection) => useStore.setState({ selection, pairing: undefined });

export const showTab = (tab: Tab) => useStore.setState({ tab });

export const showSource = (shownSource: number) => useStore.setState({ tab: "data", shownSource });

export const notify = (notice: string) => useStore.setState({ notice });

/** Resolves to the choice that the user makes, or to nothing if the question is closed. */
export const askUser = <const Choice extends string>(question: Question & { choices: readonly Choice[] }) =>
  new Promise<Choice | undefined>((resolve) => {
    useStore.getState().question?.answer(undefined);
    const answer = (choice: string | undefined) => {
      if (useStore.getState().question?.answer === answer) useStore.setState({ question: undefined });
      resolve(choice as Choice | undefined);
    };
    useStore.setState({ question: { ...question, answer } });
  });

export function showError(error: unknown): void {
  if (!isAborted(error)) useStore.setState({ error: messageOf(error) });
}
