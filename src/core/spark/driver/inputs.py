"""Splits the input into rows or paragraphs, as lines for the core."""

import json

from pyspark.sql import functions as F

from piping import MARK

# A column for the text of each CSV row that has more or fewer cells than the header.
UNEVEN = "_graphloom_uneven"


def reader(cluster):
    return cluster.spark.read.option("recursiveFileLookup", True)


def lines_of(cluster, paths):
    return cluster.numbered(reader(cluster).text(paths), F.col("value"))


def paragraphs(cluster, paths, end):
    return cluster.numbered(reader(cluster).text(paths, lineSep=end), F.hex(F.col("value").cast("binary")))


def parquet_table(cluster, paths):
    # Spark either takes columns from folders named COLUMN=VALUE or looks into other folders, never both.
    deep = reader(cluster).parquet(*paths)
    is_partitioned = all("=" in path.rsplit("/", 2)[-2] for path in deep.inputFiles())
    frame = cluster.spark.read.parquet(*paths) if is_partitioned else deep
    return frame.columns, frame


def csv_table(cluster, reading, paths):
    is_multiline = not cluster.options.one_line_rows
    dialect = {"sep": reading["separator"], "encoding": cluster.options.encoding or reading["charset"], "escape": '"'}
    csv = lambda **more: reader(cluster).csv(paths, multiLine=is_multiline, **dialect, **more)
    headers = [(cell or "") if reading["hasHeader"] else "" for cell in csv().first() or []]
    # Spark renames equal and empty headers, and can then no longer check that the files agree.
    schema = csv(header=reading["hasHeader"]).schema
    is_renamed = schema.names != headers
    frame = csv(
        header=reading["hasHeader"],
        schema=schema.add(UNEVEN, "string"),
        columnNameOfCorruptRecord=UNEVEN,
        enforceSchema=is_renamed,
    )
    return headers, with_quotes_checked(frame, is_multiline).drop(UNEVEN)


def with_quotes_checked(frame, is_multiline):
    """Stops at a row of too few or too many cells whose quotes do not pair up: Spark has joined or cut rows there."""
    text = F.col(UNEVEN)
    is_broken = F.length(F.regexp_replace(text, '[^"]', "")) % 2 == 1
    if is_multiline:
        is_broken &= text.rlike(r"[\r\n].")
    advice = 'Close it, or double it ("").' if is_multiline else "If cells hold line ends, leave out --one-line-rows."
    start = F.substring(F.regexp_replace(text, r"\s+", " "), 1, 60)
    message = f"{MARK}A quote is left open in %s, in the row that starts: %s. {advice}"
    failure = F.raise_error(F.format_string(message, F.input_file_name(), start))
    return frame.where(F.when(is_broken, failure).isNull())


def read(cluster, source, reading, paths):
    """A source's rows as lines, and what the core must know to read them."""
    task = {"source": source, "format": cluster.options.format or reading["format"]}
    if task["format"] == "text":
        return paragraphs(cluster, paths, reading["paragraphEnd"]), task
    if task["format"] == "jsonl":
        return lines_of(cluster, paths), task
    is_parquet = task["format"] == "parquet"
    headers, frame = parquet_table(cluster, paths) if is_parquet else csv_table(cluster, reading, paths)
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
