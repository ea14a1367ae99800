import { Canvas } from "../canvas/Canvas";
import { Details } from "../details/Details";
import { PANELS } from "../panels";
import { useStore } from "../state/store";
import { FilterChips } from "./FilterChips";
import "./explore.css";

export function Explore() {
  // The panels start afresh for other files.
  const names = useStore((state) => state.work!.files.map(({ name }) => name).join());
  return (
    <div className="explore">
      <aside className="panels" aria-label="Panels" key={names}>
        {PANELS.map((Panel, at) => (
          <Panel key={at} />
        ))}
      </aside>
      <div className="middle">
        <FilterChips />
        <Canvas />
      </div>
      <Details />
    </div>
  );
}
