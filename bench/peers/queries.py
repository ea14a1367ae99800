"""Top artist links by SciPy's sparse product, and igraph's PageRank, each on a graph that is already built."""
import json, statistics, sys, time
import igraph, numpy
from scipy import sparse

graph, limit = json.load(open(sys.argv[1], encoding="utf-8")), int(sys.argv[2])
nodes = graph["nodes"]
numbers = {node["id"]: at for at, node in enumerate(nodes)}
ends = numpy.array([[numbers[link["source"]], numbers[link["target"]]] for link in graph["links"]])


def timed(work):
    times = []
    for _ in range(5):
        start = time.perf_counter()
        result = work()
        times.append(1000 * (time.perf_counter() - start))
    return {"ms": statistics.median(times), "result": result}


artists = [at for at, node in enumerate(nodes) if node["type"] == "Artist"]
half = sparse.csr_matrix((numpy.ones(len(ends), numpy.int32), tuple(ends.T)), shape=(len(nodes),) * 2)
matrix = (half + half.T)[artists]


def top_links():
    product = matrix @ matrix.T
    product.setdiag(0)
    top = numpy.argpartition(product.data, -2 * limit)[-2 * limit :]
    rows = numpy.searchsorted(product.indptr, top, side="right") - 1
    label = lambda artist: nodes[artists[artist]]["label"]
    return [[label(a), label(b), int(weight)] for a, b, weight in zip(rows, product.indices[top], product.data[top])]


network = igraph.Graph(len(nodes), ends.tolist())
ranks = timed(lambda: network.pagerank(damping=0.85))
ranks["result"] = dict(zip(numbers, ranks["result"]))
print(json.dumps({"links": timed(top_links), "ranks": ranks}))
