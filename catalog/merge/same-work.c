#include "catalog/merge/same-work.h"

#include "annotations/resemblance.h"
#include "base/error.h"
#include "catalog/store/image-key.h"

/* A mended title is about as like the old one as this, or has the old one in it. */
#define LEAST_TITLE_RESEMBLANCE 0.75
#define SHORTEST_DISTINCT_IDENTIFIER 8
#define SHORTEST_CONTAINED_TITLE 4

/* A work's source is its description if it has one, and otherwise its folder. */
static gboolean comes_from(const Item *item, const StoredWork *stored, const char *source)
{
    g_autofree char *folder = g_path_get_dirname(item->source);
    g_autofree char *stored_folder = g_path_get_dirname(source);
    return g_str_equal(item->source, source) ||
           (item->is_described && g_str_equal(folder, source)) ||
           (stored->is_described && g_str_equal(item->source, stored_folder));
}

gboolean same_work_is_same_place(const Item *item, const StoredWork *stored)
{
    if (stored->record == NULL)
        return FALSE;
    for (guint i = 0; i < stored->former_sources->len; i++) {
        if (comes_from(item, stored, stored->former_sources->pdata[i]))
            return TRUE;
    }
    return comes_from(item, stored, stored->source);
}

/* How the delivered pages compare with the stored ones. A page that only brings what its stored one
 * lacks is none of these. */
typedef struct {
    guint shared;      /* By image or text. */
    guint unrelated;   /* They would replace a page, or be added, with nothing in common. */
    guint conflicting; /* Those of them whose text shows that they are other pages. */
    guint same_images;
} PageEvidence;

static void weigh_page(const Merge *merge, const DeliveredPage *delivered, PageEvidence *evidence)
{
    const StoredPage *stored = delivered->stored;
    gboolean has_text = delivered_page_has_text(delivered);
    if (stored == NULL) {
        evidence->unrelated += merge->stored->live_count > 0;
        evidence->conflicting += has_text && merge->stored->has_text;
        return;
    }
    const char *image = delivered->page->image;
    gboolean has_same_image = image_key_is_same_source(image, stored->page->image);
    gboolean has_other_image = image != NULL && stored->page->image != NULL && !has_same_image;
    evidence->same_images += has_same_image;
    /* Issues of one title have phrases in common, such as their heads. */
    gboolean is_doubtful =
        delivered->is_faint_match && has_other_image && merge->item->id_origin == ID_FROM_DATE;
    /* A caption's word is little, but an undescribed work in its old place has nothing better. */
    gboolean is_borne_out =
        delivered->is_faint_match && merge->is_same_place && !merge->item->is_described;
    if (delivered->reads_differently || is_doubtful) {
        evidence->unrelated++;
        evidence->conflicting++;
    } else if (delivered->basis == MATCH_CONTENT || is_borne_out) {
        evidence->shared++;
    } else if (has_other_image) {
        evidence->unrelated++;
    } else {
        evidence->shared += has_text && stored->text_digest != NULL;
    }
}

/* Blank leaves and colour charts recur from work to work, so one shared page proves little. */
static gboolean shares_pages(const Merge *merge, PageEvidence pages)
{
    return pages.shared > pages.conflicting &&
           2 * pages.shared >= MIN(merge->stored->live_count, merge->page_count);
}

static gboolean is_contradicted(const Merge *merge, PageEvidence pages)
{
    return pages.conflicting > pages.shared && 2 * pages.conflicting > merge->stored->live_count;
}

typedef enum {
    TITLES_DIFFER,
    TITLES_ALIKE,
    TITLES_SAME,
} TitleEvidence;

static TitleEvidence compare_title(const char *a, const char *b)
{
    g_autoptr(GArray) first = resemblance_letters(a);
    g_autoptr(GArray) second = resemblance_letters(b);
    const GArray *shorter = first->len < second->len ? first : second;
    const GArray *longer = shorter == first ? second : first;
    double resemblance = resemblance_of_letters(first, second);
    if (resemblance == 1)
        return TITLES_SAME;
    gboolean is_contained = shorter->len >= SHORTEST_CONTAINED_TITLE &&
                            memmem(longer->data, longer->len * sizeof(gunichar), shorter->data,
                                   shorter->len * sizeof(gunichar)) != NULL;
    return is_contained || resemblance >= LEAST_TITLE_RESEMBLANCE ? TITLES_ALIKE : TITLES_DIFFER;
}

static gboolean is_title(const Field *field)
{
    return g_str_equal(field->name, "title") || g_str_equal(field->name, "alternative");
}

static TitleEvidence compare_titles(const Fields *delivered, const Fields *stored)
{
    TitleEvidence best = TITLES_DIFFER;
    for (guint i = 0; i < delivered->len; i++) {
        for (guint j = 0; is_title(fields_at(delivered, i)) && j < stored->len; j++) {
            const Field *field = fields_at(stored, j);
            TitleEvidence each = is_title(field)
                                     ? compare_title(fields_at(delivered, i)->value, field->value)
                                     : TITLES_DIFFER;
            best = MAX(best, each);
        }
    }
    return best;
}

/* How the two descriptions compare. */
typedef struct {
    TitleEvidence titles;
    gboolean shares_identifier;
    gboolean shares_distinct_identifier;
    gboolean shares_other_value;
    gboolean has_other_identifiers; /* Each has some, and none is shared. */
} FieldEvidence;

static FieldEvidence weigh_fields(const Item *item, const Record *stored)
{
    const Fields *delivered = item->record->described;
    FieldEvidence evidence = {.shares_identifier = item->id_origin == ID_FROM_LOCAL_IDENTIFIER,
                              .shares_distinct_identifier = item->id_origin == ID_FROM_IDENTIFIER};
    if (!item->is_title_guessed) {
        TitleEvidence by_source = compare_titles(delivered, stored->described);
        TitleEvidence by_operator = compare_titles(delivered, stored->overrides);
        evidence.titles = MAX(by_source, by_operator);
    }
    for (guint i = 0; item->is_described && i < delivered->len; i++) {
        const Field *field = fields_at(delivered, i);
        if (field_is_hidden(field) || is_title(field) ||
            !fields_contain(stored->described, field->name, field->value))
            continue;
        gboolean is_identifier = g_str_equal(field->name, "identifier");
        evidence.shares_identifier |= is_identifier;
        evidence.shares_distinct_identifier |=
            is_identifier && strlen(field->value) >= SHORTEST_DISTINCT_IDENTIFIER;
        evidence.shares_other_value |= !is_identifier;
    }
    evidence.has_other_identifiers = !evidence.shares_identifier &&
                                     fields_find(delivered, "identifier") != NULL &&
                                     fields_find(stored->described, "identifier") != NULL;
    return evidence;
}

static gboolean brings_images(const Merge *merge)
{
    for (guint i = 0; i < merge->page_count; i++) {
        if (merge->pages[i].page->image != NULL)
            return TRUE;
    }
    return FALSE;
}

/* A later edition of a day keeps most of the earlier one's pages, but is scanned on its own. */
static gboolean may_be_other_edition(const Merge *merge, PageEvidence pages)
{
    return merge->item->id_origin == ID_FROM_DATE && !merge->is_same_place &&
           pages.conflicting > 0 && pages.same_images == 0 && brings_images(merge);
}

/* Its title and day are what made its id, so they say nothing more. */
static gboolean is_same_issue(const Merge *merge, PageEvidence pages, FieldEvidence fields)
{
    if (fields.has_other_identifiers || pages.conflicting > 0)
        return FALSE;
    return pages.unrelated == 0 || fields.shares_distinct_identifier ||
           (merge->is_same_place && merge->item->is_described);
}

static gboolean is_same_by_description(const Merge *merge, PageEvidence pages, FieldEvidence fields)
{
    gboolean is_named = fields.shares_identifier || fields.shares_distinct_identifier;
    if (fields.titles == TITLES_SAME && (merge->is_same_place || is_named))
        return TRUE;
    if (is_contradicted(merge, pages))
        return FALSE;
    if (fields.titles == TITLES_SAME || fields.shares_distinct_identifier)
        return TRUE;

    /* What follows is too weak to let a page be replaced. */
    const Fields *delivered = merge->item->record->described;
    gboolean are_untitled = merge->item->is_described && fields_find(delivered, "title") == NULL;
    return pages.unrelated == 0 &&
           (fields.titles == TITLES_ALIKE || (are_untitled && fields.shares_other_value) ||
            (fields.shares_identifier && (merge->is_same_place || fields.shares_other_value)));
}

static gboolean is_same_work(const Merge *merge, PageEvidence pages)
{
    const Item *item = merge->item;
    const StoredWork *stored = merge->stored;
    FieldEvidence fields = weigh_fields(item, stored->record);
    if (stored->is_implied)
        return item->record->kind == stored->record->kind ||
               (merge->page_count == 0 && fields.titles != TITLES_DIFFER);
    if (shares_pages(merge, pages) && !may_be_other_edition(merge, pages))
        return TRUE;
    if (item->identity != NULL && stored->identity != NULL &&
        !g_str_equal(item->identity, stored->identity))
        return FALSE;
    if (item->id_origin == ID_FROM_DATE && stored->record->kind == KIND_ISSUE)
        return is_same_issue(merge, pages, fields);
    return is_same_by_description(merge, pages, fields);
}

/* The first OCR of scans, say, or their first description: there is nothing to compare it with. */
static gboolean only_fills_gaps(const Merge *merge, PageEvidence pages)
{
    const Item *item = merge->item;
    const StoredWork *stored = merge->stored;
    gboolean replaces_description = item->is_described && stored->is_described;
    gboolean withdraws =
        merge->is_complete && g_hash_table_size(merge->matched) < stored->live_count;
    /* Its members have the pictures, and each has its own access level. */
    gboolean is_container =
        stored->record->kind == KIND_COLLECTION || stored->record->kind == KIND_TITLE;
    if (is_container && merge->page_count > 0)
        return FALSE;
    return pages.unrelated == 0 && !replaces_description && !withdraws && !stored->is_implied &&
           *stored->source != '\0';
}

static gboolean refuse(const char *id, const char *other_source, gboolean is_withdrawn,
                       GError **error)
{
    return error_set(
        error, RECTO_ERROR_INVALID,
        "the id \"%s\" belongs to %s%s%s, and too little shows that this is the same; "
        "give this one an id of its own with --id. If it is the same work, give --id %s to merge "
        "the two, or --replace to put this in the other's place",
        id, is_withdrawn ? "a different work that is removed but not purged" : "a different work",
        *other_source != '\0' ? ", from " : "", other_source, id);
}

gboolean same_work_check(Merge *merge, GError **error)
{
    Item *item = merge->item;
    const StoredWork *stored = merge->stored;
    if (stored->record == NULL || item->replaces)
        return TRUE;
    PageEvidence pages = {0};
    for (guint i = 0; i < merge->page_count; i++)
        weigh_page(merge, &merge->pages[i], &pages);
    if (is_same_work(merge, pages)) {
        merge->is_known_only_by_name = item->id_origin == ID_FROM_DATE && !item->is_described &&
                                       !item->is_id_given && pages.shared == 0;
        return TRUE;
    }

    /* The start of an id does not say which issue this is, so other words are still refused. */
    gboolean is_vouched_for =
        item->is_id_given ||
        (item->is_prefix_given && !(is_contradicted(merge, pages) && brings_images(merge)));
    if (is_vouched_for) {
        /* With a description and pages of its own, it is a whole other work. */
        merge->is_complete |= item->is_described && is_contradicted(merge, pages);
        item_warn(item,
                  "too little shows that this is the stored work; merged with it, as --id says");
    } else if (only_fills_gaps(merge, pages)) {
        merge->is_known_only_by_name = TRUE;
    } else {
        return refuse(item->record->id, stored->source,
                      withdrawal_can_be_undone(stored->withdrawal), error);
    }
    return TRUE;
}

gboolean same_work_check_ancestor(Db *db, const Record *ancestor, GError **error)
{
    g_autoptr(Rows) rows = db_query(db,
                                    "SELECT source FROM records WHERE id = ?1 AND withdrawn <> ?2 "
                                    "AND kind NOT IN ('title', 'collection')",
                                    db_text(ancestor->id), db_integer(WITHDRAWAL_PURGED));
    if (!rows_next(rows) || ancestor->kind != KIND_TITLE)
        return TRUE;
    return error_set(error, RECTO_ERROR_INVALID,
                     "its title's id \"%s\" belongs to a different work, from %s; import that one "
                     "with --id, or rename this one's folder",
                     ancestor->id, rows_text(rows, 0));
}

gboolean same_work_check_part(Db *db, const Item *item, const Record *part, GError **error)
{
    g_autoptr(Rows) rows =
        db_query(db,
                 "SELECT source FROM records WHERE id = ?1 AND withdrawn <> ?3 "
                 "AND (parent <> ?2 OR source <> '')",
                 db_text(part->id), db_text(item->record->id), db_integer(WITHDRAWAL_PURGED));
    if (!rows_next(rows))
        return TRUE;
    return error_set(error, RECTO_ERROR_INVALID,
                     "its article's id \"%s\" belongs to a different work%s%s; give this one an id "
                     "of its own with --id",
                     part->id, *rows_text(rows, 0) != '\0' ? ", from " : "", rows_text(rows, 0));
}
