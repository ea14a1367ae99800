"""Pipes partitions through graphloom.mjs. Only this file runs on the workers."""

import json
import re
import shutil
import subprocess
import tempfile
import threading
from functools import partial

from pyspark import SparkFiles
from pyspark.sql import functions as F

SHIPPED = ["graphloom.mjs", "recipe.json", "plan.json", "keywords.txt"]
# The fields of every kind of record that the core prints.
RECORD = """src string, dst string, relation string, directed boolean, weight double, years array<string>, until string,
    ref string, type string, label string, id string, isKept boolean, `group` int, block string, turn int, `order` long,
    facts array<struct<relation: string, value: string>>, source int, tally string, `count` long, place int,
    cells string, keyword int, partners string, words array<string>, vector array<double>"""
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


class Cluster:
    """A Spark session, and how to reach the core on its workers."""

    def __init__(self, spark, options):
        self.spark, self.options = spark, options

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
