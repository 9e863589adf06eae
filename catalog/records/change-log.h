/* change-log.h: noting which records a transaction changes. Private to the catalogue.
 *
 * As it commits, whatever is derived from each of those is brought up to date, once. */
#pragma once
#include "catalog/catalog-private.h"

void change_log_note(Db *db, const char *id);
/* The record and all below it. */
void change_log_note_subtree(Db *db, const char *id);
/* The records that link to where @id now is: its parent, and the sibling that follows it. */
void change_log_note_neighbours(Db *db, const char *id);
void change_log_note_everything(Db *db);

/* The slow part of committing. */
gboolean change_log_settle(Transaction *transaction, GError **error);
/* The last step before the commit itself. */
void change_log_stamp(Db *db, gint64 now);
