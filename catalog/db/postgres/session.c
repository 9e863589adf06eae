#include "catalog/db/postgres/session.h"

#include "base/log.h"
#include "base/utf8.h"

#define MOST_VALUES 32
#define REPLICA_LOOKS 4
#define BEGIN_READING "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
#define INDEX_HINT " INDEXED BY "
#define NAME_CHARACTERS G_CSET_a_2_z G_CSET_DIGITS "_"
#define NOW "floor(extract(epoch FROM clock_timestamp()))"
/* Advisory locks. Those of lock.h are positive. */
#define WRITERS_LOCK "-1"
#define CLOCK_LOCK "-2"

enum {
    TYPE_BYTEA = 17,
    TYPE_INT8 = 20,
    TYPE_TEXT = 25,
};

static Cluster *cluster_of(const Db *db)
{
    return (Cluster *)db->database;
}

static void note_outage(Db *db)
{
    db_fail(db, RECTO_ERROR_BUSY, "the catalogue is out of reach or busy; try again shortly");
}

/* Takes over @result. By its class, a failure is the connection's, a conflict, a lack of room, a
 * lock's, or the server's going down; or else our own. A replica that was promoted away from
 * answers that it is read-only. */
static PGresult *check(Db *db, const Link *link, PGresult *result)
{
    static const char *const passing[] = {"08", "25", "40", "53", "55", "57", NULL};
    ExecStatusType status = PQresultStatus(result);
    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK)
        return result;
    const char *state = PQresultErrorField(result, PG_DIAG_SQLSTATE);
    g_autofree char *class = g_strndup(state, 2);
    g_autofree char *message = utf8_clean_line(PQerrorMessage(link->connection));
    if (state == NULL || g_strv_contains(passing, class)) {
        log_warning("PostgreSQL: %s", message);
        note_outage(db);
    } else {
        db_fail(db, RECTO_ERROR_FAILED, "PostgreSQL: %s", message);
    }
    PQclear(result);
    return NULL;
}

/* NULL unless the replica has all that the primary had committed when this was called. So a reader
 * never sees less than a writer, on any server, has been told is stored. */
static Link *begin_on_replica(const Cluster *cluster)
{
    Link *primary = pool_take(cluster->primary, FALSE);
    g_autoptr(PGresult) position =
        primary != NULL ? PQexec(primary->connection, "SELECT pg_current_wal_flush_lsn()") : NULL;
    g_clear_pointer(&primary, pool_return);
    Link *link =
        PQresultStatus(position) == PGRES_TUPLES_OK ? pool_take(cluster->replica, TRUE) : NULL;
    for (int look = 0; link != NULL && look < REPLICA_LOOKS; look++) {
        const char *wanted = PQgetvalue(position, 0, 0);
        g_autoptr(PGresult) has_it =
            PQexecParams(link->connection, "SELECT 1 WHERE pg_last_wal_replay_lsn() >= $1::pg_lsn",
                         1, NULL, &wanted, NULL, NULL, 0);
        if (PQntuples(has_it) == 1)
            return link;
        g_usleep(G_TIME_SPAN_MILLISECOND);
    }
    g_clear_pointer(&link, pool_return);
    return NULL;
}

static void open_transaction(Session *session, Link *link, const char *sql)
{
    session->state = SESSION_IN_TRANSACTION;
    session->link = link != NULL ? link : pool_take(cluster_of(&session->db)->primary, TRUE);
    PQclear(session_run_script(&session->db, sql));
}

static Link *borrow(Db *db)
{
    Session *session = (Session *)db;
    if (db->failure == NULL && session->state == SESSION_AWAITING_READ)
        open_transaction(session,
                         cluster_of(db)->replica != NULL ? begin_on_replica(cluster_of(db)) : NULL,
                         BEGIN_READING);
    if (db->failure != NULL)
        return NULL;
    Link *link =
        session->state == SESSION_FREE ? pool_take(cluster_of(db)->primary, FALSE) : session->link;
    if (link == NULL)
        note_outage(db);
    return link;
}

static PGresult *finish(Db *db, Link *link, PGresult *result)
{
    result = check(db, link, result);
    if (link != ((Session *)db)->link)
        pool_return(link);
    return result;
}

PGresult *session_run_script(Db *db, const char *sql)
{
    Link *link = borrow(db);
    return link != NULL ? finish(db, link, PQexec(link->connection, sql)) : NULL;
}

typedef struct {
    int count;
    Oid types[MOST_VALUES];
    const char *values[MOST_VALUES];
    int lengths[MOST_VALUES], are_binary[MOST_VALUES];
    gint64 integers[MOST_VALUES];
} Parameters;

static void add_parameter(Parameters *parameters, DbValue value)
{
    int i = parameters->count++;
    g_assert(i < MOST_VALUES);
    gsize length = 0;
    parameters->are_binary[i] = TRUE;
    parameters->types[i] = TYPE_INT8;
    if (value.type == DB_INTEGER) {
        parameters->integers[i] = GINT64_TO_BE(value.integer);
        parameters->values[i] = (const char *)&parameters->integers[i];
        length = sizeof(gint64);
    } else if (value.type == DB_TEXT) {
        parameters->types[i] = TYPE_TEXT;
        parameters->values[i] = value.data;
        length = value.data != NULL ? strlen(value.data) : 0;
    } else if (value.type == DB_BYTES) {
        const char *data =
            value.data != NULL ? g_bytes_get_data((GBytes *)value.data, &length) : NULL;
        parameters->types[i] = TYPE_BYTEA;
        parameters->values[i] = value.data != NULL && length == 0 ? "" : data;
    } else {
        parameters->types[i] = 0; /* Whatever suits its place. */
    }
    parameters->lengths[i] = (int)length;
}

/* The catalogue's statements are written as SQLite spells them. may_see() compares with the
 * parameter that has the number @max_access. */
static char *translate(const char *sql, int max_access)
{
    GString *text = g_string_new(sql);
    g_autofree char *comparison = g_strdup_printf("($%d >= ", max_access);
    g_string_replace(text, "may_see(", comparison, 0);
    for (gsize i = 0; i < text->len; i++) {
        if (text->str[i] == '?' && g_ascii_isdigit(text->str[i + 1]))
            text->str[i] = '$';
    }

    /* These two only steer SQLite's planner. */
    g_string_replace(text, "CROSS JOIN", "JOIN", 0);
    for (const char *hint; (hint = strstr(text->str, INDEX_HINT)) != NULL;) {
        gsize length = strlen(INDEX_HINT) + strspn(hint + strlen(INDEX_HINT), NAME_CHARACTERS);
        g_string_erase(text, hint - text->str, (gssize)length);
    }
    return g_string_free(text, FALSE);
}

/* One SQL text may come with other types, where a missing value has none. */
static PGresult *execute_prepared(Link *link, const char *sql, const Parameters *parameters)
{
    g_autoptr(GString) key = g_string_new(sql);
    for (int i = 0; i < parameters->count; i++)
        g_string_append_c(key, 'A' + parameters->types[i]);
    const char *name = g_hash_table_lookup(link->statements, key->str);
    if (name == NULL) {
        g_autofree char *fresh = g_strdup_printf("s%u", g_hash_table_size(link->statements));
        g_autofree char *translated = translate(sql, parameters->count);
        PGresult *prepared =
            PQprepare(link->connection, fresh, translated, parameters->count, parameters->types);
        if (PQresultStatus(prepared) != PGRES_COMMAND_OK)
            return prepared;
        PQclear(prepared);
        name = fresh;
        g_hash_table_insert(link->statements, g_strdup(key->str), g_steal_pointer(&fresh));
    }
    return PQexecPrepared(link->connection, name, parameters->count, parameters->values,
                          parameters->lengths, parameters->are_binary, TRUE);
}

PGresult *session_execute(Db *db, const char *sql, const DbValue *values, gboolean prepares)
{
    Link *link = borrow(db);
    if (link == NULL)
        return NULL;
    Parameters parameters = {0};
    for (; values->type != DB_END; values++)
        add_parameter(&parameters, *values);
    add_parameter(&parameters, db_integer(db->max_access));
    if (prepares)
        return finish(db, link, execute_prepared(link, sql, &parameters));
    g_autofree char *translated = translate(sql, parameters.count);
    return finish(db, link,
                  PQexecParams(link->connection, translated, parameters.count, parameters.types,
                               parameters.values, parameters.lengths, parameters.are_binary, TRUE));
}

/* Whatever the server's default, since a snapshot from before the lock would miss the last writer.
 * The time-outs free the others from a writer that has frozen, and a writer from waiting for ever.
 */
void session_begin(Db *db, gboolean writes)
{
    Session *session = (Session *)db;
    session->state = SESSION_AWAITING_READ;
    if (!writes)
        return;
    open_transaction(session, NULL,
                     "BEGIN ISOLATION LEVEL READ COMMITTED;"
                     "SET LOCAL idle_in_transaction_session_timeout = '4min';"
                     "SET LOCAL lock_timeout = '5min'; SELECT pg_advisory_xact_lock(" WRITERS_LOCK
                     ")");
}

static void end_transaction(Session *session)
{
    g_clear_pointer(&session->link, pool_return);
    session->state = SESSION_FREE;
}

void session_commit(Db *db)
{
    /* After a failure that nobody looked at, this succeeds, but as a rollback. */
    g_autoptr(PGresult) result = session_run_script(db, "COMMIT");
    if (result != NULL && !g_str_equal(PQcmdStatus(result), "COMMIT"))
        db_fail(db, RECTO_ERROR_FAILED, "PostgreSQL took the transaction back");
    if (result != NULL)
        end_transaction((Session *)db);
}

void session_roll_back(Db *db)
{
    Session *session = (Session *)db;
    if (session->link != NULL)
        PQclear(PQexec(session->link->connection, "ROLLBACK"));
    end_transaction(session);
}

static gint64 get_time(Db *db, const char *sql)
{
    g_autoptr(PGresult) result = session_run_script(db, sql);
    return result != NULL ? g_ascii_strtoll(PQgetvalue(result, 0, 0), NULL, 10) : 0;
}

/* The database's clock, since those of several servers differ. */
gint64 session_stop_clock(Db *db)
{
    return get_time(db, "SELECT pg_advisory_xact_lock(" CLOCK_LOCK "); SELECT " NOW);
}

gint64 session_read_clock(Db *db)
{
    /* Before any snapshot that is yet to begin, and on the primary. */
    Session apart = {.db = {db->database, NULL, db->max_access}};
    gint64 now =
        get_time(&apart.db, "SELECT pg_advisory_xact_lock_shared(" CLOCK_LOCK "); SELECT " NOW);
    if (!db_check(&apart.db, NULL))
        note_outage(db);
    return now;
}
