#include "ingest/doubt/guesses.h"

#include "catalog/records/records.h"

static gboolean is_new(Catalog *catalog, const Record *record)
{
    g_autoptr(Record) stored = catalog != NULL ? records_load_as_stored(catalog, record->id) : NULL;
    return stored == NULL;
}

/* The warning is the same for all its issues, and so is shown once. */
static void warn_of_serial(Catalog *catalog, Draft *draft, GHashTable *new_titles)
{
    const GPtrArray *ancestors = draft->item->ancestors;
    const Record *title = ancestors->len > 0 ? ancestors->pdata[ancestors->len - 1] : NULL;
    if (title == NULL || title->kind != KIND_TITLE)
        return;
    if (!g_hash_table_contains(new_titles, title->id) && !is_new(catalog, title))
        return;
    g_hash_table_add(new_titles, g_strdup(title->id));
    draft_warn(draft,
               "%s: the title \"%s\"%s guessed from the names of files and folders; if that is "
               "wrong, rename them, or run `recto set %s title=...`",
               title->id, fields_get(title->described, "title"),
               draft->is_date_guessed ? " and the dates of its issues are" : " is", title->id);
}

void guesses_warn(Catalog *catalog, Draft *draft, GHashTable *new_titles)
{
    const Item *item = draft->item;
    const Record *record = item->record;
    if (draft->error != NULL)
        return;
    if (draft->is_serial_guessed)
        warn_of_serial(catalog, draft, new_titles);
    else if (draft->is_date_guessed && fields_find(record->overrides, "date") == NULL &&
             is_new(catalog, record))
        draft_warn(draft,
                   "%s: gives no date, so %s is guessed from its path; if that is wrong, add the "
                   "date, or import it with --set date=...",
                   item->source, fields_get(record->described, "date"));
    if (item->is_title_guessed && fields_find(record->overrides, "title") == NULL &&
        is_new(catalog, record))
        draft_warn(draft,
                   "%s: nothing gives its title, so \"%s\" is guessed from its name; add a "
                   "description, or import it with --set title=...",
                   item->source, fields_get(record->described, "title"));
}
