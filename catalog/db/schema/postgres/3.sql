-- Format 3 on PostgreSQL. ../sqlite/3.sql says what the setting is for.

INSERT INTO settings SELECT 'reindexed-up-to', '0' WHERE EXISTS (SELECT 1 FROM records);
