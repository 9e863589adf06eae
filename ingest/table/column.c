#include "ingest/table/column.h"

#include "base/language.h"
#include "base/pattern.h"
#include "catalog/records/vocabulary.h"

#include <string.h>

/* Headings as simplify() leaves them. */
static const struct {
    ColumnRole role;
    const char *field;
    const char *headings;
} known[] = {
    {COLUMN_ID, "identifier",
     "objectid id recordid itemid identifier localid accessionnumber inventorynumber "
     "inventoryno objectnumber referencenumber signatur inventarnummer inventario shelfmark"},
    {COLUMN_PARENT, NULL, "parentid parent parentidentifier parentobjectid"},
    {COLUMN_FILE, NULL,
     "image images imagefile imagefilename imagepath filename filenames file files filepath path "
     "objectlocation scan photo picture pdf bild bilddatei datei dateiname fichier immagine "
     "afbeelding"},
    {COLUMN_LATITUDE, NULL, "latitude lat breitengrad"},
    {COLUMN_LONGITUDE, NULL, "longitude lon long lng langengrad"},
    {COLUMN_FIELD, "title", "titel titre titolo titulo objecttitle"},
    {COLUMN_FIELD, "creator",
     "creators author authors maker artist photographer autor auteur autore fotograf urheber"},
    {COLUMN_FIELD, "date", "year datum jahr data fecha datierung"},
    {COLUMN_FIELD, "created", "datecreated creationdate"},
    {COLUMN_FIELD, "issued", "dateissued publicationdate"},
    {COLUMN_FIELD, "description",
     "abstract caption summary beschreibung descrizione descripcion beschrijving"},
    {COLUMN_FIELD, "subject",
     "subjects keyword keywords tags topic schlagwort schlagworte sujet soggetto"},
    {COLUMN_FIELD, "spatial", "place location ort lieu luogo lugar plaats"},
    {COLUMN_FIELD, "temporal", "period"},
    {COLUMN_FIELD, "type", "genre objecttype objectname typ"},
    {COLUMN_FIELD, "medium", "material technique"},
    {COLUMN_FIELD, "extent", "dimensions"},
    {COLUMN_FIELD, "language", "lang languages sprache langue lingua"},
    {COLUMN_FIELD, "rights", "rightsstatement rightsuri license licence lizenz rechte"},
    {COLUMN_FIELD, "publisher", "verlag editeur"},
    {COLUMN_FIELD, "data-provider", "dataprovider institution"},
    {COLUMN_FIELD, "transcription", "transcript"},
    {COLUMN_FIELD, "link", "url referenceurl isshownat"},
};

/* The field tags of Adlib and Axiell Collections without which a record has no id or name. */
static const struct {
    const char *tag;
    ColumnRole role;
    const char *field;
} tags[] = {
    {"priref", COLUMN_ID, "identifier"},
    {"preref", COLUMN_ID, "identifier"},
    {"ti", COLUMN_FIELD, "title"},
    {"b1p", COLUMN_FILE, NULL},
};

/* Small ASCII letters and digits, without a prefix such as "dc:". */
static char *simplify(const char *heading)
{
    g_autofree char *bare = g_regex_replace_literal(pattern_get("^(?:dc|dcterms|dct|edm)[:._ ]"),
                                                    heading, -1, 0, "", 0, NULL);
    g_autofree char *ascii = g_str_to_ascii(bare, "C");
    GString *simple = g_string_new(NULL);
    for (const char *at = ascii; *at != '\0'; at++) {
        if (g_ascii_isalnum(*at) || *at == '?')
            g_string_append_c(simple, g_ascii_tolower(*at));
    }
    return g_string_free(simple, FALSE);
}

static TableColumn look_up(const char *heading)
{
    g_autofree char *simple = simplify(heading);
    for (gsize i = 0; i < G_N_ELEMENTS(known); i++) {
        g_auto(GStrv) headings = g_strsplit(known[i].headings, " ", -1);
        for (int rank = 0; headings[rank] != NULL; rank++) {
            if (g_str_equal(headings[rank], simple))
                return (TableColumn){.role = known[i].role, .field = known[i].field, .rank = rank};
        }
    }
    for (gsize i = 0; i < G_N_ELEMENTS(tags); i++) {
        if (g_str_equal(tags[i].tag, simple))
            return (TableColumn){.role = tags[i].role, .field = tags[i].field, .is_tag = TRUE};
    }
    const Term *term =
        vocabulary_find(heading) != NULL ? vocabulary_find(heading) : vocabulary_find(simple);
    return term != NULL ? (TableColumn){.role = COLUMN_FIELD, .field = term->name}
                        : (TableColumn){0};
}

TableColumn column_recognise(const char *heading)
{
    TableColumn whole = look_up(heading);
    g_autoptr(GMatchInfo) match = NULL;
    if (whole.role != COLUMN_OTHER ||
        !g_regex_match(pattern_get("^(.+?) ?[@_.([ ]([\\p{L}-]+)[])]?$"), heading, 0, &match))
        return whole;

    g_autofree char *stem = g_match_info_fetch(match, 1);
    g_autofree char *suffix = g_match_info_fetch(match, 2);
    TableColumn column = look_up(stem);
    if (column.role == COLUMN_FIELD && g_ascii_strcasecmp(suffix, "uri") == 0) {
        column.role = COLUMN_URI;
        return column;
    }
    /* After anything but @, "id" and "no" are far likelier a number than a language. */
    gboolean is_number = strchr(heading, '@') == NULL && pattern_matches("^(?:id|no)$", suffix);
    column.language = is_number ? NULL : language_tag(suffix);
    return column.role == COLUMN_FIELD && column.language != NULL ? column : whole;
}
