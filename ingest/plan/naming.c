#include "ingest/plan/naming.h"

#include "base/dating/date-parser.h"
#include "base/file.h"
#include "base/id.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "ingest/delivery/folder-role.h"

#include <string.h>

#define SHORTEST_DISTINCT_ID 8
#define FIRST_DIGITAL_YEAR 1990
#define TRIMMED " \t_–,.:;/-"

void issue_name_clear(IssueName *name)
{
    g_free(name->title);
    g_free(name->title_key);
}

static char *replace(const char *text, const char *pattern, const char *replacement)
{
    return g_regex_replace(pattern_get(pattern), text, -1, 0, replacement, 0, NULL);
}

/* Drops a file's extension and its "-METS"; a folder called "St. Ives" has no extension. */
static char *plain_name(const char *name)
{
    return replace(
        name,
        "(?:[-_.](?:mets|alto|mods))?(?:\\.(?:xml|hocr|x?html?|txt|csv|tsv|xlsx?|pdf|jpe?g|"
        "jp2|j2k|tiff?|png|gif|bmp|webp|zip|7z|t[gx]z|tar(?:\\.\\w+)?))$",
        "");
}

/* The names in @path that say which work it is, innermost first. */
static GPtrArray *telling_names(const char *path)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) segments = g_strsplit(path, "/", -1);
    for (guint i = g_strv_length(segments); i-- > 0;) {
        g_autofree char *name = plain_name(segments[i]);
        if (*g_strstrip(name) != '\0' && !folder_role_is_role(name))
            g_ptr_array_add(names, g_steal_pointer(&name));
    }
    return names;
}

static GPtrArray *or_file_name(GPtrArray *names, const char *path)
{
    if (names->len == 0)
        g_ptr_array_add(names, plain_name(file_name(path)));
    return names;
}

/* A deposit's path is relative, and begins with who sent it. */
static const char *without_depositor(const char *path)
{
    const char *slash = strchr(path, '/');
    return slash != NULL && slash != path ? slash + 1 : path;
}

/* The same; but a folder or picture that is itself the work counts even if it is called "scans". */
static GPtrArray *own_names(const char *path)
{
    GPtrArray *names = telling_names(path);
    g_autofree char *own = plain_name(file_name(path));
    if (folder_role_is_role(own) && !pattern_matches("\\.(?:xml|csv|tsv|xlsx?)$", path))
        g_ptr_array_insert(names, 0, g_steal_pointer(&own));
    return names;
}

char *naming_from_path(const char *path)
{
    g_autoptr(GPtrArray) names = or_file_name(own_names(path), path);
    return g_strdup(names->pdata[0]);
}

/* What programs call a description whichever work it is of. */
static gboolean is_generic_file(const char *path)
{
    return pattern_matches(
        "/(?:manifest|index|record|item|info|export|toc|doc|document|content|main|"
        "description|descriptive|dc|oai[-_]dc|dublin[-_]?core|edm|rdf|tei|marc|"
        "marcxml|untitled)\\.(?:xml|csv|tsv|xlsx)$|"
        "/(?:document|download|output|untitled)\\.pdf$",
        path);
}

/* The names in @path that may serve as the work's own. There may be none. */
static GPtrArray *work_names(const char *path)
{
    GPtrArray *names = own_names(without_depositor(path));
    if (is_generic_file(path) && names->len > 0)
        g_ptr_array_remove_index(names, 0);
    return names;
}

static char *folder_name(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return g_strdup(file_name(folder));
}

static char *trim(const char *text)
{
    return replace(text, "^[" TRIMMED "]+|[" TRIMMED "]+$", "");
}

/* Not a year, a month or a reel's number, and not merely "issue". */
static gboolean could_be_title(const char *name)
{
    static const char *const generic[] = {"issue", "issues",    "edition", "ausgabe", "articles",
                                          "res",   "resources", "output",  NULL};
    gboolean is_number = pattern_matches("^[\\d\\W_]*\\p{L}?[\\d\\W_]*$", name);
    return !is_number && !utf8_is_one_of(name, generic) && !folder_role_is_role(name);
}

static char *without_date(const char *text, const DateMatch *match)
{
    g_autofree char *rest = g_strdup_printf("%.*s %s", match->start, text, text + match->end);
    return trim(rest);
}

/* A day in one name, or in up to three, as in 1871/05/12. Returns how many names it takes, or 0. */
static guint find_day(const GPtrArray *names, guint index, DateMatch *match, char **rest)
{
    const char *name = names->pdata[index];
    if (date_find_day(name, match)) {
        *rest = without_date(name, match);
        return 1;
    }
    if (index + 1 >= names->len || !g_ascii_isdigit(*name))
        return 0;
    /* As 1871/05-12 and 1871-05/12. */
    g_autofree char *two = g_strdup_printf("%s-%s", (char *)names->pdata[index + 1], name);
    if (pattern_matches("^\\d{4}[-_]\\d\\d[-_]\\d\\d$", two) && date_find_day(two, match))
        return 2;
    if (index + 2 >= names->len)
        return 0;
    g_autofree char *joined = g_strdup_printf("%s-%s-%s", (char *)names->pdata[index + 2],
                                              (char *)names->pdata[index + 1], name);
    return date_find_day(joined, match) && match->start == 0 ? 3 : 0;
}

static char *to_title(const char *name)
{
    g_autofree char *spaced = g_strdelimit(g_strdup(name), "_", ' ');
    return utf8_clean_line(spaced);
}

static char *find_title(const GPtrArray *names, guint from)
{
    for (guint i = from; i < names->len; i++) {
        DateMatch match;
        const char *name = names->pdata[i];
        g_autofree char *rest =
            date_find_day(name, &match) ? without_date(name, &match) : g_strdup(name);
        if (could_be_title(rest))
            return to_title(rest);
    }
    return g_strdup("Untitled");
}

gboolean naming_is_historic(Date date)
{
    return date.year < FIRST_DIGITAL_YEAR;
}

/* The day nearest to the work. Further out than its own name, a date may as well be that of the
 * delivery or of some event, so there it must be old, and stand alone or over nameless folders. */
static guint find_nearest_day(const GPtrArray *names, guint *index, DateMatch *match, char **rest)
{
    guint own = *index;
    gboolean has_title_within = FALSE;
    for (guint i = own; i < names->len; i++) {
        guint used = find_day(names, i, match, rest);
        gboolean stands_alone = *rest == NULL || **rest == '\0';
        gboolean is_of_work = naming_is_historic(match->date) ? stands_alone || !has_title_within
                                                              : used > 1 && !has_title_within;
        if (used > 0 && (i == own || is_of_work)) {
            *index = i;
            return used;
        }
        g_clear_pointer(rest, g_free);
        has_title_within |= could_be_title(names->pdata[i]);
    }
    return 0;
}

/* The number for an edition's folder below the dated one; or -1 if the first name is no such. */
static int read_edition(const GPtrArray *names)
{
    static const char *const words[] = {
        "^(?:morning|morgen|matin|am)(?:[-_ ]?(?:edition|ausgabe))?$",
        "^(?:evening|abend|soir|pm)(?:[-_ ]?(?:edition|ausgabe))?$", "^(?:suppl.*|beilage|extra)$"};
    g_autofree char *rest = NULL;
    if (names->len < 2 || find_day(names, 1, &(DateMatch){0}, &rest) == 0)
        return -1;
    const char *name = names->pdata[0];
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        if (pattern_matches(words[i], name))
            return (int)i + 1;
    }
    if (!pattern_matches("^(?:ed-?)?\\d\\d?$", name))
        return -1;
    return (int)g_ascii_strtoll(strpbrk(name, G_CSET_DIGITS), NULL, 10);
}

gboolean naming_read_path(const char *path, IssueName *name)
{
    g_autoptr(GPtrArray) names = or_file_name(telling_names(without_depositor(path)), path);
    int edition = read_edition(names);
    gboolean is_edition = edition >= 0;
    guint index = is_edition ? 1 : 0;
    DateMatch match = {0};
    g_autofree char *rest = NULL;
    guint used = find_nearest_day(names, &index, &match, &rest);
    if (is_edition)
        match.edition = edition;

    if (used > 0 && name->date.day == 0) {
        name->date = match.date;
        name->is_date_guessed = TRUE;
    }
    if (used > 0 && name->edition == 0 && memcmp(&name->date, &match.date, sizeof(Date)) == 0)
        name->edition = match.edition;
    if (name->title != NULL)
        return used > 0;

    name->is_title_guessed = TRUE;
    /* As in 1871-05-12/Courier. */
    for (guint i = index; i-- > 0 && name->title == NULL && !is_edition;)
        name->title = could_be_title(names->pdata[i]) ? to_title(names->pdata[i]) : NULL;
    if (name->title == NULL)
        name->title =
            rest != NULL && could_be_title(rest) ? to_title(rest) : find_title(names, index + used);
    return used > 0;
}

gboolean naming_read_page_path(const char *path, IssueName *name)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *uncompressed = file_name_uncompressed(path);
    g_autofree char *stem = file_stem(uncompressed);
    g_autofree char *issue = replace(stem, "[-_. ]*\\p{L}*[-_. ]?\\d{1,5}\\D*$", "");
    g_autofree char *issue_path = g_build_filename(folder, issue, NULL);
    return naming_read_path(issue_path, name) || naming_read_path(path, name);
}

gboolean naming_is_placeholder(const char *label)
{
    return utf8_is_empty(label) || strcasestr(label, "placeholder") != NULL ||
           pattern_matches("^\\W*(?:(?:physical|logical) structure)?\\W*$", label);
}

char *naming_clean_title(const char *label)
{
    if (naming_is_placeholder(label))
        return NULL;
    DateMatch match;
    if (!date_find_day(label, &match))
        return utf8_clean_line(label);

    /* A label with a date was put together by a program, perhaps with a number and a place. */
    g_autofree char *rest = without_date(label, &match);
    g_autofree char *bare =
        replace(rest, "(?:[\\s,.]+(?:\\(.*\\)|(?:no|nr|n°|nº)\\.? ?\\d+))+$", "");
    g_autofree char *trimmed = trim(bare);
    return could_be_title(trimmed) ? utf8_clean_line(trimmed) : NULL;
}

static char *issue_key(const Draft *draft, const IssueName *name)
{
    const Date date = name->date;
    GString *key = g_string_new(NULL);
    if (date.day > 0) {
        g_string_printf(key, "%04d%02d%02d", date.year, date.month, date.day);
        if (name->edition > 1)
            g_string_append_printf(key, "-%d", name->edition);
        return g_string_free(key, FALSE);
    }

    static const char *const parts[] = {"date", "volume", "number"};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        const char *value = fields_get(draft_fields(draft), parts[i]);
        g_string_append_printf(key, " %s", value != NULL ? value : "");
    }
    g_autofree char *source_name = naming_from_path(draft->item->source);
    if (fields_get(draft_fields(draft), "number") == NULL)
        g_string_append_printf(key, " %s", source_name);
    g_autofree char *text = g_string_free(key, FALSE);
    return id_from_text(text);
}

Record *naming_make_issue(Draft *draft, const IssueName *name)
{
    Fields *fields = draft_fields(draft);
    if (name->date.day > 0 && record_find_date(fields).day == 0) {
        g_autofree char *date = date_format(name->date);
        fields_remove(fields, "date");
        fields_add(fields, "date", date, NULL, NULL);
        draft->is_date_guessed = name->is_date_guessed;
    }
    if (name->edition > 1 && fields_find(fields, "edition") == NULL) {
        g_autofree char *edition = g_strdup_printf("%d", name->edition);
        fields_add(fields, "edition", edition, NULL, NULL);
    }
    draft->item->record->kind = KIND_ISSUE;
    draft->is_serial_guessed = name->is_title_guessed;
    draft->item->id_origin = ID_FROM_DATE;
    draft->id.prefix = id_from_text(name->title_key != NULL ? name->title_key : name->title);
    draft->id.key = issue_key(draft, name);

    Record *title = record_new(draft->id.prefix, KIND_TITLE);
    fields_add(title->described, "title", name->title, NULL, NULL);
    fields_add(title->described, "identifier", name->title_key, NULL, NULL);
    g_ptr_array_add(draft->item->ancestors, title);
    return title;
}

void naming_unmake_issue(Draft *draft)
{
    fields_remove(draft_fields(draft), "date");
    fields_remove(draft_fields(draft), "edition");
    g_ptr_array_set_size(draft->item->ancestors, 0);
    draft->item->record->kind = KIND_BOOK;
    draft->item->id_origin = ID_FROM_NAME;
    draft->is_serial_guessed = FALSE;
    draft->is_date_guessed = FALSE;
    naming_ensure_title(draft);
}

void naming_describe_title(Record *title, const Fields *issue)
{
    static const char *const shared[] = {"language", "provider", "data-provider", "publisher",
                                         NULL};
    g_autoptr(Fields) fields = fields_new();
    for (guint i = 0; i < issue->len; i++) {
        const Field *field = fields_at(issue, i);
        if (g_strv_contains(shared, field->name))
            fields_add_copy(fields, field);
        if (g_str_equal(field->name, "isPartOf") &&
            fields_contain(title->described, "title", field->value)) {
            fields_remove(title->described, "title");
            fields_add(fields, "title", field->value, field->language, NULL);
        }
    }
    fields_fill(title->described, fields);
}

gboolean naming_is_global(const char *identifier)
{
    return pattern_matches("^(?:https?://|urn:|oai:|ark:|doi:|hdl:|10\\.\\d{4,}/)\\S+$",
                           identifier);
}

gboolean naming_is_authority(const char *identifier)
{
    return pattern_matches(
        "^(?:https?://)?(?:www\\.|sws\\.)?(?:d-nb\\.info/gnd|viaf\\.org|orcid\\.org|isni\\.org|"
        "ror\\.org|idref\\.fr|geonames\\.org|vocab\\.getty\\.edu|"
        "id\\.loc\\.gov/(?:authorities|vocabulary)|creativecommons\\.org|rightsstatements\\.org)/|"
        "^\\(DE-588\\)",
        identifier);
}

/* Two institutions, or two tables of one, may each have a number 2 or a "p1". */
static gboolean is_local(const char *key)
{
    return strlen(key) < SHORTEST_DISTINCT_ID || strpbrk(key, G_CSET_a_2_z) == NULL;
}

DraftId naming_id_for(const char *identifier, const char *path)
{
    g_autofree char *bare = replace(identifier, "^(?:https?://(?:www\\.)?|oai:)", "");
    DraftId id = {NULL, id_from_text(bare)};
    if (!naming_is_global(identifier) && is_local(id.key)) {
        g_autofree char *name = naming_from_path(path);
        id.prefix = id_from_text(name);
    }
    return id;
}

/* A number says too little by itself, so the name above it goes in front. */
static DraftId id_from_names(const GPtrArray *names)
{
    DraftId id = {NULL, id_from_text(names->pdata[0])};
    if (names->len > 1 && pattern_matches("^[\\d-]+$", id.key) &&
        strlen(id.key) < SHORTEST_DISTINCT_ID)
        id.prefix = id_from_text(names->pdata[1]);
    return id;
}

static DraftId id_without_name(const Draft *draft)
{
    g_autofree char *folder = folder_name(draft->item->source);
    const char *title = fields_get(draft_fields(draft), "title");
    return (DraftId){NULL, id_from_text(title != NULL ? title : folder)};
}

void naming_identify(Draft *draft, const char *identifier)
{
    const char *source = draft->item->source;
    if (identifier != NULL && !naming_is_authority(identifier)) {
        draft->id = naming_id_for(identifier, source);
        draft->item->id_origin =
            draft->id.prefix != NULL ? ID_FROM_LOCAL_IDENTIFIER : ID_FROM_IDENTIFIER;
        if (naming_is_global(identifier))
            draft->item->identity = g_strdup(identifier);
        return;
    }
    g_autoptr(GPtrArray) all = or_file_name(own_names(source), source);
    g_autoptr(GPtrArray) names = work_names(source);
    if (names->len > 0 && !is_generic_file(source) && identifier == NULL) {
        draft->id = id_from_names(all);
        return;
    }
    draft->id = names->len > 0 ? id_from_names(names) : id_without_name(draft);
    draft->former_id = identifier != NULL ? naming_id_for(identifier, source) : id_from_names(all);
}

Draft *naming_make_failure(const char *source, GError *error)
{
    g_autofree char *valid = g_utf8_make_valid(source, -1);
    Draft *draft = draft_new(KIND_OBJECT, valid);
    naming_identify(draft, NULL);
    draft_fail(draft, error);
    return draft;
}

void naming_retire_id(Draft *draft)
{
    g_free(draft->former_id.prefix);
    g_free(draft->former_id.key);
    draft->former_id = draft->id;
    draft->id = (DraftId){0};
}

void naming_ensure_title(Draft *draft)
{
    if (fields_find(draft_fields(draft), "title") != NULL)
        return;
    g_autoptr(GPtrArray) names = work_names(draft->item->source);
    g_autofree char *folder = folder_name(draft->item->source);
    g_autofree char *title = to_title(names->len > 0 ? names->pdata[0] : folder);
    fields_add(draft_fields(draft), "title", title, NULL, NULL);
    draft->item->is_title_guessed = TRUE;
}
