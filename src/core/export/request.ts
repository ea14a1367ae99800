import type { Thumbnail } from "../model/images";
import type { Paper } from "../model/paper";
import type { Arrangement, MapArrangement, Snapshot } from "../model/recipe";

export type Scope = "picture" | "view" | "graph";

export interface ExportRequest extends Paper {
  format: string;
  title: string;
  /** For graph files. An image or a page always holds the picture. */
  scope: Scope;
  /** In place of the filters. */
  subtitle?: string;
  /** In place of the picture's own. */
  caption?: string;
  credit?: string;
  /** For a page: tell the recipe's snapshots in turn. */
  story?: readonly Snapshot[];
  /** For an image: this chart, in place of the graph. */
  chart?: "colours";
  /** The images for the nodes, by the names that the table gives them. If absent, the given files are used. */
  thumbnails?: [string, Thumbnail][];
  /** Hears what the figure will not show as it should, before it is written. */
  onWarning?: (warning: string) => void;
  /** Only the part of the picture that its camera shows. */
  onScreen?: boolean;
  /** Where the document or the snapshot has its nodes and its camera. */
  arrangement?: Arrangement;
  mapArrangement?: MapArrangement;
}
