#include "edm/entities.h"

#include "base/dating/date-parser.h"
#include "base/id.h"
#include "base/pattern.h"
#include "base/rights.h"
#include "catalog/records/vocabulary.h"

#define AAT "http://vocab.getty.edu/aat/"

typedef struct {
    const char *uri;
    const char *label;
    const char *note;
} Concept;

/* From Getty's Art and Architecture Thesaurus; the notes are ours. An object may be anything. */
static const Concept kinds[] = {
    [KIND_COLLECTION] = {AAT "300025976", "collections", "Works that are kept together."},
    [KIND_TITLE] = {AAT "300026642", "serials", "A publication that appears in successive issues."},
    [KIND_ISSUE] = {AAT "300312349", "issues", "One number of a newspaper or journal."},
    [KIND_ARTICLE] = {AAT "300048715", "articles", "One piece within a larger publication."},
    [KIND_BOOK] = {AAT "300028051", "books", "A work on a series of pages."},
    [KIND_PHOTOGRAPH] = {AAT "300046300", "photographs", "A picture made by light."},
    [KIND_OBJECT] = {NULL, NULL, NULL},
};

/* Europeana's own records of newspapers carry this type. */
static const Concept newspapers = {AAT "300026656", "newspapers",
                                   "A serial that reports the news."};

static void add_known_concept(const Subject *subject, const Concept *concept)
{
    if (concept->uri == NULL || !graph_describe(subject->graph, concept->uri, "skos:Concept"))
        return;
    graph_link(subject->graph, subject->uri, "dc:type", concept->uri);
    graph_text(subject->graph, concept->uri, "skos:prefLabel", concept->label, "en");
    graph_text(subject->graph, concept->uri, "skos:note", concept->note, "en");
}

void entities_add_kind(const Subject *subject)
{
    const Fields *fields = subject->record->fields;
    add_known_concept(subject, &kinds[subject->record->kind]);
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        if (g_str_equal(field->name, "type") &&
            pattern_matches("^newspapers?(?: issue)?$", field->value))
            add_known_concept(subject, &newspapers);
    }
}

static const char *local_uri(const Subject *subject, const char *kind, const char *name)
{
    g_autofree char *key = id_from_text(name);
    return graph_take(subject->graph, g_strdup_printf("%s#%s-%s", subject->uri, kind, key));
}

/* Links to an entity and labels it. Returns whether this is the first that is said of it. */
static gboolean add_entity(const Subject *subject, const char *property, const char *uri,
                           const char *class, const Field *field)
{
    gboolean is_new = graph_describe(subject->graph, uri, class);
    graph_link(subject->graph, subject->uri, property, uri);
    graph_text(subject->graph, uri, "skos:prefLabel", field->value, field->language);
    return is_new;
}

static void add_plain(const Subject *subject, const char *property, const Field *field)
{
    if (rights_is_web_address(field->value))
        graph_link(subject->graph, subject->uri, property, field->value);
    else
        graph_text(subject->graph, subject->uri, property, field->value, field->language);
}

static gboolean has_labelled_uri(const Field *field)
{
    return field->uri != NULL && !g_str_equal(field->uri, field->value);
}

void entities_add_concept(const Subject *subject, const char *property, const Field *field)
{
    if (has_labelled_uri(field))
        add_entity(subject, property, field->uri, "skos:Concept", field);
    else
        add_plain(subject, property, field);
}

void entities_add_agent(const Subject *subject, const char *property, const Field *field)
{
    /* As catalogues write it: "Steuart, James, 1712-1780" or "Ada Finch (1840-1902)". */
    g_autoptr(GMatchInfo) life = NULL;
    gboolean has_life = g_regex_match(pattern_get("(?:, |\\()(\\d{4}) ?[-–] ?(\\d{4})?\\)?\\.?$"),
                                      field->value, 0, &life);
    if (!has_life && !has_labelled_uri(field)) {
        add_plain(subject, property, field);
        return;
    }
    const char *uri = field->uri != NULL ? field->uri : local_uri(subject, "agent", field->value);
    if (!add_entity(subject, property, uri, "edm:Agent", field) || !has_life)
        return;
    g_autofree char *birth = g_match_info_fetch(life, 1);
    g_autofree char *death = g_match_info_fetch(life, 2);
    graph_text(subject->graph, uri, "rdaGr2:dateOfBirth", birth, NULL);
    if (death != NULL && *death != '\0')
        graph_text(subject->graph, uri, "rdaGr2:dateOfDeath", death, NULL);
}

static void add_position(Graph *graph, const char *place, double latitude, double longitude)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    graph_text(graph, place, "wgs84_pos:lat",
               g_ascii_formatd(number, sizeof number, "%.6f", latitude), NULL);
    graph_text(graph, place, "wgs84_pos:long",
               g_ascii_formatd(number, sizeof number, "%.6f", longitude), NULL);
}

/* Coordinates can be tied to a name only if the record names one place, in whatever languages. */
static gboolean names_one_place(const Fields *fields)
{
    g_autoptr(GHashTable) languages = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        if (g_str_equal(field->name, "spatial") &&
            !g_hash_table_add(languages, (char *)field->language))
            return FALSE;
    }
    return g_hash_table_size(languages) > 0;
}

void entities_add_place(const Subject *subject, const Field *field)
{
    const Fields *fields = subject->record->fields;
    double latitude = 0;
    double longitude = 0;
    gboolean is_located =
        names_one_place(fields) && vocabulary_get_coordinates(fields, &latitude, &longitude);
    if (!is_located && !has_labelled_uri(field)) {
        add_plain(subject, "dcterms:spatial", field);
        return;
    }
    const Field *first = is_located ? fields_find(fields, "spatial") : field;
    const char *uri = first->uri != NULL ? first->uri : local_uri(subject, "place", first->value);
    if (add_entity(subject, "dcterms:spatial", uri, "edm:Place", field) && is_located)
        add_position(subject->graph, uri, latitude, longitude);
}

void entities_add_coordinates(const Subject *subject)
{
    double latitude = 0;
    double longitude = 0;
    const Fields *fields = subject->record->fields;
    if (names_one_place(fields) || !vocabulary_get_coordinates(fields, &latitude, &longitude))
        return;
    const char *uri = graph_take(subject->graph, g_strconcat(subject->uri, "#place", NULL));
    graph_describe(subject->graph, uri, "edm:Place");
    graph_link(subject->graph, subject->uri, "dcterms:spatial", uri);
    add_position(subject->graph, uri, latitude, longitude);
}

/* A date that was guessed, in whole or in part, is left to the words that the source has. */
static gboolean has_sure_date(const Record *record)
{
    const Field *field = record_find_date_field(record->fields);
    if (field == NULL)
        return record->date.year != 0 && has_sure_date(record->parent);
    DateReading reading = date_parse(field->value, &(DateSpan){0});
    return reading == DATE_EXACT || reading == DATE_SPAN;
}

void entities_add_time(const Subject *subject)
{
    if (!has_sure_date(subject->record))
        return;
    Graph *graph = subject->graph;
    DateSpan span = subject->record->span;
    const char *uri = local_uri(subject, "time", graph_take(graph, date_span_format(span)));
    graph_describe(graph, uri, "edm:TimeSpan");
    graph_link(graph, subject->uri, "dc:date", uri);
    graph_text(graph, uri, "skos:prefLabel", graph_take(graph, date_span_in_words(span)), "en");
    if (span.start.year != 0)
        graph_text(graph, uri, "edm:begin",
                   graph_take(graph, date_format(date_first_day(span.start))), NULL);
    if (span.end.year != 0)
        graph_text(graph, uri, "edm:end", graph_take(graph, date_format(date_last_day(span.end))),
                   NULL);
}
