/* notes.h: comments and tags on a page, each kept as the Web Annotation that was sent. */
#pragma once
#include "catalog/records/pages.h"

typedef struct {
    gint64 serial;
    char *record_id;
    int page;
    char *author;
    gint64 created, modified;
    json_t *document;
} Note;

void note_free(Note *note);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Note, note_free)

/* Of Note, the oldest first. */
GPtrArray *notes_list(Catalog *catalog, const Page *page, GError **error);

/* By its serial or, if that is 0, by the id that its client gave it. */
Note *notes_load(Catalog *catalog, gint64 serial, const char *via, GError **error);

/* Returns the new note's serial. */
gint64 notes_add(Transaction *transaction, const Page *page, const char *author,
                 const json_t *document);

/* A NULL @document removes the note. */
void notes_replace(Transaction *transaction, const Note *note, const json_t *document);
