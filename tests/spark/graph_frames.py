"""Loads a Parquet export in GraphFrames, and writes its ranks, components and motifs as JSON."""
import json, sys
from graphframes import GraphFrame
from pyspark.sql import SparkSession, functions as F

folder, motifs, output = sys.argv[1], json.loads(sys.argv[2]), sys.argv[3]
spark = SparkSession.builder.getOrCreate()
vertices, edges = (spark.read.parquet(f"{folder}/{name}") for name in ["vertices", "edges"])
mirrored = edges.where("not directed and src != dst").withColumns({"src": F.col("dst"), "dst": F.col("src")})
graph = GraphFrame(vertices, edges.union(mirrored))

ranks = graph.pageRank(resetProbability=0.15, maxIter=11).vertices
components = graph.connectedComponents(algorithm="graphx").groupBy("component").count()
matches = lambda motif: graph.find(motif["pattern"]).where(motif["where"]).select(motif["select"].split(",")).collect()
answers = {
    "ranks": {row.id: row.pagerank for row in ranks.collect()},
    "sizes": [row["count"] for row in components.collect()],
    "matches": [matches(motif) for motif in motifs],
}
json.dump(answers, open(output, "w"))
