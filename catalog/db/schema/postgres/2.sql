-- Format 2 on PostgreSQL. ../sqlite/2.sql says what each column is for.

ALTER TABLE records ADD COLUMN withdrawn_at bigint NOT NULL DEFAULT 0;
ALTER TABLE records ADD COLUMN lists_pages bigint NOT NULL DEFAULT 0;
CREATE INDEX records_withdrawn ON records (parent) WHERE withdrawn > 1;

ALTER TABLE pages ADD COLUMN withdrawn_at bigint NOT NULL DEFAULT 0;
ALTER TABLE pages ADD COLUMN is_recognised bigint NOT NULL DEFAULT 0;
ALTER TABLE pages ADD COLUMN listed_width bigint NOT NULL DEFAULT 0;
CREATE INDEX pages_withdrawn ON pages (record) WHERE withdrawn_at > 0;

CREATE TABLE page_digests (
    page    bigint NOT NULL REFERENCES pages ON DELETE CASCADE,
    digest  text COLLATE "C" NOT NULL,
    part    text COLLATE "C" NOT NULL,
    ordinal bigint NOT NULL,
    PRIMARY KEY (page, digest)
);

CREATE TABLE former_sources (
    record bigint NOT NULL REFERENCES records,
    source text COLLATE "C" NOT NULL
);
-- A path can be longer than a B-tree's key may be, so it is not part of the index.
CREATE INDEX former_sources_record ON former_sources (record);

UPDATE records SET lists_pages = 1 WHERE serial IN (
    SELECT record FROM files JOIN versions USING (record, representation, version)
    WHERE is_current = 1 AND media_type IN ('application/mets+xml', 'application/pdf')
        AND representation <> 'master');
UPDATE pages SET is_recognised = 1 WHERE serial IN (
    SELECT p.serial FROM files f JOIN versions v USING (record, representation, version)
    JOIN pages p ON p.record = f.record AND p.source_name || '.hocr' = f.name
    WHERE v.is_current = 1 AND f.representation = 'ocr' AND f.name LIKE '%.hocr');
