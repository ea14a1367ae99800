"""Splits the input into rows or paragraphs, as lines for the core."""

import json
import re

from pyspark.sql import functions as F

from piping import MARK, Refusal

# A column for the text of each CSV row that has more or fewer cells than the header.
UNEVEN = "_graphloom_uneven"
MIXED_ENDS_ADVICE = "Make the line ends alike or, if no cell holds one, add --one-line-rows."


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
    if is_multiline and reading["hasLineFeeds"]:
        # Left to itself, Spark takes the first line's end for every line's. The CR of a CRLF is trimmed with its cell.
        dialect.update(lineSep="\n", ignoreTrailingWhiteSpace=True)
    csv = lambda **more: reader(cluster).csv(paths, multiLine=is_multiline, **dialect, **more)
    headers = [(cell or "") if reading["hasHeader"] else "" for cell in csv().first() or []]
    if "lineSep" in dialect and any(re.search(r"\r[^\n]", header) for header in headers):
        raise Refusal(f"The input has lines that end in CR alone, and the sample's do not. {MIXED_ENDS_ADVICE}")
    # Spark renames equal and empty headers, and can then no longer check that the files agree.
    schema = csv(header=reading["hasHeader"]).schema
    is_renamed = schema.names != headers
    frame = csv(
        header=reading["hasHeader"],
        schema=schema.add(UNEVEN, "string"),
        columnNameOfCorruptRecord=UNEVEN,
        enforceSchema=is_renamed,
    )
    return headers, with_rows_checked(frame, is_multiline).drop(UNEVEN)


def with_rows_checked(frame, is_multiline):
    """Stops at a row of too few or too many cells where Spark has joined or cut rows, at a quote or an odd line end."""
    text = F.col(UNEVEN)
    is_open = F.length(F.regexp_replace(text, '[^"]', "")) % 2 == 1
    if is_multiline:
        is_open &= text.rlike(r"[\r\n].")
    is_joined = F.regexp_replace(text, '"[^"]*"', "_").rlike(r"[^\r\n][\r\n]+[^\r\n]")
    start = F.substring(F.regexp_replace(text, r"\s+", " "), 1, 60)

    def failure(cause, advice):
        message = f"{MARK}{cause} in %s, in the row that starts: %s. {advice}"
        return F.raise_error(F.format_string(message, F.input_file_name(), start))

    advice = 'Close it, or double it ("").' if is_multiline else "If cells hold line ends, leave out --one-line-rows."
    checked = F.when(is_open, failure("A quote is left open", advice))
    checked = checked.when(is_joined, failure("A line ends unlike the others", MIXED_ENDS_ADVICE))
    return frame.where(checked.isNull())


def parquet_field(frame, place, name):
    column, kind = F.col(f"c{place}"), frame.dtypes[place][1]
    if re.search(r"(^|[<:,])binary($|[>,])", kind):
        raise Refusal(
            f'The input holds plain bytes in its column "{name}". '
            "If they are text, add --conf spark.sql.parquet.binaryAsString=true; if not, save them as text."
        )
    if kind in ("float", "double"):
        return F.when(~F.isnan(column), column)
    # JSON's numbers cannot hold every long.
    return column.cast("string") if kind == "bigint" else column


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
        fields = F.struct(*(parquet_field(frame, place, name).alias(name) for place, name in wanted.items()))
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
