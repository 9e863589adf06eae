/* corrector.h: one change to the text: any number of lines, by one author, in one transaction. */
#pragma once
#include "annotations/page-editor.h"
#include "catalog/records/pages.h"

typedef struct Corrector Corrector;

/* Begins a transaction. Unless it is committed, nothing changes. */
Corrector *corrector_begin(Catalog *catalog, const char *author, GError **error);
void corrector_free(Corrector *corrector);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Corrector, corrector_free)

/* Chooses the page for what follows. It is borrowed until the next call. */
const Page *corrector_turn_to(Corrector *corrector, const char *record_id, int number,
                              GError **error);

/* A line of that page with the corrections so far, borrowed until the next one. */
LineRef corrector_find_line(const Corrector *corrector, guint id);

/* A line whose id is 0 is added. Returns the line's id. */
guint corrector_apply(Corrector *corrector, Correction correction);

typedef struct {
    guint reverted;
    guint passed_over; /* Because the line has changed again since, or is gone. */
} Reversal;

/* Takes back the revisions of the change @change or, if that is 0, all of @author's. */
gboolean corrector_revert(Corrector *corrector, gint64 change, const char *author,
                          Reversal *reversal, GError **error);

/* The change's number in the history; 0 if it has changed nothing so far. */
gint64 corrector_change(const Corrector *corrector);

gboolean corrector_commit(Corrector *corrector, GError **error);
