-- Format 1 on SQLite. A released migration is never edited: add the next number instead.
--
-- ../postgres/1.sql has the same tables and columns.

CREATE TABLE records (
    serial     INTEGER PRIMARY KEY,
    id         TEXT NOT NULL UNIQUE,
    kind       TEXT NOT NULL,
    parent     TEXT NOT NULL,              -- The parent's id; '' at the top.
    position   INTEGER NOT NULL,
    is_part    INTEGER NOT NULL,
    year       INTEGER NOT NULL,           -- 0 if unknown.
    page_count INTEGER NOT NULL DEFAULT 0,
    last_page  INTEGER NOT NULL DEFAULT 0, -- The highest page number ever given.
    changed    INTEGER NOT NULL DEFAULT 0, -- Unix time.
    withdrawn  INTEGER NOT NULL DEFAULT 0, -- A tombstone.
    access     INTEGER NOT NULL DEFAULT 0, -- With what it inherits; see Access in record.h.
    is_implied INTEGER NOT NULL,           -- Known only from what it contains.
    identity   TEXT,                       -- An identifier that is unique in the world.
    source     TEXT NOT NULL,              -- Where it was last imported from.
    described  TEXT NOT NULL,              -- JSON, as are the next three.
    overrides  TEXT NOT NULL,
    regions    TEXT,
    sections   TEXT
) STRICT;
CREATE INDEX records_by_parent ON records (parent, is_part, position, id, year, access)
    WHERE withdrawn = 0;

CREATE TABLE pages (
    serial      INTEGER PRIMARY KEY,
    record      INTEGER NOT NULL REFERENCES records,
    number      INTEGER NOT NULL,
    position    INTEGER NOT NULL,
    label       TEXT NOT NULL,
    width       INTEGER NOT NULL,
    height      INTEGER NOT NULL,
    image       TEXT,                       -- The key of its pyramid.
    source_name TEXT,
    text_digest TEXT,                       -- Of the text as read, before lines got their ids.
    last_line   INTEGER NOT NULL DEFAULT 0, -- The highest line id ever given.
    edits       INTEGER NOT NULL DEFAULT 0, -- How often its corrected text has been written.
    UNIQUE (record, number)
) STRICT;
CREATE INDEX pages_in_order ON pages (record, position);
CREATE INDEX pages_by_source ON pages (source_name);
CREATE INDEX pages_by_image ON pages (image) WHERE image IS NOT NULL;

-- Apart from pages, so that listing those reads no text.
CREATE TABLE page_texts (
    page     INTEGER PRIMARY KEY REFERENCES pages ON DELETE CASCADE,
    imported BLOB, -- NULL if all of its text was typed by readers.
    current  BLOB  -- With the corrections; NULL if there have been none.
) STRICT;

-- Rows outlive their files, so that a version's number is never given twice.
CREATE TABLE versions (
    record         INTEGER NOT NULL REFERENCES records,
    representation TEXT NOT NULL,
    version        INTEGER NOT NULL,
    digest         TEXT NOT NULL,
    created        INTEGER NOT NULL,
    is_current     INTEGER NOT NULL,
    PRIMARY KEY (record, representation, version)
) STRICT, WITHOUT ROWID;

CREATE TABLE files (
    serial         INTEGER PRIMARY KEY,
    record         INTEGER NOT NULL,
    representation TEXT NOT NULL,
    version        INTEGER NOT NULL,
    name           TEXT NOT NULL,
    media_type     TEXT NOT NULL,
    length         INTEGER NOT NULL,
    md5            TEXT NOT NULL, -- '' if it is to be worked out when asked for.
    sha256         TEXT NOT NULL,
    key            TEXT, -- In the file store; or NULL, and then the content is here, compressed.
    content        BLOB,
    UNIQUE (record, representation, version, name),
    FOREIGN KEY (record, representation, version) REFERENCES versions
) STRICT;
CREATE INDEX files_by_key ON files (key) WHERE key IS NOT NULL;

-- Possible orphans: keys that nothing may be using any more, for garbage collection.
CREATE TABLE loose_keys (key TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- The records that the open transaction has changed. Empty after every commit.
CREATE TABLE pending (record INTEGER PRIMARY KEY) STRICT;

CREATE TABLE revision (number INTEGER NOT NULL) STRICT;
INSERT INTO revision VALUES (0);

-- Each record's harvest status. The numbers are those of feed.h.
CREATE TABLE offers (
    record      INTEGER PRIMARY KEY REFERENCES records,
    changed     INTEGER, -- NULL until its transaction commits.
    dublin_core INTEGER NOT NULL,
    edm         INTEGER NOT NULL,
    view        INTEGER NOT NULL,
    sets        TEXT NOT NULL -- Ids, with a space before and after each.
) STRICT;
CREATE INDEX offers_by_time ON offers (changed);
CREATE INDEX records_that_are_sets ON records (id) WHERE kind IN ('title', 'collection');

CREATE TABLE activities (
    serial    INTEGER PRIMARY KEY, -- Without gaps.
    record_id TEXT NOT NULL,
    type      TEXT NOT NULL,
    view      INTEGER NOT NULL,
    time      INTEGER -- NULL until its transaction commits.
) STRICT;
CREATE INDEX activities_unstamped ON activities (serial) WHERE time IS NULL;

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

-- The search index, all of which `recto index` can make again. A unit is an index document:
-- see search/index/index.h.
CREATE TABLE units (
    serial   INTEGER PRIMARY KEY AUTOINCREMENT,
    record   INTEGER NOT NULL,
    page     INTEGER NOT NULL, -- Its number; 0 for the record's own unit.
    length   INTEGER NOT NULL,
    has_text INTEGER NOT NULL,
    digest   INTEGER NOT NULL, -- Of what it was made from.
    detail   BLOB NOT NULL,    -- A record's whole values; the ids of a page's lines in articles.
    UNIQUE (record, page)
) STRICT;
CREATE INDEX units_of_records ON units (serial) WHERE page = 0;

-- Lets a running server bring its copy of the units up to date without reading them all.
CREATE TABLE unit_removals (serial INTEGER PRIMARY KEY, unit INTEGER NOT NULL) STRICT;

CREATE TABLE segments (
    serial     INTEGER PRIMARY KEY,
    first_unit INTEGER NOT NULL,
    last_unit  INTEGER NOT NULL,
    bytes      INTEGER NOT NULL
) STRICT;

CREATE TABLE segment_keys (
    segment   INTEGER NOT NULL,
    first_key BLOB NOT NULL,
    block     BLOB NOT NULL,
    PRIMARY KEY (segment, first_key)
) STRICT, WITHOUT ROWID;

-- The address is (segment * 2 + stream) * 2^24 + the chunk's number.
CREATE TABLE segment_chunks (address INTEGER PRIMARY KEY, chunk BLOB NOT NULL) STRICT;

CREATE TABLE field_names (name TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- A removed user's row stays, so that the name in the history never means somebody else.
CREATE TABLE users (
    name       TEXT PRIMARY KEY COLLATE NOCASE,
    role       TEXT NOT NULL,
    password   TEXT, -- Its Argon2id hash; NULL if only tokens will do.
    created    INTEGER NOT NULL,
    is_removed INTEGER NOT NULL DEFAULT 0,
    number     INTEGER NOT NULL UNIQUE, -- This and the next are for EAGLE's clients.
    email      TEXT COLLATE NOCASE UNIQUE
) STRICT, WITHOUT ROWID;

CREATE TABLE tokens (
    digest  TEXT PRIMARY KEY, -- SHA-256 is enough for 256 random bits.
    owner   TEXT NOT NULL COLLATE NOCASE REFERENCES users,
    expires INTEGER           -- Only for a browser's session.
) STRICT, WITHOUT ROWID;
CREATE INDEX tokens_by_owner ON tokens (owner);

-- The history of corrections. Nothing is ever removed from these two.
CREATE TABLE changes (
    serial INTEGER PRIMARY KEY,
    author TEXT NOT NULL COLLATE NOCASE,
    time   INTEGER NOT NULL
) STRICT;
CREATE INDEX changes_by_author ON changes (author);

CREATE TABLE revisions (
    serial      INTEGER PRIMARY KEY,
    change      INTEGER NOT NULL REFERENCES changes,
    record      INTEGER NOT NULL REFERENCES records,
    page        INTEGER NOT NULL, -- Its number.
    line        INTEGER NOT NULL,
    text_before TEXT,             -- NULL if there was no such line.
    text_after  TEXT,
    box_before  TEXT NOT NULL,    -- "x,y,w,h", on a page of the size that follows.
    box_after   TEXT NOT NULL,
    page_width  INTEGER NOT NULL,
    page_height INTEGER NOT NULL,
    reverted_by INTEGER REFERENCES changes
) STRICT;
CREATE INDEX revisions_by_line ON revisions (record, page, line);
CREATE INDEX revisions_by_change ON revisions (change);

-- The lines that now differ from the imported text, each with its latest revision.
CREATE TABLE corrected_lines (
    record      INTEGER NOT NULL,
    page        INTEGER NOT NULL,
    line        INTEGER NOT NULL,
    revision    INTEGER NOT NULL UNIQUE REFERENCES revisions,
    is_added    INTEGER NOT NULL,
    has_own_box INTEGER NOT NULL,
    is_placed   INTEGER NOT NULL, -- 0 once an import has left no place for it.
    PRIMARY KEY (record, page, line)
) STRICT, WITHOUT ROWID;

-- Comments and tags.
CREATE TABLE notes (
    serial   INTEGER PRIMARY KEY AUTOINCREMENT,
    record   INTEGER NOT NULL REFERENCES records,
    page     INTEGER NOT NULL,
    author   TEXT NOT NULL,
    created  INTEGER NOT NULL,
    modified INTEGER NOT NULL,
    via      TEXT,         -- The id that the client gave it.
    document TEXT NOT NULL -- A Web Annotation.
) STRICT;
CREATE INDEX notes_by_page ON notes (record, page);
CREATE INDEX notes_by_via ON notes (via) WHERE via IS NOT NULL;

-- What users keep in their personal space.
CREATE TABLE saved (
    serial   INTEGER PRIMARY KEY AUTOINCREMENT,
    owner    TEXT NOT NULL COLLATE NOCASE REFERENCES users,
    type     TEXT NOT NULL, -- 'search', 'record' or 'picture'.
    subject  TEXT NOT NULL, -- The search's parameters, or the record's id.
    title    TEXT NOT NULL,
    note     TEXT NOT NULL,
    created  INTEGER NOT NULL,
    snapshot TEXT NOT NULL, -- JSON: what the API answered then.
    picture  BLOB           -- A JPEG.
) STRICT;
CREATE INDEX saved_by_owner ON saved (owner);

-- The queue of deposits, and what became of each. See deposits.h.
CREATE TABLE deposits (
    serial     INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL DEFAULT '',
    folded     TEXT NOT NULL DEFAULT '', -- The name in one letter case.
    is_named   INTEGER NOT NULL,
    depositor  TEXT NOT NULL,
    is_trusted INTEGER NOT NULL,
    access     TEXT,
    origin     TEXT UNIQUE, -- Of a file in an inbox, so that it is taken in once.
    package    TEXT,
    submitted  INTEGER NOT NULL,
    started    INTEGER NOT NULL DEFAULT 0,
    ended      INTEGER NOT NULL DEFAULT 0,
    not_before INTEGER NOT NULL DEFAULT 0,
    status     TEXT NOT NULL,
    stage      TEXT NOT NULL DEFAULT 'QUEUE',
    attempts   INTEGER NOT NULL DEFAULT 0,
    fault      INTEGER NOT NULL DEFAULT 0,
    subject    TEXT,
    records    TEXT
) STRICT;
CREATE INDEX deposits_by_name ON deposits (depositor, folded);
CREATE INDEX deposits_by_status ON deposits (status);

-- The index of pictures, all of which `recto index --visual` can make again.
CREATE TABLE pictures (
    serial   INTEGER PRIMARY KEY AUTOINCREMENT,
    image    TEXT NOT NULL UNIQUE,
    features BLOB NOT NULL
) STRICT;

CREATE TABLE codebooks (
    serial   INTEGER PRIMARY KEY AUTOINCREMENT,
    pictures INTEGER NOT NULL, -- How many there were when it was trained.
    centres  BLOB NOT NULL
) STRICT;

CREATE TABLE picture_words (
    codebook INTEGER NOT NULL REFERENCES codebooks ON DELETE CASCADE,
    picture  INTEGER NOT NULL REFERENCES pictures ON DELETE CASCADE,
    words    BLOB NOT NULL,
    UNIQUE (codebook, picture)
) STRICT;
CREATE INDEX picture_words_by_picture ON picture_words (picture);

-- Other institutions' repositories. See repositories.h.
CREATE TABLE repositories (
    serial           INTEGER PRIMARY KEY AUTOINCREMENT,
    id               TEXT NOT NULL UNIQUE,
    address          TEXT NOT NULL UNIQUE,
    description      TEXT NOT NULL, -- JSON.
    describes_itself INTEGER NOT NULL,
    seconds          INTEGER NOT NULL, -- Between updates.
    checked          INTEGER NOT NULL,
    problem          TEXT
) STRICT;
