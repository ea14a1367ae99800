"""Exact betweenness with igraph, from an edge list to figures scaled as NetworkX scales them."""
import csv
import json
import sys

import igraph

with open(sys.argv[1], newline="") as file:
    graph = igraph.Graph.TupleList(list(csv.reader(file))[1:]).simplify()
pairs = (graph.vcount() - 1) * (graph.vcount() - 2) / 2
print(json.dumps({name: paths / pairs for name, paths in zip(graph.vs["name"], graph.betweenness())}))
