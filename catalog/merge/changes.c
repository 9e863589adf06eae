#include "catalog/merge/changes.h"

/* In the words, {n} is the count, and {s} makes a plural. */
static const struct {
    const char *key;
    const char *words;
} kinds[CHANGE_COUNT] = {
    [CHANGE_RESTORED] = {"restored", "restored"},
    [CHANGE_DESCRIPTION] = {"description_replaced", "description replaced"},
    [CHANGE_VALUES_SET] = {"values_set", "values set"},
    [CHANGE_PARENT] = {"parent_changed", "parent changed"},
    [CHANGE_IMAGES_ADDED] = {"images_added", "image{s} added to {n} page{s}"},
    [CHANGE_IMAGES_REPLACED] = {"images_replaced", "image{s} replaced on {n} page{s}"},
    [CHANGE_IMAGES_REMOVED] = {"images_removed", "image{s} removed from {n} page{s}"},
    [CHANGE_TEXT_ADDED] = {"text_added", "text added to {n} page{s}"},
    [CHANGE_TEXT_REPLACED] = {"text_replaced", "text replaced on {n} page{s}"},
    [CHANGE_TEXT_REMOVED] = {"text_removed", "text removed from {n} page{s}"},
    [CHANGE_PAGES_ADDED] = {"pages_added", "{n} page{s} added"},
    [CHANGE_PAGES_RESTORED] = {"pages_restored", "{n} page{s} restored"},
    [CHANGE_PAGES_WITHDRAWN] = {"pages_withdrawn", "{n} page{s} withdrawn"},
    [CHANGE_PAGE_ORDER] = {"pages_reordered", "pages reordered"},
    [CHANGE_PAGE_LABELS] = {"pages_relabelled", "{n} page{s} relabelled"},
    [CHANGE_CONTENTS] = {"contents_replaced", "table of contents replaced"},
    [CHANGE_ARTICLES_ADDED] = {"articles_added", "{n} article{s} added"},
    [CHANGE_ARTICLES_CHANGED] = {"articles_changed", "{n} article{s} changed"},
    [CHANGE_ARTICLES_RESTORED] = {"articles_restored", "{n} article{s} restored"},
    [CHANGE_ARTICLES_WITHDRAWN] = {"articles_withdrawn", "{n} article{s} withdrawn"},
    [CHANGE_FILES] = {"files_updated", "stored files updated"},
    [CHANGE_CORRECTIONS_KEPT] = {"corrections_kept", "{n} correction{s} kept"},
    [CHANGE_CORRECTIONS_UNPLACED] = {"corrections_unplaced", "{n} correction{s} unplaced"},
};

gboolean changes_are_empty(const Changes *changes)
{
    for (Change change = 0; change < CHANGE_COUNT; change++) {
        if (changes->counts[change] > 0)
            return FALSE;
    }
    return TRUE;
}

char *changes_describe(const Changes *changes)
{
    GString *text = g_string_new(NULL);
    for (Change change = 0; change < CHANGE_COUNT; change++) {
        guint count = changes->counts[change];
        if (count == 0)
            continue;
        g_autofree char *number = g_strdup_printf("%u", count);
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", kinds[change].words);
        g_string_replace(text, "{n}", number, 0);
        g_string_replace(text, "{s}", count == 1 ? "" : "s", 0);
    }
    return g_string_free(text, FALSE);
}

json_t *changes_to_json(const Changes *changes)
{
    json_t *counts = json_object();
    for (Change change = 0; change < CHANGE_COUNT; change++) {
        if (changes->counts[change] > 0)
            json_object_set_new(counts, kinds[change].key, json_integer(changes->counts[change]));
    }
    return counts;
}
