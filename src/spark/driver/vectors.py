"""The word vectors that weigh trios: given in a file, or trained by Spark."""

from pyspark.sql import functions as F

from inputs import lines_of, paragraphs


def word_vectors(cluster, plan, lines, task):
    if cluster.options.vectors:
        given = cluster.pipe(lines_of(cluster, cluster.options.vectors), "vectors")
        return given.groupBy("label").agg(F.min_by("vector", "order").alias("vector"))
    from pyspark.ml.feature import Word2Vec

    words = cluster.pipe(lines, "sentences", **task)
    if cluster.options.background:
        words = words.union(
            cluster.pipe(paragraphs(cluster, cluster.options.background, "\n"), "sentences", source=-1, format="text")
        )
    settings = {
        "vectorSize": 100,
        "windowSize": 5,
        "maxIter": 5,
        "seed": 1,
        "minCount": plan["vectors"]["minCount"],
    }
    model = Word2Vec(inputCol="words", numPartitions=cluster.options.partitions or 1, **settings).fit(
        words.select("words").persist()
    )
    # Not vector_to_array, which needs pandas.
    as_array = F.udf(lambda vector: vector.toArray().tolist(), "array<double>")
    return model.getVectors().select(F.col("word").alias("label"), as_array("vector").alias("vector"))


def cosine(a, b):
    dot = lambda x, y: F.aggregate(F.zip_with(x, y, lambda p, q: p * q), F.lit(0.0), lambda total, term: total + term)
    return F.when(dot(a, b) == 0, 0.0).otherwise(dot(a, b) / F.sqrt(dot(a, a) * dot(b, b)))
