import { X } from "lucide-react";
import { AlikeNames } from "../cleaning/AlikeNames";
import { Connect } from "../connect/Connect";
import { ViewDetails } from "../findings/ViewDetails";
import { NodeImages } from "../images/NodeImages";
import { RegionDetails } from "../map/RegionDetails";
import { select, useStore } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { EdgeDetails } from "./EdgeDetails";
import { LinkDetails } from "./LinkDetails";
import { MatchDetails } from "./MatchDetails";
import { NodeDetails } from "./NodeDetails";
import { Overview } from "./Overview";
import { SeveralDetails } from "./SeveralDetails";
import "./details.css";

/** The right-hand side shows the selection, or else how the files were understood and what stands out in them. */
export function Details() {
  const selection = useStore((state) => state.selection);
  return (
    <aside className="details" aria-label="Selection" key={JSON.stringify(selection)}>
      {!selection && <AlikeNames />}
      {!selection && <Connect />}
      {!selection && <NodeImages />}
      {selection ? (
        <IconButton icon={X} label="Clear the selection" className="icon close" onClick={() => select(undefined)} />
      ) : (
        <Overview />
      )}
      {selection?.kind === "node" && <NodeDetails selection={selection} />}
      {selection?.kind === "edge" && <EdgeDetails selection={selection} />}
      {selection?.kind === "nodes" && <SeveralDetails keys={selection.keys} />}
      {selection?.kind === "region" && <RegionDetails number={selection.number} />}
      {selection?.kind === "match" && <MatchDetails keys={selection.keys} />}
      {selection?.kind === "view" && <ViewDetails selection={selection} />}
      {selection?.kind === "link" && <LinkDetails selection={selection} />}
    </aside>
  );
}
