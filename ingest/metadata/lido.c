#include "ingest/metadata/lido.h"

#include "base/pattern.h"
#include "base/rights.h"
#include "ingest/delivery/locate.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/mapping/link.h"
#include "ingest/mapping/mapping.h"
#include "ingest/mapping/xml-path.h"

#define IDENTIFICATION "descriptiveMetadata/objectIdentificationWrap/"
#define SUBJECT "descriptiveMetadata/objectRelationWrap/subjectWrap/subjectSet/subject/"
#define RECORD "administrativeMetadata/recordWrap/"
#define RESOURCES "administrativeMetadata/resourceWrap/resourceSet"
#define WORK_RIGHTS "administrativeMetadata/rightsWorkWrap/rightsWorkSet/"

/* The types of event in which a work comes to be, in words and in LIDO's terminology. */
#define MAKING "product|creat|herstell|entsteh|aufnahme|lido000(?:07|12)$"
#define PUBLICATION "publi|veröffentlich|lido00228$"

static const MappingRule values[] = {
    {"descriptiveMetadata/objectClassificationWrap//objectWorkType", "type"},
    {"descriptiveMetadata/objectClassificationWrap//classification", "subject"},
    {IDENTIFICATION "objectDescriptionWrap//descriptiveNoteValue", "description"},
    {IDENTIFICATION "inscriptionsWrap//inscriptionTranscription", "transcription"},
    {IDENTIFICATION "objectMeasurementsWrap//displayObjectMeasurements", "extent"},
    {IDENTIFICATION "objectMaterialsTechWrap//displayMaterialsTech", "medium"},
    {IDENTIFICATION "objectMaterialsTechWrap//termMaterialsTech", "medium"},
    {IDENTIFICATION "displayStateEditionWrap/displayEdition", "edition"},
    {IDENTIFICATION "repositoryWrap//repositoryName/legalBodyName/appellationValue", "location"},
    {IDENTIFICATION "repositoryWrap//workID", "identifier"},
    {SUBJECT "subjectConcept", "subject"},
    {SUBJECT "subjectActor", "subject"},
    {SUBJECT "subjectPlace", "spatial"},
    {SUBJECT "subjectDate/displayDate", "temporal"},
    {"descriptiveMetadata/objectRelationWrap/relatedWorksWrap//displayObject", "relation"},
    {"objectPublishedID", "identifier"},
    {RECORD "recordID", "identifier"},
    {RECORD "recordInfoSet/recordInfoLink", "link"},
    /* The pictures' rights come first, since the pictures are what is shown. */
    {RESOURCES "/rightsResource/rightsType", "rights"},
    {RESOURCES "/rightsResource/creditLine", "rights"},
    {WORK_RIGHTS "rightsType", "rights"},
    {WORK_RIGHTS "creditLine", "rights"},
    {WORK_RIGHTS "rightsHolder/legalBodyName/appellationValue", "rightsHolder"},
    {NULL, NULL},
};

static const MappingRule of_making[] = {
    {"eventPlace", "spatial"},
    {"periodName", "temporal"},
    {"eventMaterialsTech/displayMaterialsTech", "medium"},
    {"eventMaterialsTech//termMaterialsTech", "medium"},
    {"eventMethod", "medium"},
    {NULL, NULL},
};

/* Where a concept, an actor or a place has its name, the best first. LIDO 1.1 allows SKOS. */
static const char *const labels[] = {
    "term",
    "Concept/prefLabel",
    "/nameActorSet/appellationValue",
    "displayActorInRole",
    "displayActor",
    "displayPlace",
    "place/namePlaceSet/appellationValue",
};

static char *find_uri(const xmlNode *node)
{
    static const char *const paths[] = {"conceptID", "/actorID", "place/placeID"};
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autofree char *id = xml_path_text(node, paths[i]);
        if (id != NULL && rights_is_web_address(id))
            return g_steal_pointer(&id);
    }
    return g_strdup(xml_attribute(xml_child(node, "Concept"), "about"));
}

static gboolean is_alternative(const xmlNode *label)
{
    const char *preference = xml_attribute(label, "pref");
    return xml_attribute_is(label, "addedSearchTerm", "yes") ||
           (preference != NULL && pattern_matches("alternat|lido00170$", preference));
}

static void add_value(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (xml_child(node, NULL) == NULL) {
        mapping_add_node(mapping, field, node, NULL);
        return;
    }
    g_autofree char *uri = find_uri(node);
    gboolean has_label = FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(labels) && !has_label; i++) {
        g_autoptr(GPtrArray) found = xml_path_select(node, labels[i]);
        for (guint j = 0; j < found->len; j++) {
            g_autofree char *text = xml_text(found->pdata[j]);
            if (text == NULL || is_alternative(found->pdata[j]))
                continue;
            mapping_add(mapping, field, text, xml_language(found->pdata[j]), uri);
            has_label = TRUE;
        }
    }
    if (!has_label)
        mapping_add(mapping, field, NULL, NULL, uri);
}

static void read_titles(Mapping *mapping, const xmlNode *lido)
{
    g_autoptr(GPtrArray) titles =
        xml_path_select(lido, IDENTIFICATION "titleWrap/titleSet/appellationValue");
    gboolean has_preferred = FALSE;
    for (guint i = 0; i < titles->len; i++)
        has_preferred |= !is_alternative(titles->pdata[i]);
    for (guint i = 0; i < titles->len; i++) {
        gboolean is_other = has_preferred && is_alternative(titles->pdata[i]);
        mapping_add_node(mapping, is_other ? "alternative" : "title", titles->pdata[i], NULL);
    }
}

static char *read_bound(const xmlNode *date, const char *path)
{
    g_autofree char *text = xml_path_text(date, path);
    return coded_date_to_edtf(text);
}

/* The words are what the museum wants shown, but the earliest and latest dates may say more. */
static void read_date(Mapping *mapping, const char *field, const xmlNode *date)
{
    g_autofree char *shown = xml_path_text(date, "displayDate");
    g_autofree char *earliest = read_bound(date, "date/earliestDate");
    g_autofree char *latest = read_bound(date, "date/latestDate");
    /* Museums write -450 for 450 BC, although LIDO names ISO 8601. */
    g_autofree char *span = coded_date_historical_span(earliest, latest);
    gboolean is_open = earliest == NULL || latest == NULL;
    if (span == NULL || coded_date_is_in_words(is_open ? NULL : span, shown)) {
        mapping_add(mapping, field, shown, NULL, NULL);
        return;
    }
    mapping_add(mapping, field, span, NULL, NULL);
    mapping_add(mapping, "temporal", shown, NULL, NULL);
}

static gboolean is_of_type(const xmlNode *event, const char *pattern)
{
    xml_for_each (part, xml_child(event, "eventType"), NULL) {
        g_autofree char *text = xml_text(part);
        const char *uri = xml_attribute(part, "about");
        if ((text != NULL && pattern_matches(pattern, text)) ||
            (uri != NULL && pattern_matches(pattern, uri)))
            return TRUE;
    }
    return FALSE;
}

/* A find, a sale or an exhibition: its date and its people must not pass for the work's own. */
static void read_history(Mapping *mapping, const xmlNode *event)
{
    static const char *const parts[] = {
        "/nameActorSet/appellationValue",
        "eventPlace/displayPlace",
        "/namePlaceSet/appellationValue",
        "eventDate/displayDate",
        "/earliestDate",
        "/descriptiveNoteValue",
    };
    g_autofree char *type = xml_path_text(event, "eventType/term");
    g_autoptr(GString) text = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *part = xml_path_text(event, parts[i]);
        if (part != NULL && strstr(text->str, part) == NULL)
            g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", part);
    }
    g_autofree char *named = type != NULL ? g_strconcat(type, ": ", text->str, NULL) : NULL;
    if (text->len > 0)
        mapping_add(mapping, "provenance", named != NULL ? named : text->str, NULL, NULL);
}

static void read_event(Mapping *mapping, const xmlNode *event)
{
    gboolean is_making = is_of_type(event, MAKING) && !is_of_type(event, "reproduc");
    if (!is_making && !is_of_type(event, PUBLICATION)) {
        read_history(mapping, event);
        return;
    }
    xml_for_each (actor, event, "eventActor")
        add_value(mapping, is_making ? "creator" : "publisher", actor);
    read_date(mapping, is_making ? "created" : "issued", xml_child(event, "eventDate"));
    mapping_apply(mapping, event, of_making, add_value);
}

/* Higher is better, and 0 is for what is no picture. */
static int rank_representation(const xmlNode *representation, const char *link)
{
    const char *type = xml_attribute(representation, "type");
    const char *format = xml_attribute(xml_child(representation, "linkResource"), "formatResource");
    if ((type != NULL && pattern_matches("manifest|audio|video|3d", type)) ||
        (format != NULL && pattern_matches("^(?:audio|video|text|model)/|json", format)))
        return 0;
    int size = 3;
    if (link_is_thumbnail(type) || (type != NULL && g_str_has_suffix(type, "lido00451")))
        size = 1;
    else if (type != NULL && pattern_matches("small|low|medium", type))
        size = 2;
    else if (type != NULL && pattern_matches("master|original", type))
        size = 5;
    else if (type != NULL && pattern_matches("large|high|full|provided|lido00464$", type))
        size = 4;
    return 2 * size + link_names_page_file(link);
}

/* Its longest side, or its bytes: either tells two representations of one rank apart. */
static guint64 measure(const xmlNode *representation)
{
    guint64 largest = 0;
    xml_for_each (set, representation, "resourceMeasurementsSet") {
        g_autofree char *value = xml_path_text(set, "measurementValue");
        guint64 number = value != NULL ? g_ascii_strtoull(value, NULL, 10) : 0;
        largest = MAX(largest, number);
    }
    return largest;
}

/* The link to the best picture, or NULL. The others go to @lesser, if that is not NULL. */
static char *choose_link(const xmlNode *resource, GPtrArray *lesser)
{
    g_autofree char *best = NULL;
    int best_rank = 0;
    guint64 best_size = 0;
    xml_for_each (representation, resource, "resourceRepresentation") {
        g_autofree char *link = xml_path_text(representation, "linkResource");
        int rank = link != NULL ? rank_representation(representation, link) : 0;
        guint64 size = measure(representation);
        if (rank > best_rank || (rank > 0 && rank == best_rank && size > best_size)) {
            char *former = best;
            best = link;
            link = former;
            best_rank = rank;
            best_size = size;
        }
        if (link != NULL && lesser != NULL)
            g_ptr_array_add(lesser, g_steal_pointer(&link));
    }
    if (best != NULL)
        return g_steal_pointer(&best);
    /* Collection systems that have no web address for a picture give its file's name. */
    g_autofree char *id = xml_path_text(resource, "resourceID");
    return id != NULL && link_names_page_file(id) ? g_steal_pointer(&id) : NULL;
}

void lido_read(const xmlNode *lido, Fields *fields, const char *where)
{
    Mapping mapping = {.fields = fields, .where = where};
    read_titles(&mapping, lido);
    g_autoptr(GPtrArray) events =
        xml_path_select(lido, "descriptiveMetadata/eventWrap/eventSet/event");
    for (guint i = 0; i < events->len; i++)
        read_event(&mapping, events->pdata[i]);
    mapping_apply(&mapping, lido, values, add_value);

    g_autoptr(GPtrArray) resources = xml_path_select(lido, RESOURCES);
    for (guint i = 0; i < resources->len; i++) {
        g_autofree char *link = choose_link(resources->pdata[i], NULL);
        if (link != NULL && locate_is_remote(link))
            mapping_add(&mapping, "link", link, NULL, NULL);
    }
}

char *lido_find_identifier(const xmlNode *lido)
{
    static const char *const paths[] = {"lidoRecID", "objectPublishedID", (RECORD "recordID")};
    char *identifier = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(paths) && identifier == NULL; i++)
        identifier = xml_path_text(lido, paths[i]);
    return identifier;
}

static gint64 sort_order(const xmlNode *resource)
{
    const char *order = xml_attribute(resource, "sortorder");
    return order != NULL ? g_ascii_strtoll(order, NULL, 10) : G_MAXINT64;
}

static int compare_resources(gconstpointer a, gconstpointer b)
{
    gint64 first = sort_order(*(xmlNode *const *)a);
    gint64 second = sort_order(*(xmlNode *const *)b);
    return (first > second) - (first < second);
}

void lido_complete(const xmlNode *lido, Entry *entry)
{
    g_autoptr(GPtrArray) resources = xml_path_select(lido, RESOURCES);
    g_ptr_array_sort(resources, compare_resources);
    /* A record in two languages repeats its resources. */
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < resources->len; i++) {
        char *link = choose_link(resources->pdata[i], entry->companions);
        if (link != NULL && g_hash_table_add(seen, link))
            g_ptr_array_add(entry->links, g_strdup(link));
    }
}
