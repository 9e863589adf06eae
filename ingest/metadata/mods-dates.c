#include "ingest/metadata/mods-dates.h"

#include "base/dating/date-parser.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "catalog/records/record.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/coded-date.h"

/* One date, or a start with its end. */
typedef struct {
    char *text;
    DateSpan span;
    gboolean is_key;
    gboolean is_readable;
    const char *calendar; /* Unless it counts the years of the common era. Borrowed. */
    int rank;             /* The highest is the one to sort by. */
} Statement;

static gboolean attribute_matches(const xmlNode *node, const char *name, const char *pattern)
{
    const char *value = xml_attribute(node, name);
    return value != NULL && pattern_matches(pattern, value);
}

gboolean mods_dates_is_digitisation(const xmlNode *origin)
{
    g_autofree char *edition = xml_text(xml_child(origin, "edition"));
    return attribute_matches(origin, "eventType", "digiti[sz]|digitalis|scann") ||
           attribute_matches(origin, "displayLabel", "digiti[sz]|digitalis|scann") ||
           (edition != NULL && pattern_matches("electronic ed", edition));
}

/* EDTF has signs for two of the qualifiers. The third, "inferred", leaves the date as certain. */
static char *read_point(const xmlNode *node)
{
    g_autofree char *written = xml_text(node);
    gboolean is_coded = xml_attribute(node, "encoding") != NULL || xml_attribute(node, "point");
    g_autofree char *text = is_coded ? coded_date_to_edtf(written) : g_strdup(written);
    if (text == NULL || !pattern_matches("^-?\\d{4}(?:-\\d\\d){0,2}$", text))
        return g_steal_pointer(&text);
    if (xml_attribute_is(node, "qualifier", "approximate"))
        return g_strconcat(text, "~", NULL);
    return g_strconcat(text, xml_attribute_is(node, "qualifier", "questionable") ? "?" : "", NULL);
}

static gboolean is_end(const xmlNode *node)
{
    return xml_attribute_is(node, "point", "end");
}

/* The end that follows @start, or else that comes just before it. A bare date that an end follows
 * is a start too. */
static const xmlNode *find_end(const GPtrArray *nodes, guint start, GHashTable *paired)
{
    const xmlNode *node = nodes->pdata[start];
    gboolean is_start = xml_attribute_is(node, "point", "start");
    for (guint i = start + 1; i < nodes->len; i++) {
        const xmlNode *other = nodes->pdata[i];
        if (is_end(other) && !g_hash_table_contains(paired, other))
            return other;
        gboolean is_alike =
            g_strcmp0(xml_attribute(node, "encoding"), xml_attribute(other, "encoding")) == 0;
        if (!is_start || (is_alike && xml_attribute_is(other, "point", "start")))
            break;
    }
    const xmlNode *before = is_start && start > 0 ? nodes->pdata[start - 1] : NULL;
    return is_end(before) && !g_hash_table_contains(paired, before) ? before : NULL;
}

static char *read_text(const xmlNode *start, const xmlNode *end)
{
    g_autofree char *from = read_point(start);
    g_autofree char *to = read_point(end);
    gboolean is_span = end != NULL || xml_attribute_is(start, "point", "start");
    gboolean is_whole = from != NULL && to == NULL && strchr(from, '/') != NULL;
    if (is_span && !is_whole)
        return coded_date_span(from, to);
    if (from == NULL || !pattern_matches("^\\d{4}~$", from))
        return g_steal_pointer(&from);
    return g_strdup_printf("ca. %.4s", from);
}

static void add_statement(GArray *statements, const xmlNode *start, const xmlNode *end)
{
    const xmlNode *first = start != NULL ? start : end;
    Statement statement = {.text = read_text(start, end)};
    if (statement.text == NULL)
        return;
    if (!attribute_matches(first, "calendar", "gregor|julian"))
        statement.calendar = xml_attribute(first, "calendar");
    DateReading reading =
        statement.calendar == NULL ? date_parse(statement.text, &statement.span) : DATE_NONE;
    statement.is_readable = date_span_is_known(statement.span);
    statement.is_key =
        xml_attribute_is(start, "keyDate", "yes") || xml_attribute_is(end, "keyDate", "yes");
    statement.rank = statement.is_readable *
                     (1 + (reading == DATE_EXACT || reading == DATE_SPAN) + 2 * statement.is_key);
    g_array_append_val(statements, statement);
}

static void read_origin(const xmlNode *origin, const char *element, GArray *statements)
{
    g_autoptr(GPtrArray) nodes = g_ptr_array_new();
    xml_for_each (node, origin, element) {
        if (nodes->len + statements->len < LIMIT_RECORD_VALUES)
            g_ptr_array_add(nodes, node);
    }
    g_autoptr(GHashTable) paired = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < nodes->len; i++) {
        if (is_end(nodes->pdata[i]))
            continue;
        const xmlNode *end = find_end(nodes, i, paired);
        g_hash_table_add(paired, (xmlNode *)end);
        add_statement(statements, nodes->pdata[i], end);
    }
    for (guint i = 0; i < nodes->len; i++) {
        if (is_end(nodes->pdata[i]) && !g_hash_table_contains(paired, nodes->pdata[i]))
            add_statement(statements, NULL, nodes->pdata[i]);
    }
}

static void clear_statement(gpointer statement)
{
    g_free(((Statement *)statement)->text);
}

static Statement *statement_at(const GArray *statements, guint index)
{
    return &g_array_index(statements, Statement, index);
}

static int compare_statements(gconstpointer a, gconstpointer b)
{
    return ((const Statement *)b)->rank - ((const Statement *)a)->rank;
}

/* A key date of 1871 is there for sorting, and takes nothing from 12 May 1871 beside it. */
static gboolean refines(const Statement *day, const Statement *key)
{
    Date date = day->span.start;
    return date.day > 0 && date_span_is_single(day->span) && date_span_is_single(key->span) &&
           key->span.start.day == 0 && key->span.start.year == date.year &&
           (key->span.start.month == 0 || key->span.start.month == date.month);
}

/* Those of the work itself, the best first. */
static GArray *find_statements(const xmlNode *mods, const char *element)
{
    GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
    g_array_set_clear_func(statements, clear_statement);
    xml_for_each (origin, mods, "originInfo") {
        if (xml_child(origin, element) != NULL && !mods_dates_is_digitisation(origin))
            read_origin(origin, element, statements);
    }
    g_array_sort(statements, compare_statements);
    const Statement *best = statements->len > 0 ? statement_at(statements, 0) : NULL;
    for (guint i = 1; i < statements->len && best->is_key; i++) {
        if (refines(statement_at(statements, i), best))
            statement_at(statements, i)->rank = best->rank + 1;
    }
    g_array_sort(statements, compare_statements);
    return statements;
}

static gboolean is_dated(const Fields *fields)
{
    return record_find_date(fields).year != 0;
}

static void add_statements(const GArray *statements, const char *field, Fields *fields,
                           const char *where)
{
    for (guint i = 0; i < statements->len; i++) {
        const Statement *statement = statement_at(statements, i);
        if (statement->calendar != NULL) {
            g_autofree char *text =
                g_strdup_printf("%s (%s)", statement->text, statement->calendar);
            fields_add(fields, "other-calendar", text, NULL, NULL);
        } else if (statement->is_readable || !is_dated(fields)) {
            vocabulary_add(fields, field, statement->text, NULL, NULL, where);
        } else {
            /* Another value dates the record, so these words deserve no warning. */
            fields_add(fields, field, statement->text, NULL, NULL);
        }
    }
}

/* Words such as "n.d." may be there already, and the date must come before them. */
static void put_first(const GArray *statements, Fields *fields, const char *where)
{
    g_autoptr(Fields) dates = fields_new();
    add_statements(statements, "date", dates, where);
    while (dates->len > 0)
        g_ptr_array_insert(fields, 0, g_ptr_array_steal_index(dates, dates->len - 1));
}

static const Statement *find_key(const GArray *statements)
{
    for (guint i = 0; i < statements->len; i++) {
        if (statement_at(statements, i)->is_key && statement_at(statements, i)->is_readable)
            return statement_at(statements, 0);
    }
    return NULL;
}

static gboolean has_readable(const GArray *statements)
{
    return statements->len > 0 && statement_at(statements, 0)->is_readable;
}

/* Returns whether there is one. A key date of capture or change is that of the digital copy. */
static gboolean add_other_key(const xmlNode *mods, const GArray *issued, Fields *fields,
                              const char *where)
{
    static const char *const elements[] = {"dateCreated", "copyrightDate", "dateOther",
                                           "dateValid"};
    for (gsize i = 0; i < G_N_ELEMENTS(elements); i++) {
        g_autoptr(GArray) statements = find_statements(mods, elements[i]);
        const Statement *key = find_key(statements);
        if (key == NULL || (has_readable(issued) && refines(statement_at(issued, 0), key)))
            continue;
        /* Without a date of issue, that of creation is the record's anyway. */
        if (i > 0 || issued->len > 0)
            vocabulary_add(fields, "date", key->text, NULL, NULL, where);
        return TRUE;
    }
    return FALSE;
}

void mods_dates_read(const xmlNode *mods, Fields *fields, const char *where)
{
    g_autoptr(GArray) issued = find_statements(mods, "dateIssued");
    g_autoptr(GArray) created = find_statements(mods, "dateCreated");
    gboolean has_other_key = find_key(issued) == NULL && add_other_key(mods, issued, fields, where);
    add_statements(issued, has_other_key ? "issued" : "date", fields, where);
    add_statements(created, "created", fields, where);

    if (is_dated(fields))
        return;
    g_autoptr(GArray) copyright = find_statements(mods, "copyrightDate");
    g_autoptr(GArray) other = find_statements(mods, "dateOther");
    if (has_readable(other))
        put_first(has_readable(copyright) ? copyright : other, fields, where);
    else
        add_statements(other, "date", fields, where);
}

/* Then dateCaptured is when it was scanned. */
static gboolean is_reformatted(const xmlNode *mods)
{
    g_autofree char *origin = xml_text(xml_find(mods, "digitalOrigin"));
    return origin != NULL && pattern_matches("reformatted|digiti[sz]ed", origin);
}

/* Returns the date that the record has got, or NULL. */
static const char *fall_back_on(const xmlNode *mods, const char *element, Fields *fields,
                                const char *where)
{
    if (is_dated(fields))
        return NULL;
    g_autoptr(GArray) statements = find_statements(mods, element);
    if (!has_readable(statements))
        return NULL;
    put_first(statements, fields, where);
    return fields_get(fields, "date");
}

void mods_dates_fall_back(const xmlNode *mods, Fields *fields, const char *where)
{
    fall_back_on(mods, "copyrightDate", fields, where);
    fall_back_on(mods, "dateValid", fields, where);
    const char *captured =
        is_reformatted(mods) ? NULL : fall_back_on(mods, "dateCaptured", fields, where);
    if (captured != NULL)
        log_warning("%s: the record is dated %s by its dateCaptured, which may be that of the "
                    "scanning; if so, give it a dateIssued or dateCreated",
                    where, captured);
    const char *foreign = fields_get(fields, "other-calendar");
    if (foreign != NULL && !is_dated(fields))
        log_warning("%s: the date %s is in another calendar, so the record has no year; add the "
                    "Gregorian date",
                    where, foreign);
}

char *mods_dates_first_issued(const xmlNode *mods)
{
    xml_for_each (origin, mods, "originInfo") {
        xml_for_each (date, mods_dates_is_digitisation(origin) ? NULL : origin, "dateIssued") {
            char *text = xml_text(date);
            if (text != NULL)
                return text;
        }
    }
    return NULL;
}
