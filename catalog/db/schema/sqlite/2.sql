-- Format 2 on SQLite: what is withdrawn is hidden, and stays until it is purged.
--
-- records.withdrawn now says why; see Withdrawal in withdrawal.h. Format 1 destroyed what it
-- removed, so its tombstones, which have 1, count as purged. In a record's regions and sections, a
-- page that is withdrawn has its number negated.

ALTER TABLE records ADD COLUMN withdrawn_at INTEGER NOT NULL DEFAULT 0; -- Unix time.
ALTER TABLE records ADD COLUMN lists_pages INTEGER NOT NULL DEFAULT 0;  -- By METS or a PDF.
CREATE INDEX records_withdrawn ON records (parent) WHERE withdrawn > 1;

ALTER TABLE pages ADD COLUMN withdrawn_at INTEGER NOT NULL DEFAULT 0;  -- Unix time; 0 if live.
ALTER TABLE pages ADD COLUMN is_recognised INTEGER NOT NULL DEFAULT 0; -- Its text is by --ocr.
-- Its width when the METS file last came with its scan, if a later scan has another; or else 0.
ALTER TABLE pages ADD COLUMN listed_width INTEGER NOT NULL DEFAULT 0;
CREATE INDEX pages_withdrawn ON pages (record) WHERE withdrawn_at > 0;

-- The keys of the images and the digests of the texts that a page has had before, by which it is
-- recognised when one of those is delivered again.
CREATE TABLE page_digests (
    page    INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE,
    digest  TEXT NOT NULL,
    part    TEXT NOT NULL,    -- image or text.
    ordinal INTEGER NOT NULL, -- 0 for the first that the page had of that part.
    PRIMARY KEY (page, digest)
) STRICT, WITHOUT ROWID;

-- The places, other than records.source, from which a whole work has been delivered.
CREATE TABLE former_sources (
    record INTEGER NOT NULL REFERENCES records,
    source TEXT NOT NULL,
    PRIMARY KEY (record, source)
) STRICT, WITHOUT ROWID;

-- Format 1 did not note these two, but the files that it kept tell them.
UPDATE records SET lists_pages = 1 WHERE serial IN (
    SELECT record FROM files JOIN versions USING (record, representation, version)
    WHERE is_current = 1 AND media_type IN ('application/mets+xml', 'application/pdf')
        AND representation <> 'master');
UPDATE pages SET is_recognised = 1 WHERE serial IN (
    SELECT p.serial FROM files f JOIN versions v USING (record, representation, version)
    JOIN pages p ON p.record = f.record AND p.source_name || '.hocr' = f.name
    WHERE v.is_current = 1 AND f.representation = 'ocr' AND f.name LIKE '%.hocr');
