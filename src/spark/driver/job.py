"""Runs a Graphloom recipe on Apache Spark, and writes its graph as Parquet.

Spark splits the files into rows, shuffles and adds up. Every rule about what the rows mean is in graphloom.mjs,
through which each partition is piped.
"""

import argparse
import json
import re
import sys
from pathlib import Path

from pyspark.sql import SparkSession

import piping
from graph import graph_tables

# Spark's errors that are about the input, each with what to say in place of its stack trace.
KNOWN_ERRORS = {
    f"{piping.MARK}(.*?)(?: SQLSTATE.*)?$": r"\1",
    r"^\[PATH_NOT_FOUND\] (.*)": r"\1",
    r"(?:CSV header does not conform|Number of column in CSV header)[\s\S]*?CSV file: (.*)": (
        r"The columns of \1 differ from another file's. Give every file the same columns, in the same order."
    ),
}


def table_path(spark, options, name):
    path = spark._jvm.org.apache.hadoop.fs.Path(f"{options.output}/{name}")
    return path.getFileSystem(spark._jsc.hadoopConfiguration()), path


def check_output(spark, options):
    """Before the work, which may take hours."""
    paths = (table_path(spark, options, name) for name in ["vertices", "edges", "edges_by_year"])
    if not options.overwrite and any(files.exists(path) for files, path in paths):
        raise piping.Refusal(f"The output {options.output} holds an earlier run. Name another, or add --overwrite.")


def write(spark, tables, options):
    count = tables["edges"].count()
    if count == 0:
        raise piping.Refusal("No edge is left. Check that the input is like the sample, and lower any --min-weight.")
    # Graphloom would read an earlier run's table by year in place of these edges.
    files, by_year = table_path(spark, options, "edges_by_year")
    if options.overwrite:
        files.delete(by_year, True)
    for name, table in tables.items():
        table.hint("rebalance").write.parquet(
            f"{options.output}/{name}", mode="overwrite" if options.overwrite else "error"
        )
    print(f"Wrote {count:,} edges to {options.output}.")


def positive(text):
    if not text.isdigit() or int(text) < 1:
        raise argparse.ArgumentTypeError("it must be a whole number, 1 or more")
    return int(text)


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
    add("--top", type=positive, help="keep this many of each node's strongest edges")
    add("--overwrite", action="store_true", help="replace the tables of an earlier run")
    add("--format", choices=["csv", "jsonl", "parquet", "text"], help="the input's, if it is not the sample's")
    add("--encoding", help="the CSV files', if it is not the sample's, such as windows-1252")
    add("--one-line-rows", action="store_true", help="no CSV cell holds a line end, so Spark may split large files")
    add("--partitions", type=positive, help="how many to pipe through the core (default: at least one a core)")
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
    spark.sparkContext.setLogLevel("WARN")
    sent = {address.rsplit("/", 1)[-1] for address in spark.sparkContext.listFiles}
    for name in [*piping.SHIPPED, "piping.py"]:
        add = spark.sparkContext.addPyFile if name.endswith(".py") else spark.sparkContext.addFile
        if name not in sent and is_beside:
            add(str(folder / name))
    try:
        check_output(spark, options)
        write(spark, graph_tables(piping.Cluster(spark, options), plan, inputs), options)
    except Exception as error:
        for pattern, message in KNOWN_ERRORS.items():
            if found := re.search(pattern, str(error), re.MULTILINE):
                sys.exit(found.expand(message))
        raise
    finally:
        spark.stop()


if __name__ == "__main__":
    main(sys.argv[1:])
