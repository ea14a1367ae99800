import { betweenness } from "./betweenness";
import { closeness } from "./closeness";
import { clustering } from "./clustering";
import { community } from "./community";
import { component } from "./component";
import { core } from "./core";
import { degree, inDegree, inWeight, outDegree, outWeight } from "./degree";
import { eigenvector } from "./eigenvector";
import type { Measure } from "./measure";
import { pagerank } from "./pagerank";

export const MEASURES: readonly Measure[] = [
  degree,
  inDegree,
  outDegree,
  inWeight,
  outWeight,
  betweenness,
  closeness,
  eigenvector,
  pagerank,
  clustering,
  core,
  component,
  community,
];
