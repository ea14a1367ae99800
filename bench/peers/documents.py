"""scikit-learn's TF-IDF and SVD, then UMAP, from JSON Lines to places. It finds and names no regions."""
import json
import sys

from sklearn.decomposition import TruncatedSVD
from sklearn.feature_extraction.text import TfidfVectorizer
from umap import UMAP

with open(sys.argv[1], encoding="utf-8") as file:
    texts = [f"{paper['title']}. {paper['abstract']}" for paper in map(json.loads, file)]
weights = TfidfVectorizer(stop_words="english", min_df=2, sublinear_tf=True).fit_transform(texts)
vectors = TruncatedSVD(100, random_state=1).fit_transform(weights)
# With no seed, UMAP uses every core.
print(json.dumps(UMAP(metric="cosine").fit_transform(vectors).tolist()))
