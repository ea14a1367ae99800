import { useEffect, useRef } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { followDocument } from "../canvas/drawing";
import { DataTab } from "../data/DataTab";
import { Explore } from "../explore/Explore";
import { ExportMenu } from "../export/ExportMenu";
import { WritingDialog } from "../hand/WritingDialog";
import { HelpMenu } from "../help/HelpMenu";
import { FIRST_PAGE } from "../keep/address";
import { ModelTab } from "../model/ModelTab";
import { changeRecipe, latest, redo, undo } from "../state/history";
import { showTab, useRecipe, useStore, type Tab as TabName } from "../state/store";
import { CommitInput } from "../ui/CommitInput";
import { ignoreSecondClicks } from "./double-clicks";
import { ErrorBoundary } from "./ErrorBoundary";
import { OpenButtons } from "./OpenButtons";
import { Search } from "./Search";
import { useShortcuts } from "./shortcuts";
import { ShortcutsDialog } from "./ShortcutsDialog";
import { StatusLine } from "./StatusLine";
import "./workspace.css";

const rename = (title: string) => void (title && changeRecipe((recipe) => ({ ...recipe, title })));

/** The page while a graph is open. */
export default function Workspace() {
  const { title } = useRecipe();
  const tab = useStore((state) => state.tab);
  const canUndo = useStore((state) => latest(state).past.length > 0);
  const canRedo = useStore((state) => latest(state).future.length > 0);
  const id = useStore((state) => state.doc!.id);
  const main = useRef<HTMLElement>(null);
  // The button that opened the files has gone with the first page.
  useEffect(() => void (document.activeElement === document.body && main.current!.focus()), [id]);
  useShortcuts();
  useEffect(ignoreSecondClicks, []);
  useEffect(followDocument, []);
  useEffect(() => void (document.title = title ? `${title} · Graphloom` : "Graphloom"), [title]);
  return (
    <>
      <Tabs className="workspace" selectedKey={tab} onSelectionChange={(key) => showTab(key as TabName)}>
        <header className="top">
          <div className="brand">
            <h1>
              <a href={FIRST_PAGE} title="All projects">
                Graphloom
              </a>
            </h1>
            <CommitInput
              className="name muted"
              aria-label="Project name"
              title={title}
              value={title ?? ""}
              onCommit={rename}
            />
          </div>
          <TabList aria-label="Tabs" className="tabs">
            <Tab id="data">Data</Tab>
            <Tab id="model">Model</Tab>
            <Tab id="explore">Explore</Tab>
          </TabList>
          <Search />
          <div className="actions">
            <button className="plain" disabled={!canUndo} onClick={undo}>
              Undo
            </button>
            <button className="plain" disabled={!canRedo} onClick={redo}>
              Redo
            </button>
            <HelpMenu />
            <OpenButtons isCompact />
            <ExportMenu />
          </div>
        </header>
        <main ref={main} className="tab-panels" tabIndex={-1}>
          <TabPanel id="data" className="tab-panel">
            <ErrorBoundary>
              <DataTab />
            </ErrorBoundary>
          </TabPanel>
          <TabPanel id="model" className="tab-panel">
            <ErrorBoundary>
              <ModelTab />
            </ErrorBoundary>
          </TabPanel>
          {/* It stays mounted, so that the canvas keeps its camera and its WebGL context. */}
          <TabPanel id="explore" shouldForceMount className="tab-panel">
            <ErrorBoundary>
              <Explore />
            </ErrorBoundary>
          </TabPanel>
        </main>
        <StatusLine />
      </Tabs>
      <ShortcutsDialog />
      <WritingDialog />
    </>
  );
}
