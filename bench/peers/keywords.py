"""Counts keyword pairs with CountVectorizer and a sparse product, and lists one keyword's partners."""
import csv, gzip, json, re, sys
import numpy
from sklearn.feature_extraction.text import CountVectorizer

documents, listing, wanted = sys.argv[1:]
TOKEN = r"[^\W_]+"
phrases = {" ".join(re.findall(TOKEN, row[0].lower())) for row in list(csv.reader(open(listing, encoding="utf-8")))[1:] if row}
phrases = sorted(phrases - {""})
# A token of its own at the end of each clause keeps a keyword from matching across it.
prepare = lambda text: re.sub(r"[.,;:!?]\s", " 0clause0 ", text.lower())
# Longer phrases are rare, and building their n-grams would take most of the time.
LONGEST = 5
vectorizer = CountVectorizer(vocabulary=phrases, preprocessor=prepare, token_pattern=TOKEN, ngram_range=(1, LONGEST), binary=True, dtype=numpy.int32)
matrix = vectorizer.transform(json.loads(line)["abstract"] for line in gzip.open(documents, "rt", encoding="utf-8"))
pairs = (matrix.T @ matrix).tocsr()
row = pairs[vectorizer.vocabulary_[wanted]]
print(json.dumps({phrases[other]: int(count) for other, count in zip(row.indices, row.data)}))
