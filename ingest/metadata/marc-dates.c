#include "ingest/metadata/marc-dates.h"

#include "base/dating/date-parser.h"
#include "base/pattern.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/metadata/marc-field.h"

#include <string.h>

/* The types of date whose second date ends a span. With the others it is that of an original, a
 * copyright or a recording. */
#define SPAN_TYPES "cdikmqu"

static char *find_written_date(const xmlNode *record, gboolean is_imprint)
{
    xml_for_each (field, record, "datafield") {
        gboolean has_tag =
            xml_attribute_is(field, "tag", "264") || xml_attribute_is(field, "tag", "260");
        g_autofree char *date = has_tag ? marc_field_join(field, "c", "") : NULL;
        if (date != NULL && marc_field_is_beside_imprint(field) != is_imprint &&
            strstr(date, "not identified") == NULL)
            return g_regex_replace(pattern_get("^\\[?[cp©℗]? ?(\\d{4})\\.?\\]?$"), date, -1, 0,
                                   "\\1", 0, NULL);
    }
    return NULL;
}

static char *read_year(const char *code)
{
    g_autofree char *year = g_strndup(code, 4);
    return pattern_matches("^(?!0000)\\d+u*$", year) ? coded_date_to_edtf(year) : NULL;
}

/* From positions 6 to 14 of 008: the type of date, then two dates. */
static char *find_fixed_date(const xmlNode *record)
{
    g_autofree char *code = marc_field_fixed(record, "008", 6, 9);
    if (code == NULL || *code == 'b')
        return NULL;
    if (pattern_matches("^e\\d{8}", code))
        return coded_date_to_edtf(code + 1);
    if (pattern_matches("^e\\d{6}", code))
        return g_strdup_printf("%.4s-%.2s", code + 1, code + 5);
    g_autofree char *first = read_year(code + 1);
    g_autofree char *second = read_year(code + 5);
    gboolean is_open = pattern_matches("(?:9999|uuuu)$", code);
    if (strchr(SPAN_TYPES, *code) == NULL || (second == NULL && !is_open))
        return g_steal_pointer(&first);
    return coded_date_span(first, second);
}

/* A year of 046, which has one subfield for each era. */
static char *find_signed_year(const xmlNode *field, const char *before, const char *common)
{
    g_autofree char *year = marc_field_get(field, before);
    return year != NULL ? g_strconcat("-", year, NULL) : marc_field_get(field, common);
}

/* 046 holds what 008 cannot: years before the common era. Type x is for incorrect dates. */
static char *find_special_date(const xmlNode *record)
{
    xml_for_each (field, record, "datafield") {
        if (!xml_attribute_is(field, "tag", "046"))
            continue;
        g_autofree char *type = marc_field_get(field, "a");
        g_autofree char *first = find_signed_year(field, "b", "c");
        g_autofree char *second = find_signed_year(field, "d", "e");
        gboolean is_span = second != NULL && (type == NULL || strchr(SPAN_TYPES, *type) != NULL);
        if (first != NULL && g_strcmp0(type, "x") != 0)
            return coded_date_historical_span(first, is_span ? second : first);
    }
    return NULL;
}

static void read_creation(Mapping *mapping, const xmlNode *field)
{
    g_autofree char *begun = marc_field_get(field, "k");
    g_autofree char *ended = marc_field_get(field, "l");
    g_autofree char *from = coded_date_to_edtf(begun);
    g_autofree char *to = coded_date_to_edtf(ended != NULL ? ended : begun);
    g_autofree char *span = coded_date_span(from, to);
    mapping_add(mapping, "created", span, NULL, NULL);
}

/* 008 has room for only one year of an imprint such as "1900-1912", if its type says so. */
static gboolean begins_imprint(const char *coded, const char *imprint)
{
    DateSpan known = {0};
    DateSpan written = {0};
    return coded != NULL && imprint != NULL && date_parse(coded, &known) == DATE_EXACT &&
           known.start.month == 0 && date_parse(imprint, &written) == DATE_SPAN &&
           written.start.year == known.start.year && written.end.year != 0;
}

/* As "1980-" does for a serial that 008 has begin in 19uu. */
static gboolean narrows_code(const xmlNode *record, const char *imprint)
{
    g_autofree char *code = marc_field_fixed(record, "008", 7, 4);
    DateSpan written = {0};
    if (code == NULL || imprint == NULL || !pattern_matches("^\\d+u+$", code) ||
        date_parse(imprint, &written) != DATE_SPAN)
        return FALSE;
    g_autofree char *year = g_strdup_printf("%04d", written.start.year);
    return strncmp(year, code, strspn(code, G_CSET_DIGITS)) == 0;
}

/* The imprint is transcribed, so it may be in words that cannot be read, or wrong. Where the code
 * says otherwise, or more, that comes first and is the one to sort by. */
void marc_dates_read(Mapping *mapping, const xmlNode *record)
{
    g_autofree char *imprint = find_written_date(record, TRUE);
    if (imprint == NULL)
        imprint = marc_field_join(marc_field_find(record, "245"), "f", "");
    g_autofree char *coded = find_fixed_date(record);
    if (coded == NULL)
        coded = find_special_date(record);
    if (coded == NULL && imprint == NULL)
        imprint = find_written_date(record, FALSE);

    /* Roman numerals can be read, but nobody searches by them. */
    gboolean has_digits = imprint != NULL && strpbrk(imprint, G_CSET_DIGITS) != NULL;
    gboolean says_all =
        has_digits && (coded_date_is_in_words(coded, imprint) || begins_imprint(coded, imprint) ||
                       narrows_code(record, imprint));
    coded_date_add(mapping, "date", says_all ? NULL : coded, imprint);
    xml_for_each (field, record, "datafield") {
        if (xml_attribute_is(field, "tag", "046"))
            read_creation(mapping, field);
    }
}
