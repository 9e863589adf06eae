/* record-writer.h: writing a record's own row, and noting whom that affects. Private to the
 * catalogue. Each sets the record's serial, and merges the stored overrides into its own. One that
 * was withdrawn comes back, with those that it is in, and counts as created. */
#pragma once
#include "catalog/db/db.h"
#include "catalog/records/record.h"

gboolean record_writer_save(Db *db, Record *record, const char *source, const char *identity,
                            SaveStatus *status, GError **error);
/* For an ancestor. Only the source that first implied it may describe it anew, or issues that
 * spell their title differently would each change it on every import. */
gboolean record_writer_save_implied(Db *db, Record *record, const char *source, SaveStatus *status,
                                    GError **error);
/* Writes a record from records_load() whose overrides have been changed. */
gboolean record_writer_save_overrides(Db *db, Record *record, SaveStatus *status, GError **error);

/* Whether a record would take from @parent a level more open than @level. No parent is public. */
gboolean record_writer_is_more_open(Db *db, const char *parent, Access level);

/* Works out again, from its date, the year that @id is listed under and an issue's position. */
void record_writer_renew_position(Db *db, const char *id);
