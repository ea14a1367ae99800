/** What an exported page's script is told about its picture. Edges name nodes by their places in `nodes`. */
export interface Published {
  nodes: { label: string; type: string }[];
  edges: { source: number; target: number; relation: string; weight: number }[];
}
