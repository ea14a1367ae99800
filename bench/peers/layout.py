"""igraph's DrL layout, from an edge list to places."""
import csv
import json
import sys

import igraph

with open(sys.argv[1], newline="") as file:
    graph = igraph.Graph.TupleList(list(csv.reader(file))[1:]).simplify()
print(json.dumps(len(graph.layout_drl())))
