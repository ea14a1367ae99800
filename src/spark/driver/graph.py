"""Adds up the core's partial counts into vertices and edges."""

from functools import reduce

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F

from inputs import rows
from piping import Refusal
from vectors import cosine, word_vectors

EDGE = ["src", "dst", "relation", "directed"]


def report(plan, records):
    tallies = records.where("tally is not null").groupBy("source", "tally").sum("count").collect()
    for source, reading in enumerate(plan["sources"]):
        own = {tally: count for at, tally, count in tallies if at == source}
        if not own:
            raise Refusal(f"The input for {reading['name']} has no rows.")
        for column in reading["columns"]:
            if f"column {column}" not in own:
                raise Refusal(f'The input for {reading["name"]} has no column "{column}".')
        print(f"{reading['name']}: {own['rows']:,} rows, of which {own['rows'] - own['used']:,} gave nothing.")
        if own["unreadable"]:
            print(
                f"Warning: {own['unreadable']:,} of them hold characters that could not be read. "
                "Give a CSV's encoding with --encoding, and save other files as UTF-8."
            )


def strongest_keywords(cluster, records):
    # At most one count for each keyword of the list, which the driver holds anyway.
    counts = [list(row) for row in records.where("keyword is not null").groupBy("keyword").sum("count").collect()]
    rows = cluster.spread(records.where("partners != ''").select("keyword", "partners"), "keyword")
    lines = rows.sortWithinPartitions("keyword").select(F.concat_ws("\t", "keyword", "partners"))
    return cluster.pipe(lines, "strongestPairs", counts=counts).persist()


def nodes_of(cluster, plan, records):
    """Each `ref` that edges use, with the `id`, `label` and `type` of its node."""
    mentions = records.where("ref is not null")
    if not plan["identifies"]:
        return mentions.where("isKept").select("ref", F.col("ref").alias("id"), "label", "type").distinct()
    first = F.min(F.struct("turn", "order", "block", "group", "type", "label", "id")).alias("first")
    facts = F.array_distinct(F.flatten(F.collect_set("facts"))).alias("facts")
    firsts = mentions.groupBy("ref").agg(first, facts, F.max("isKept").alias("isKept"))
    blocks = cluster.spread(firsts.select("first.*", "ref", "facts", "isKept"), "block")
    lines = blocks.sortWithinPartitions("block", "turn", "order", "ref").select(F.to_json(F.struct("*")))
    return cluster.pipe(lines, "identify").select("ref", "id", "label", "type").persist()


def with_ends(edges, nodes, key, value, names):
    """Joins both ends of each edge to a table, and takes that table's `value` under two names."""
    for end, name in zip(["src", "dst"], names):
        edges = edges.join(nodes.select(F.col(key).alias(end), F.col(value).alias("found")), end)
        edges = edges.withColumn(name, F.col("found")).drop("found")
    return edges


def trimmed(edges, min_weight, top):
    if min_weight is not None:
        edges = edges.where(F.col("weight") >= min_weight)
    if top is None:
        return edges
    strongest_first = Window.partitionBy("end").orderBy(F.desc("weight"), *EDGE)
    ends = edges.withColumn("end", F.explode(F.array_distinct(F.array("src", "dst"))))
    return (
        ends.withColumn("rank", F.row_number().over(strongest_first))
        .where(F.col("rank") <= top)
        .select(edges.columns)
        .distinct()
    )


def graph_tables(cluster, plan, inputs):
    """The tables to write, by name."""
    options = cluster.options
    sources = [rows(cluster, source, plan["sources"][source], paths) for source, paths in enumerate(inputs)]
    stage = "countPairs" if plan["kind"] == "keywords" else "count"
    records = reduce(DataFrame.union, (cluster.pipe(lines, stage, **task) for lines, task in sources)).persist()
    report(plan, records)
    if plan["kind"] == "keywords":
        records = strongest_keywords(cluster, records)

    nodes = nodes_of(cluster, plan, records)
    parts = records.where("src is not null").select(*EDGE, "years", "until", "weight")
    if plan["identifies"]:
        parts = with_ends(parts, nodes, "ref", "id", ["src", "dst"])
    ends = {"src": F.least("src", "dst"), "dst": F.greatest("src", "dst")}
    parts = parts.withColumns({end: F.when(F.col("directed"), F.col(end)).otherwise(ends[end]) for end in ends})
    # A keyword pair may be among the strongest of both its ends.
    edges = parts.groupBy(EDGE).agg((F.max if plan["kind"] == "keywords" else F.sum)("weight").alias("weight"))
    if plan["kind"] == "trios":
        vectors = word_vectors(cluster, plan, *sources[0]).join(nodes, "label")
        edges = with_ends(edges, vectors, "id", "vector", ["a", "b"]).withColumn("weight", cosine("a", "b"))
    edges = trimmed(
        edges.select("src", "dst", "relation", "weight", "directed"), options.min_weight, options.top
    ).persist()

    tables = {"edges": edges, "vertices": nodes.select("id", "label", "type").distinct()}
    if plan["kind"] == "trios" or options.min_weight is not None or options.top is not None:
        tables["vertices"] = tables["vertices"].join(
            edges.select(F.explode(F.array("src", "dst")).alias("id")), "id", "semi"
        )
    if plan.get("dates"):
        dates = ["years", "until"] if plan["dates"] == "lives" else ["years"]
        tables["edges_by_year"] = (
            parts.join(edges, EDGE, "semi").groupBy(*EDGE, *dates).agg(F.sum("weight").alias("weight"))
        )
    return tables
