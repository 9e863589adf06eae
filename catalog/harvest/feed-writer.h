/* feed-writer.h: keeping what feed.h reads. Private to the catalogue. */
#pragma once
#include "catalog/catalog-private.h"
#include "catalog/records/record.h"

/* @record is NULL if it has been withdrawn. */
void feed_writer_note(Transaction *transaction, const char *id, const Record *record);
/* Gives what was noted its time. */
void feed_writer_stamp(Db *db, gint64 now);
