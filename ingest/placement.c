#include "ingest/placement.h"

#include "base/id.h"
#include "catalog/records/records.h"
#include "catalog/records/vocabulary.h"
#include "ingest/plan/naming.h"

static char *join_id(const DraftId *id, const char *given_prefix)
{
    const char *prefix = given_prefix != NULL ? given_prefix : id->prefix;
    return prefix != NULL ? id_join(prefix, id->key) : g_strdup(id->key);
}

static void set_text(char **field, const char *text)
{
    g_autofree char *old = *field;
    *field = g_strdup(text);
}

/* The title that an issue implies, if it has one. */
static Record *implied_title(const Item *item)
{
    Record *last =
        item->ancestors->len > 0 ? item->ancestors->pdata[item->ancestors->len - 1] : NULL;
    return last != NULL && last->kind == KIND_TITLE ? last : NULL;
}

static void assign_ids(Draft *draft, const ImportOptions *options, const Record *parent,
                       gboolean is_alone)
{
    Item *item = draft->item;
    Record *title = implied_title(item);
    const char *prefix = is_alone ? NULL : options->id;
    if (title != NULL && parent != NULL && parent->kind == KIND_TITLE) {
        if (prefix == NULL && g_strcmp0(draft->id.prefix, title->id) == 0)
            set_text(&draft->id.prefix, parent->id);
        g_ptr_array_remove(item->ancestors, title);
    } else if (title != NULL && prefix != NULL) {
        set_text(&title->id, prefix);
    }

    item->is_id_given = options->id != NULL && is_alone && !options->is_id_a_name;
    item->is_prefix_given = prefix != NULL;
    if (options->is_id_a_name)
        item->id_origin = ID_FROM_NAME;
    item->record->id =
        is_alone && options->id != NULL ? g_strdup(options->id) : join_id(&draft->id, prefix);
    if (draft->parent.key != NULL)
        item->record->parent_id = join_id(&draft->parent, prefix);
    for (guint i = 0; i < item->parts->len; i++) {
        Record *part = item->parts->pdata[i];
        g_autofree char *own = part->id;
        part->id = id_join(item->record->id, own);
        part->parent_id = g_strdup(item->record->id);
    }
}

static void link_ancestors(Item *item, const ImportOptions *options, const Record *parent)
{
    if (item->record->parent_id != NULL)
        return;
    if (options->parent != NULL && parent == NULL)
        g_ptr_array_insert(item->ancestors, 0, record_new(options->parent, KIND_COLLECTION));

    const char *above = parent != NULL ? parent->id : NULL;
    for (guint i = 0; i < item->ancestors->len; i++) {
        Record *ancestor = item->ancestors->pdata[i];
        ancestor->parent_id = g_strdup(above);
        above = ancestor->id;
    }
    item->record->parent_id = g_strdup(above);
}

/* A title needs rights and providers of its own, and can get them only from its issues. */
static void apply_overrides(Item *item, const Fields *overrides)
{
    fields_fill(item->record->overrides, overrides);
    for (guint i = 0; i < overrides->len; i++) {
        const Field *field = fields_at(overrides, i);
        const Term *term = vocabulary_find(field->name);
        if ((term == NULL || !term->is_inherited) && !g_str_equal(field->name, FIELD_ACCESS))
            continue;
        for (guint j = 0; j < item->ancestors->len; j++)
            fields_add_copy(((Record *)item->ancestors->pdata[j])->overrides, field);
        /* What an article says of itself would hide what it inherits. */
        for (guint j = 0; j < item->parts->len; j++) {
            Record *part = item->parts->pdata[j];
            if (fields_find(part->described, field->name) != NULL)
                fields_add_copy(part->overrides, field);
        }
    }
}

/* A record that this very file made under a poorer id keeps it, and so its addresses. */
static void keep_former_id(Catalog *catalog, Draft *draft, const char *prefix)
{
    if (catalog == NULL || draft->former_id.key == NULL)
        return;
    g_autofree char *id = join_id(&draft->former_id, prefix);
    g_autofree char *source = records_find_source(catalog, id);
    if (g_strcmp0(source, draft->item->source) != 0)
        return;
    set_text(&draft->id.prefix, draft->former_id.prefix);
    set_text(&draft->id.key, draft->former_id.key);
    if (draft->item->record->kind == KIND_ISSUE)
        naming_unmake_issue(draft);
}

gboolean placement_has_issue(const Placement *placement, const char *id)
{
    Catalog *catalog = placement->catalog;
    g_autoptr(Record) stored = catalog != NULL ? records_load_as_stored(catalog, id) : NULL;
    return stored != NULL && stored->kind == KIND_ISSUE;
}

/* A description without its pages makes no issue, but may be the mended one of a stored issue. */
static void join_stored_issue(const Placement *placement, Draft *draft, gboolean is_alone)
{
    g_auto(IssueName) name = {0};
    if (placement->catalog == NULL || draft->folder == NULL ||
        !naming_read_path(draft->folder, &name))
        return;
    g_autoptr(Draft) trial = draft_new(KIND_OBJECT, draft->item->source);
    naming_make_issue(trial, &name);
    assign_ids(trial, placement->options, placement->parent, is_alone);
    if (!placement_has_issue(placement, trial->item->record->id))
        return;
    g_autofree char *own_id = join_id(&draft->id, NULL);
    g_autoptr(Record) own = records_load_as_stored(placement->catalog, own_id);
    if (own != NULL)
        return;
    g_clear_pointer(&draft->id.prefix, g_free);
    g_clear_pointer(&draft->id.key, g_free);
    naming_describe_title(naming_make_issue(draft, &name), draft_fields(draft));
}

void placement_apply(const Placement *placement, Draft *draft, gboolean is_alone)
{
    const ImportOptions *options = placement->options;
    keep_former_id(placement->catalog, draft, is_alone ? NULL : options->id);
    join_stored_issue(placement, draft, is_alone);
    assign_ids(draft, options, placement->parent, is_alone);
    link_ancestors(draft->item, options, placement->parent);
    apply_overrides(draft->item, options->overrides);
    draft->item->is_parent_given = options->parent != NULL;
    draft->item->is_strict = options->is_strict;
    draft->item->replaces = options->replaces;
}
