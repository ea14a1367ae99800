import { DOT } from "./dot";
import { EDGE_CSV } from "./edge-csv";
import { GEXF } from "./gexf";
import { GML } from "./gml";
import { GRAPHML } from "./graphml";
import { NODE_LINK } from "./node-link";
import { PAJEK } from "./pajek";
import { PARQUET } from "./parquet";
import { TURTLE } from "./turtle";

/** By their extensions. */
export const GRAPH_FORMATS = new Map([
  ["dot", DOT],
  ["gv", DOT],
  ["gexf", GEXF],
  ["graphml", GRAPHML],
  ["gml", GML],
  ["net", PAJEK],
  ["ttl", TURTLE],
  ["json", NODE_LINK],
  ["csv", EDGE_CSV],
  ["parquet", PARQUET],
]);
