"""Runs a Graphloom recipe on Apache Spark, and writes its graph as Parquet.

Spark splits the files into rows, shuffles and adds up. Every rule about what the rows mean is in graphloom.mjs,
through which each partition is piped.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from functools import partial, reduce
from pathlib import Path

from pyspark import SparkFiles
from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F

SHIPPED = ["graphloom.mjs", "recipe.json", "plan.json", "keywords.txt"]
# The fields of every kind of record that the core prints.
RECORD = """src string, dst string, relation string, directed boolean, weight double, years array<string>, until string,
    ref string, type string, label string, id string, isKept boolean, `group` int, block string, turn int, `order` long,
    facts array<struct<relation: string, value: string>>, source int, tally string, `count` long, place int,
    cells string, keyword int, partners string, words array<string>, vector array<double>"""
EDGE = ["src", "dst", "relation", "directed"]
# Marks a message for the user, so that it can be found again inside Spark's stack traces.
MARK = "Graphloom says: "


class Refusal(Exception):
    def __init__(self, message):
        super().__init__(message if message.startswith(MARK) else MARK + message)


def through_core(node, task, rows):
    """Runs on a worker: one process of the core for one partition."""
    found = shutil.which(node)
    version = found and subprocess.run([found, "--version"], capture_output=True, text=True).stdout.strip()
    if not version or int(re.match(r"v?(\d*)", version)[1] or 0) < 20:
        raise Refusal(
            f"A worker has {'Node ' + version if version else 'no Node'} at '{node}', and needs Node 20 or later. "
            "Install it on every worker, or ship it: spark-submit --archives node.tar.gz#node job.py ... "
            "--node ./node/bin/node"
        )
    with tempfile.TemporaryFile() as errors:
        command = [found, *map(SparkFiles.get, SHIPPED)]
        core = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=errors)
        failures = []

        def feed():
            try:
                with core.stdin:
                    core.stdin.write(json.dumps(task).encode() + b"\n")
                    for row in rows:
                        core.stdin.write(row[0].encode() + b"\n")
            except BrokenPipeError:
                pass  # The core has stopped, and says why below.
            except BaseException as error:
                failures.append(error)

        feeder = threading.Thread(target=feed, daemon=True)
        feeder.start()
        try:
            yield from ((line.decode(),) for line in core.stdout)
            feeder.join()
            if failures:
                raise failures[0]
            if core.wait() != 0:
                errors.seek(0)
                raise Refusal(" ".join(errors.read(2000).decode(errors="replace").split()) or "Node was killed.")
        finally:
            core.kill()


class Job:
    def __init__(self, spark, plan, options):
        self.spark, self.plan, self.options = spark, plan, options

    def pipe(self, lines, stage, **task):
        piped = lines.rdd.mapPartitions(partial(through_core, self.options.node, {"stage": stage, **task}))
        frame = self.spark.createDataFrame(piped, "line string", verifySchema=False)
        return frame.select(F.from_json("line", RECORD).alias("record")).select("record.*")

    def spread(self, frame, by):
        cores = self.spark.sparkContext.defaultParallelism
        return frame.repartition(self.options.partitions or max(cores, frame.rdd.getNumPartitions()), by)

    def numbered(self, frame, row):
        """Each row with its place in the input, over enough partitions for the cluster."""
        rows = frame.select(F.monotonically_increasing_id().alias("order"), row.alias("row"))
        if self.options.partitions or rows.rdd.getNumPartitions() < self.spark.sparkContext.defaultParallelism:
            rows = self.spread(rows, "order").sortWithinPartitions("order")
        return rows.select(F.concat_ws("\t", "order", "row"))

    def paragraphs(self, paths, end):
        return self.numbered(self.spark.read.text(paths, lineSep=end), F.hex(F.col("value").cast("binary")))

    def read(self, source, paths):
        """A source's rows as lines, and what the core must know to read them."""
        reading = self.plan["sources"][source]
        task = {"source": source, "format": self.options.format or reading["format"]}
        if task["format"] == "text":
            return self.paragraphs(paths, reading["paragraphEnd"]), task
        if task["format"] == "jsonl":
            return self.numbered(self.spark.read.text(paths), F.col("value")), task
        if task["format"] == "parquet":
            frame = self.spark.read.parquet(*paths)
            headers = frame.columns
        else:
            dialect = {"sep": reading["separator"], "encoding": reading["charset"], "escape": '"'}
            csv = lambda **more: self.spark.read.csv(paths, multiLine=not self.options.one_line_rows, **dialect, **more)
            # Spark would rename equal and empty headers in its own way.
            headers = [(cell or "") if reading["hasHeader"] else "" for cell in csv().first() or []]
            frame = csv(header=reading["hasHeader"], enforceSchema=False)
        frame = frame.toDF(*(f"c{place}" for place in range(len(headers))))
        header_lines = self.spark.range(0, 1, 1, 1).select(F.explode(F.lit([json.dumps(name) for name in headers])))
        wanted = {column.place: column.label for column in self.pipe(header_lines, "columns", **task).collect()}
        if task["format"] == "csv":
            frame = frame.where(F.concat_ws("", *frame.columns).rlike(r"(?U)\S"))
            row = F.to_json(F.array(*(f"c{place}" for place in wanted)))
        else:
            # JSON's numbers cannot hold every long.
            field = lambda place: (
                F.col(f"c{place}").cast("string") if frame.dtypes[place][1] == "bigint" else F.col(f"c{place}")
            )
            fields = F.struct(*(field(place).alias(name) for place, name in wanted.items()))
            times = dict.fromkeys(["timestampFormat", "timestampNTZFormat"], "yyyy-MM-dd'T'HH:mm:ss")
            row = F.regexp_replace(F.to_json(fields, {"ignoreNullFields": False, **times}), 'T00:00:00"', '"')
        return self.numbered(frame, row), {**task, "headers": list(wanted.values())}

    def rows(self, source, paths):
        lines, task = self.read(source, paths)
        if not self.plan["sources"][source]["distinct"]:
            return lines, task
        firsts = self.pipe(lines, "clean", **task).groupBy("cells").agg(F.min("order").alias("order"))
        lines = firsts.sortWithinPartitions("order").select(F.concat_ws("\t", "order", "cells"))
        return lines, {"source": source, "format": "cells"}

    def report(self, records):
        tallies = records.where("tally is not null").groupBy("source", "tally").sum("count").collect()
        for source, reading in enumerate(self.plan["sources"]):
            own = {tally: count for at, tally, count in tallies if at == source}
            if not own:
                raise Refusal(f"The input for {reading['name']} has no rows.")
            for column in reading["columns"]:
                if f"column {column}" not in own:
                    raise Refusal(f'The input for {reading["name"]} has no column "{column}".')
            print(f"{reading['name']}: {own['rows']:,} rows, of which {own['rows'] - own['used']:,} gave nothing.")

    def strongest_keywords(self, records):
        # At most one count for each keyword of the list, which the driver holds anyway.
        counts = [list(row) for row in records.where("keyword is not null").groupBy("keyword").sum("count").collect()]
        rows = self.spread(records.where("partners != ''").select("keyword", "partners"), "keyword")
        lines = rows.sortWithinPartitions("keyword").select(F.concat_ws("\t", "keyword", "partners"))
        return self.pipe(lines, "strongestPairs", counts=counts).persist()

    def nodes(self, records):
        """Each `ref` that edges use, with the `id`, `label` and `type` of its node."""
        mentions = records.where("ref is not null")
        if not self.plan["identifies"]:
            return mentions.where("isKept").select("ref", F.col("ref").alias("id"), "label", "type").distinct()
        first = F.min(F.struct("turn", "order", "block", "group", "type", "label", "id")).alias("first")
        facts = F.array_distinct(F.flatten(F.collect_set("facts"))).alias("facts")
        firsts = mentions.groupBy("ref").agg(first, facts, F.max("isKept").alias("isKept"))
        blocks = self.spread(firsts.select("first.*", "ref", "facts", "isKept"), "block")
        lines = blocks.sortWithinPartitions("block", "turn", "order", "ref").select(F.to_json(F.struct("*")))
        return self.pipe(lines, "identify").select("ref", "id", "label", "type").persist()

    def vectors(self, lines, task):
        if self.options.vectors:
            given = self.pipe(self.numbered(self.spark.read.text(self.options.vectors), F.col("value")), "vectors")
            return given.groupBy("label").agg(F.min_by("vector", "order").alias("vector"))
        from pyspark.ml.feature import Word2Vec

        words = self.pipe(lines, "sentences", **task)
        if self.options.background:
            words = words.union(
                self.pipe(self.paragraphs(self.options.background, "\n"), "sentences", source=-1, format="text")
            )
        settings = {
            "vectorSize": 100,
            "windowSize": 5,
            "maxIter": 5,
            "seed": 1,
            "minCount": self.plan["vectors"]["minCount"],
        }
        model = Word2Vec(inputCol="words", numPartitions=self.options.partitions or 1, **settings).fit(
            words.select("words").persist()
        )
        # Not vector_to_array, which needs pandas.
        as_array = F.udf(lambda vector: vector.toArray().tolist(), "array<double>")
        return model.getVectors().select(F.col("word").alias("label"), as_array("vector").alias("vector"))


def with_ends(edges, nodes, key, value, names):
    """Joins both ends of each edge to a table, and takes that table's `value` under two names."""
    for end, name in zip(["src", "dst"], names):
        edges = edges.join(nodes.select(F.col(key).alias(end), F.col(value).alias("found")), end)
        edges = edges.withColumn(name, F.col("found")).drop("found")
    return edges


def cosine(a, b):
    dot = lambda x, y: F.aggregate(F.zip_with(x, y, lambda p, q: p * q), F.lit(0.0), lambda total, term: total + term)
    return F.when(dot(a, b) == 0, 0.0).otherwise(dot(a, b) / F.sqrt(dot(a, a) * dot(b, b)))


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


def run(job, inputs):
    plan, options = job.plan, job.options
    sources = [job.rows(source, paths) for source, paths in enumerate(inputs)]
    stage = "countPairs" if plan["kind"] == "keywords" else "count"
    records = reduce(DataFrame.union, (job.pipe(lines, stage, **task) for lines, task in sources)).persist()
    job.report(records)
    if plan["kind"] == "keywords":
        records = job.strongest_keywords(records)

    nodes = job.nodes(records)
    parts = records.where("src is not null").select(*EDGE, "years", "until", "weight")
    if plan["identifies"]:
        parts = with_ends(parts, nodes, "ref", "id", ["src", "dst"])
    ends = {"src": F.least("src", "dst"), "dst": F.greatest("src", "dst")}
    parts = parts.withColumns({end: F.when(F.col("directed"), F.col(end)).otherwise(ends[end]) for end in ends})
    # A keyword pair may be among the strongest of both its ends.
    edges = parts.groupBy(EDGE).agg((F.max if plan["kind"] == "keywords" else F.sum)("weight").alias("weight"))
    if plan["kind"] == "trios":
        vectors = job.vectors(*sources[0]).join(nodes, "label")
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
    count = edges.count()
    if count == 0:
        raise Refusal("No edge is left. Check that the input is like the sample, and lower any --min-weight.")
    # Graphloom would read an earlier run's table by year in place of these edges.
    by_year = job.spark._jvm.org.apache.hadoop.fs.Path(f"{options.output}/edges_by_year")
    if options.overwrite:
        by_year.getFileSystem(job.spark._jsc.hadoopConfiguration()).delete(by_year, True)
    for name, table in tables.items():
        table.hint("rebalance").write.parquet(
            f"{options.output}/{name}", mode="overwrite" if options.overwrite else "error"
        )
    print(f"Wrote {count:,} edges to {options.output}.")


def parse_arguments(plan, arguments):
    names = [source["name"] for source in plan["sources"]]
    parser = argparse.ArgumentParser(prog="spark-submit job.py", description=__doc__)
    add = parser.add_argument
    add(
        "inputs",
        nargs="+",
        metavar="[NAME=]INPUT",
        help=f"files, folders or patterns; NAME is one of: {', '.join(names)}",
    )
    add("output", help="a folder for vertices, edges and edges_by_year")
    add("--min-weight", type=float, help="keep the edges of at least this weight")
    add("--top", type=int, help="keep this many of each node's strongest edges")
    add("--overwrite", action="store_true", help="replace the tables of an earlier run")
    add("--format", choices=["csv", "jsonl", "parquet", "text"], help="the input's, if it is not the sample's")
    add("--one-line-rows", action="store_true", help="no CSV cell holds a line end, so Spark may split large files")
    add("--partitions", type=int, help="how many to pipe through the core (default: at least one a core)")
    add("--vectors", help="for trios: word vectors in word2vec's or GloVe's text form, in place of training")
    add("--background", action="append", help="for trios: more text to train on")
    add("--node", default="node", help="where Node is on the workers")
    options = parser.parse_args(arguments)
    inputs = [[] for _ in names]
    for given in options.inputs:
        name = next((name for name in names if given.startswith(f"{name}=")), None)
        if name is None and len(names) > 1:
            parser.error(f"say which source {given} is, as in {names[0]}={given}")
        inputs[names.index(name) if name else 0].append(given[len(name) + 1 :] if name else given)
    for name, paths in zip(names, inputs):
        if not paths:
            parser.error(f"there is no input for {name}: add {name}=INPUT")
    if plan.get("vectors", {}).get("file") and not options.vectors:
        parser.error(f"the recipe weighs trios by {plan['vectors']['file']}: say where that is with --vectors")
    return options, inputs


def main(arguments):
    folder = Path(__file__).resolve().parent
    # In cluster mode, spark-submit --files has put them in the working folder, and on the workers.
    is_beside = (folder / "plan.json").exists()
    plan = json.loads((folder / "plan.json" if is_beside else Path("plan.json")).read_text(encoding="utf-8"))
    options, inputs = parse_arguments(plan, arguments)
    settings = {"spark.sql.session.timeZone": "UTC", "spark.sql.legacy.javaCharsets": "true"}
    spark = SparkSession.builder.appName("Graphloom").config(map=settings).getOrCreate()
    sent = {address.rsplit("/", 1)[-1] for address in spark.sparkContext.listFiles}
    for name in SHIPPED:
        if name not in sent and is_beside:
            spark.sparkContext.addFile(str(folder / name))
    try:
        run(Job(spark, plan, options), inputs)
    except Exception as error:
        said = re.search(f"(?m){MARK}(.*)$|^(\\[PATH_(?:NOT_FOUND|ALREADY_EXISTS)\\].*)", str(error))
        if not said:
            raise
        sys.exit(said[1] or said[2].replace('Set mode as "overwrite"', "Add --overwrite"))
    finally:
        spark.stop()


if __name__ == "__main__":
    main(sys.argv[1:])
