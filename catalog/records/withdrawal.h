/* withdrawal.h: hiding records, and bringing them back. Private to the catalogue.
 *
 * A withdrawn record keeps all that it has, until removal/purge.h destroys that. Whatever is below
 * a withdrawn record is withdrawn too. */
#pragma once
#include "catalog/db/db.h"

/* These numbers are stored. In SQL, `withdrawn > 1` is what can still be brought back. */
typedef enum {
    WITHDRAWAL_NONE = 0,
    WITHDRAWAL_PURGED = 1,  /* Only a tombstone is left. */
    WITHDRAWAL_REMOVED = 2, /* By the operator. */
    WITHDRAWAL_WITH_PARENT = 3,
    WITHDRAWAL_NOT_DELIVERED = 4, /* An article that its issue's latest structure lacks. */
    WITHDRAWAL_WITH_PAGES = 5,    /* An article of which every page is withdrawn. */
} Withdrawal;

static inline gboolean withdrawal_can_be_undone(Withdrawal withdrawal)
{
    return withdrawal > WITHDRAWAL_PURGED;
}

/* WITHDRAWAL_NONE also if there is no such record. */
Withdrawal withdrawal_of(Db *db, const char *id);

/* Withdraws the live record @id and everything below it, and returns how many that is. */
gint64 withdrawal_withdraw(Db *db, const char *id, Withdrawal cause);

/* Each of these returns how many records it has brought back. */

/* @id, with the articles on its pages that went with it. Its parent is left to the caller. */
gint64 withdrawal_undo(Db *db, const char *id);
/* Everything below the live record @id that went only because its parent did. */
gint64 withdrawal_undo_below(Db *db, const char *id);
/* The records that @id is in, but not their other members. */
gint64 withdrawal_undo_above(Db *db, const char *id);
