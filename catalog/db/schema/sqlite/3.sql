-- Format 3 on SQLite: dates are spans, and the words of more scripts are told apart.
--
-- No table changes. But records.year, an issue's position and the search index all have to be worked
-- out again, which may take hours, so it is done bit by bit: see catalog/index/reindex.h. While this
-- setting is there, the records after the serial that it holds are as an earlier format left them.

INSERT INTO settings SELECT 'reindexed-up-to', '0' WHERE EXISTS (SELECT 1 FROM records);
