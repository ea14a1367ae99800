"""The median modularity of five runs of igraph's Leiden, each until it no longer improves."""
import csv
import json
import random
import statistics
import sys

import igraph

with open(sys.argv[1], newline="") as file:
    graph = igraph.Graph.TupleList(list(csv.reader(file))[1:]).simplify()
random.seed(1)
runs = [graph.community_leiden("modularity", n_iterations=-1).modularity for _ in range(5)]
print(json.dumps(statistics.median(runs)))
