"""The same edges in DuckDB's SQL. With a third argument, it also writes them there."""
import json, sys, time
import duckdb

path, stop_list, *output = sys.argv[1:]
start = time.perf_counter()
duckdb.execute(r"""
create table edges as
with works as materialized (
  select 'Artist:' || nullif(trim(regexp_replace(Artist, '[\s\pZ]+', ' ', 'g')), '') as artist,
         'Year:' || nullif(regexp_extract(Date, '\d{4}'), '') as year,
         list_distinct(regexp_extract_all(lower(Title), '\pL{3,}')) as words
  from read_csv($path, all_varchar = true)),
uses as materialized (
  select artist, year, 'Word:' || word as word from (select artist, year, unnest(words) as word from works)
  where word not in (select unnest($stop_words)))
select a, b, count(*) as weight
from (select artist a, year b from works union all select artist, word from uses union all select word, year from uses)
where a is not null and b is not null group by all""", {"path": path, "stop_words": stop_list.split(",")})
ms = 1000 * (time.perf_counter() - start)
if output:
    json.dump(duckdb.sql("from edges").fetchall(), open(output[0], "w"))
print(json.dumps({"ms": ms}))
