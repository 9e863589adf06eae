/* change-log.h: noting which records a transaction changes. Private to the catalogue.
 *
 * However often a record is noted, it gets one entry, and is stamped as the transaction commits:
 * a harvester that asks for "everything since" then misses nothing that was still being written. */
#pragma once
#include "catalog/catalog-private.h"

typedef enum {
    ACTION_CREATE,
    ACTION_UPDATE,
    ACTION_DELETE
} Action;

void change_log_note(Db *db, const char *id, Action action);
/* The record and all below it. */
void change_log_note_subtree(Db *db, const char *id, Action action);
/* The records that link to where @id now is: its parent, and the sibling that follows it. */
void change_log_note_neighbours(Db *db, const char *id);
void change_log_note_everything(Db *db);

/* Stamps what was noted. */
gboolean change_log_settle(Transaction *transaction, GError **error);
