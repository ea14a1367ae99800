import { startTransition, useEffect, useState } from "react";
import { Canvas } from "../canvas/Canvas";
import { Details } from "../details/Details";
import { Drawer } from "../drawer/Drawer";
import { LastPicture } from "../keep/LastPicture";
import { LayoutSwitch } from "../map/LayoutSwitch";
import { PANELS } from "../panels";
import { Results } from "../panels/patterns/Results";
import { CorrectionDialog } from "../selection/CorrectionDialog";
import { SelectionMenu } from "../selection/SelectionMenu";
import { useStore } from "../state/store";
import { WaitingScope } from "../ui/Waiting";
import { FilterChips } from "./FilterChips";
import { TableButton } from "./TableButton";
import "./explore.css";

export function Explore() {
  // The panels start afresh for other files.
  const names = useStore((state) => [state.doc!.id, ...state.doc!.files.map(({ name }) => name)].join());
  const asked = useStore((state) => state.asked);
  const drawer = useStore((state) => state.drawer);
  // Rendered with the frame, the panels would make one long task of it.
  const [isFramed, setFramed] = useState(false);
  useEffect(() => startTransition(() => setFramed(true)), []);
  return (
    <div className="explore">
      <aside className="panels" aria-label="Panels" key={names}>
        {isFramed &&
          PANELS.map((Panel, at) => (
            <WaitingScope key={at}>
              <Panel />
            </WaitingScope>
          ))}
      </aside>
      <div className="middle">
        <div className="picture">
          <div className="above-picture">
            <FilterChips />
            <div className="actions">
              <LayoutSwitch />
              <TableButton />
            </div>
          </div>
          <Canvas />
          <LastPicture />
        </div>
        {asked && <Results key={JSON.stringify(asked)} question={asked} />}
        {drawer && !asked && (
          <WaitingScope key={names}>
            <Drawer shown={drawer} />
          </WaitingScope>
        )}
      </div>
      <SelectionMenu />
      <CorrectionDialog />
      <WaitingScope>
        <Details />
      </WaitingScope>
    </div>
  );
}
