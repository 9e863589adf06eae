/* deposits.h: the queue of deposited packages, and what became of each. */
#pragma once

#include "catalog/catalog.h"
#include "catalog/db/lock.h"
#include "catalog/records/record.h"

/* The statuses of CINES. */
#define DEPOSIT_WAITING "TRANSFER_OK"
#define DEPOSIT_ARCHIVED "REPLICA_OK"
#define DEPOSIT_REJECTED "REJECTED" /* The package is at fault. */
#define DEPOSIT_ERROR "ERROR"       /* The server is. */

/* The hidden fields of a deposited record. */
#define FIELD_DEPOSITOR "@depositor"
#define FIELD_DEPOSIT_NAME "@deposit"
#define FIELD_DEPOSIT_SERIAL "@deposit-serial"
#define FIELD_DEPOSIT_VERSION "@version"
#define FIELD_ARCHIVING_DATE "@archiving-date"

typedef struct {
    gint64 serial;
    char *name;
    gboolean is_named; /* By its depositor; if not, the name is made up. */
    char *depositor;
    gboolean is_trusted; /* It may replace records that are not its depositor's. */
    char *access;        /* May be NULL. */
    char *package;       /* Its key in the store; NULL once that has been removed. */
    gint64 submitted, started, ended;
    char *status;
    char *stage;
    int attempts;
    int fault;     /* The number in its error code; 0 if there is none. */
    char *subject; /* What the fault is about; or, once it is archived, what it withdrew. */
    char *records; /* The ids that it became, with spaces between. */
    Lock *lock;
} Deposit;

void deposit_free(Deposit *deposit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Deposit, deposit_free)

typedef struct {
    const char *name; /* May be NULL. */
    const char *depositor;
    gboolean is_trusted;
    const char *access;
    const char *origin; /* The same again is RECTO_ERROR_CONFLICT. May be NULL. */
    const char *path;
} Submission;

/* Returns its serial once the package and its place in the queue are durable; 0 on failure. */
gint64 deposits_accept(Catalog *catalog, const Submission *submission, GError **error);

/* Every member may be 0. */
typedef struct {
    gint64 serial;
    const char *depositor;
    const char *name;   /* In any letter case. */
    const char *status; /* Only a package's latest deposit counts then. */
    gint64 from, before;
    gboolean is_newest_first;
    gint64 offset, limit;
} DepositFilter;

/* Of Deposit. @total, which may be NULL, ignores the offset and the limit. */
GPtrArray *deposits_list(Catalog *catalog, const DepositFilter *filter, gint64 *total,
                         GError **error);

gint64 deposits_count_waiting(Catalog *catalog);
gboolean deposits_have_work(Catalog *catalog);
/* The next to work on, held for the caller and with its attempt counted. NULL if there is none. */
Deposit *deposits_take(Catalog *catalog, GError **error);
void deposits_note_stage(Catalog *catalog, Deposit *deposit, const char *stage);
/* Leaves it in the queue, for later. */
/* Unless it @counts, the attempt is not held against the deposit. */
void deposits_postpone(Catalog *catalog, const Deposit *deposit, int seconds, gboolean counts);
/* Stores its status, fault, subject and records. Fails if another process has taken it over. */
gboolean deposits_finish(Transaction *transaction, const Deposit *deposit, GError **error);
