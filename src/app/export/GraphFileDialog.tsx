import { useState } from "react";
import { showsMap } from "../../core/model/view-spec";
import { counted } from "../../core/util/wording";
import type { ExportRequest } from "../../worker/engine.worker";
import { useDrawing } from "../canvas/drawing";
import { useRecipe } from "../state/store";
import { ModalForm } from "../ui/ModalForm";
import { Radios } from "../ui/Radios";
import { saveExport } from "./save";

const FORMATS = [
  ["gexf", "GEXF", "for Gephi"],
  ["graphml", "GraphML", "for Cytoscape, yEd and igraph"],
  ["dot", "DOT", "for Graphviz"],
  ["gml", "GML", "for yEd, igraph and VOSviewer"],
  ["net", "Pajek", "labels, places and weights"],
  ["ttl", "Turtle", "as linked data, without weights"],
  ["json", "JSON", "nodes and links, as D3 has them"],
  ["csv", "CSV", "the edges, for a spreadsheet"],
  ["parquet", "Parquet", "for Spark and DuckDB, zipped"],
] as const;

export function GraphFileDialog({ onClose }: { onClose: () => void }) {
  const isMap = showsMap(useRecipe());
  const [format, setFormat] = useState<string>("gexf");
  const [scope, setScope] = useState<ExportRequest["scope"]>(isMap ? "view" : "picture");
  const picture = useDrawing((state) => state.drawn?.picture);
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
          ...(isMap ? [] : [["picture", "The picture", `${nodes(picture?.nodes.length)}, as drawn`] as const]),
          [
            "view",
            "The view",
            picture?.isLinks
              ? "with every link, not only the strongest"
              : `${nodes(picture?.viewNodes)}, all that the filters leave`,
          ],
          ["graph", "The whole graph", nodes(picture?.graphNodes)],
        ]}
        onChange={setScope}
      />
    </ModalForm>
  );
}
