"""Splits the input into rows or paragraphs, as lines for the core."""

import json
from functools import partial

from pyspark.sql import functions as F


def lines_of(cluster, paths):
    return cluster.numbered(cluster.spark.read.text(paths), F.col("value"))


def paragraphs(cluster, paths, end):
    return cluster.numbered(cluster.spark.read.text(paths, lineSep=end), F.hex(F.col("value").cast("binary")))


def read(cluster, source, reading, paths):
    """A source's rows as lines, and what the core must know to read them."""
    task = {"source": source, "format": cluster.options.format or reading["format"]}
    if task["format"] == "text":
        return paragraphs(cluster, paths, reading["paragraphEnd"]), task
    if task["format"] == "jsonl":
        return lines_of(cluster, paths), task
    if task["format"] == "parquet":
        frame = cluster.spark.read.parquet(*paths)
        headers = frame.columns
    else:
        dialect = {"sep": reading["separator"], "encoding": reading["charset"], "escape": '"'}
        csv = partial(cluster.spark.read.csv, paths, multiLine=not cluster.options.one_line_rows, **dialect)
        # Spark would rename equal and empty headers in its own way.
        headers = [(cell or "") if reading["hasHeader"] else "" for cell in csv().first() or []]
        frame = csv(header=reading["hasHeader"], enforceSchema=False)
    frame = frame.toDF(*(f"c{place}" for place in range(len(headers))))
    header_lines = cluster.spark.range(0, 1, 1, 1).select(F.explode(F.lit([json.dumps(name) for name in headers])))
    wanted = {column.place: column.label for column in cluster.pipe(header_lines, "columns", **task).collect()}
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
    return cluster.numbered(frame, row), {**task, "headers": list(wanted.values())}


def rows(cluster, source, reading, paths):
    """As `read`, less the repeated rows where the recipe counts those once."""
    lines, task = read(cluster, source, reading, paths)
    if not reading["distinct"]:
        return lines, task
    firsts = cluster.pipe(lines, "clean", **task).groupBy("cells").agg(F.min("order").alias("order"))
    lines = firsts.sortWithinPartitions("order").select(F.concat_ws("\t", "order", "cells"))
    return lines, {"source": source, "format": "cells"}
