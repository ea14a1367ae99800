import { useEffect } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { followRecipe } from "../canvas/drawing";
import { DataTab } from "../data/DataTab";
import { Explore } from "../explore/Explore";
import { ExportMenu } from "../export/ExportMenu";
import { ModelTab } from "../model/ModelTab";
import { redo, undo } from "../state/history";
import { showTab, useRecipe, useStore, type Tab as TabName } from "../state/store";
import { Guard } from "./Guard";
import { OpenButtons } from "./OpenButtons";
import { Search } from "./Search";
import { useShortcuts } from "./shortcuts";
import { StatusLine } from "./StatusLine";
import "./workspace.css";

/** The page while a graph is open. */
export default function Workspace() {
  const { title } = useRecipe();
  const tab = useStore((state) => state.tab);
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  useShortcuts();
  useEffect(followRecipe, []);
  useEffect(() => void (document.title = title ? `${title} · Graphloom` : "Graphloom"), [title]);
  return (
    <Tabs className="workspace" selectedKey={tab} onSelectionChange={(key) => showTab(key as TabName)}>
      <header className="top">
        <div className="brand">
          <h1>Graphloom</h1>
          <span className="name muted" title={title}>
            {title}
          </span>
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
          <OpenButtons isCompact />
          <ExportMenu />
        </div>
      </header>
      <main className="tab-panels">
        <TabPanel id="data" className="tab-panel">
          <Guard>
            <DataTab />
          </Guard>
        </TabPanel>
        <TabPanel id="model" className="tab-panel">
          <Guard>
            <ModelTab />
          </Guard>
        </TabPanel>
        {/* It stays mounted, so that the canvas keeps its camera and its WebGL context. */}
        <TabPanel id="explore" shouldForceMount className="tab-panel">
          <Guard>
            <Explore />
          </Guard>
        </TabPanel>
      </main>
      <StatusLine />
    </Tabs>
  );
}
