"""Trains gensim on the same paragraphs with the same settings, and scores both sets of vectors."""
import gzip, json, re, sys, time
import gensim
from gensim.models import KeyedVectors, Word2Vec

ours, ratings, *paths = sys.argv[1:]


def paragraphs(path):
    data = (gzip.open if path.endswith(".gz") else open)(path, "rb").read()
    try:
        text = data.decode()
    except UnicodeDecodeError:
        text = data.decode("cp1252")
    parts = re.split(r"\n\s*\n", text.strip())
    return parts if len(parts) > 1 else text.splitlines()


start = time.perf_counter()
corpus = [re.findall(r"[^\W\d_]+", part.lower()) for path in paths for part in paragraphs(path)]
theirs = Word2Vec(corpus, sg=1, vector_size=100, window=5, negative=5, epochs=5, sample=0.001, min_count=5, workers=1, seed=1).wv
seconds = time.perf_counter() - start
describe = lambda vectors: {"words": len(vectors), "spearman": vectors.evaluate_word_pairs(ratings)[1][0]}
print(json.dumps({"version": gensim.__version__, "ms": 1000 * seconds, "theirs": describe(theirs), "ours": describe(KeyedVectors.load_word2vec_format(ours))}))
