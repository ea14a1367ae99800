import { useState } from "react";
import { showsMap } from "../../core/model/layouts";
import { counted } from "../../core/util/wording";
import type { ExportRequest } from "../../worker/engine.worker";
import { useDrawing } from "../canvas/drawing";
import { useRecipe } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { ModalForm } from "../ui/ModalForm";
import { Radios } from "../ui/Radios";
import { saveExport } from "./save";

const FORMATS = [
  ["gexf", "GEXF", "for Gephi"],
  ["graphml", "GraphML", "for Cytoscape, yEd and igraph"],
  ["dot", "DOT", "for Graphviz"],
  ["gml", "GML", "for yEd, igraph and VOSviewer"],
  ["net", "Pajek", "for Pajek and VOSviewer"],
  ["ttl", "Turtle", "as linked data"],
  ["json", "JSON", "nodes and links, as D3 has them"],
  ["csv", "CSV", "the edges, for a spreadsheet"],
  ["parquet", "Parquet", "for Spark and DuckDB, zipped"],
] as const;

type Scope = ExportRequest["scope"];

function Losses({ format, scope }: { format: string; scope: Scope }) {
  const losses = useAnswer("losses", { format, scope });
  const name = FORMATS.find(([extension]) => extension === format)![1];
  if (!losses) return <p className="muted">Checking what {name} can hold…</p>;
  if (losses.length === 0)
    return <p className="muted">{name} holds all of these nodes and edges, with their attributes.</p>;
  return (
    <>
      <p className="muted">What {name} cannot hold</p>
      <ul>
        {losses.map(({ loss, sentence }) => (
          <li key={loss}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}

export function GraphFileDialog({ onClose }: { onClose: () => void }) {
  const isMap = showsMap(useRecipe());
  const [format, setFormat] = useState<string>("gexf");
  const [scope, setScope] = useState<Scope>(isMap ? "view" : "picture");
  const scene = useDrawing((state) => state.scene);
  const nodes = (count?: number) => (count === undefined ? "" : counted(count, "node"));
  return (
    <ModalForm
      title="Export a graph file"
      action="Save"
      onSubmit={() => void saveExport(format, { scope })}
      onClose={onClose}
    >
      <Radios name="Format" value={format} options={FORMATS} onChange={setFormat} />
      <Radios
        name="What it holds"
        value={scope}
        options={[
          ...(isMap
            ? []
            : [["picture", "The picture", `${nodes(scene && new Set(scene.nodes.key).size)}, as drawn`] as const]),
          [
            "view",
            "The view",
            scene?.isLinks && !isMap
              ? "with every link, not only the strongest"
              : `${nodes(scene?.counts.view)}, all that the filters leave`,
          ],
          ["graph", "The whole graph", nodes(scene?.counts.graph)],
        ]}
        onChange={setScope}
      />
      <div className="export-losses small" role="status">
        {/* Keyed, so that what was true of one format is never shown under another. */}
        <Losses key={`${format} ${scope}`} format={format} scope={scope} />
      </div>
    </ModalForm>
  );
}
