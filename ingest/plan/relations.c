#include "ingest/plan/relations.h"

#include "base/error.h"
#include "base/file.h"
#include "base/id.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "ingest/plan/naming.h"

#define ISSUE_TYPE "\\bissue\\b"

typedef struct Node Node;
struct Node {
    Draft *draft; /* NULL once it has been handed on. */
    char *where;
    char *parent_row; /* Qualified by the table's path, as the rows' own identifiers are. */
    gboolean is_row;
    gboolean is_archival;
    gboolean is_stored_issue;
    Node *parent, *previous;
    GPtrArray *children;
};

struct Relations {
    DraftSink sink;
    GPtrArray *nodes;
    GHashTable *by_name;
    GHashTable *wanted; /* What held records name as their parts. */
};

static void free_node(gpointer data)
{
    Node *node = data;
    g_clear_pointer(&node->draft, draft_free);
    g_free(node->where);
    g_free(node->parent_row);
    g_ptr_array_unref(node->children);
    g_free(node);
}

Relations *relations_new(const DraftSink *sink)
{
    Relations *relations = g_new0(Relations, 1);
    relations->sink = *sink;
    relations->nodes = g_ptr_array_new_with_free_func(free_node);
    relations->by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    relations->wanted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return relations;
}

void relations_free(Relations *relations)
{
    g_ptr_array_unref(relations->nodes);
    g_hash_table_unref(relations->by_name);
    g_hash_table_unref(relations->wanted);
    g_free(relations);
}

gboolean relations_concern(const Relations *relations, const Entry *entry)
{
    static const char *const links[] = {"hasPart", "isPartOf", "isNextInSequence", NULL};
    for (guint i = 0; i < entry->fields->len; i++) {
        const Field *field = fields_at(entry->fields, i);
        if (g_strv_contains(links, field->name) ||
            (g_str_equal(field->name, "identifier") &&
             g_hash_table_contains(relations->wanted, field->value)))
            return TRUE;
    }
    return entry->parent != NULL;
}

static void add_name(Relations *relations, char *name, Node *node)
{
    if (!g_hash_table_contains(relations->by_name, name))
        g_hash_table_insert(relations->by_name, name, node);
    else
        g_free(name);
}

void relations_defer(Relations *relations, Draft *draft, const Entry *entry)
{
    /* Its relatives will name it by its id, which therefore must not change. */
    g_clear_pointer(&draft->former_id.key, g_free);
    Node *node = g_new0(Node, 1);
    node->draft = draft;
    node->where = g_strdup(entry->where);
    node->parent_row =
        entry->parent != NULL ? g_strconcat(entry->path, "\n", entry->parent, NULL) : NULL;
    node->is_row = entry->is_row;
    node->is_archival = entry->is_archival;
    node->children = g_ptr_array_new();
    g_ptr_array_add(relations->nodes, node);

    /* A unit's references, such as "1", mean nothing outside its finding aid. */
    if (entry->is_archival) {
        add_name(relations, g_strconcat(entry->path, "\n", entry->identifier, NULL), node);
        return;
    }
    if (entry->is_alone)
        add_name(relations, g_strdup(file_name(entry->path)), node);
    for (guint i = 0; i < entry->fields->len; i++) {
        const Field *field = fields_at(entry->fields, i);
        if (g_str_equal(field->name, "hasPart"))
            g_hash_table_add(relations->wanted, g_strdup(field->value));
        if (!g_str_equal(field->name, "identifier"))
            continue;
        add_name(relations, g_strdup(field->value), node);
        add_name(relations, g_strconcat(entry->path, "\n", field->value, NULL), node);
    }
}

static void adopt(Node *parent, Node *child)
{
    int depth = 0;
    for (const Node *above = parent; above != NULL; above = above->parent, depth++) {
        if (above == child)
            return;
    }
    if (depth > LIMIT_FOLDER_DEPTH && child->draft->error == NULL)
        error_set(&child->draft->error, RECTO_ERROR_INVALID,
                  "%s: deeper than the limit of %d records within records; give it a parent "
                  "nearer the top",
                  child->where, LIMIT_FOLDER_DEPTH);
    if (depth <= LIMIT_FOLDER_DEPTH && child->parent == NULL) {
        child->parent = parent;
        g_ptr_array_add(parent->children, child);
    }
}

/* Links that lead to another record are used up: the catalogue says the same in its own terms. */
static void follow_links(Relations *relations, Node *node, const char *name)
{
    Fields *fields = draft_fields(node->draft);
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        Node *other = g_str_equal(field->name, name)
                          ? g_hash_table_lookup(relations->by_name,
                                                field->uri != NULL ? field->uri : field->value)
                          : NULL;
        if (other == NULL || other == node)
            continue;
        if (g_str_equal(name, "hasPart"))
            adopt(node, other);
        else if (g_str_equal(name, "isPartOf"))
            adopt(other, node);
        else
            node->previous = other;
        g_ptr_array_remove_index(fields, i--);
    }
}

static void follow_parent_row(Relations *relations, Node *node)
{
    const char *named = strrchr(node->parent_row, '\n') + 1;
    Node *parent = g_hash_table_lookup(relations->by_name, node->parent_row);
    if (parent == NULL)
        parent = g_hash_table_lookup(relations->by_name, named);
    if (parent != NULL)
        adopt(parent, node);
    if (node->parent == NULL && node->draft->error == NULL)
        error_set(&node->draft->error, RECTO_ERROR_INVALID,
                  "%s: its parent \"%s\" %s; mend the parent column", node->where, named,
                  parent == NULL ? "is the id of no row" : "is a part of this row itself");
}

/* Each after the one that it says it follows; otherwise as they came. */
static GPtrArray *order_children(const Node *parent)
{
    GPtrArray *ordered = g_ptr_array_new();
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < parent->children->len; i++) {
        guint at = ordered->len;
        for (Node *node = parent->children->pdata[i];
             node != NULL && node->parent == parent && g_hash_table_add(placed, node);
             node = node->previous)
            g_ptr_array_insert(ordered, (int)at, node);
    }
    return ordered;
}

static gboolean has_type(const Fields *fields, const char *pattern)
{
    for (guint i = 0; i < fields->len; i++) {
        if (g_str_equal(fields_at(fields, i)->name, "type") &&
            pattern_matches(pattern, fields_at(fields, i)->value))
            return TRUE;
    }
    return FALSE;
}

static gboolean is_typed(const Node *node, const char *pattern)
{
    return has_type(draft_fields(node->draft), pattern);
}

gboolean relations_foresee_issue(const Relations *relations, const Entry *entry)
{
    return !entry->is_archival && has_type(entry->fields, ISSUE_TYPE) &&
           relations_concern(relations, entry);
}

/* An issue is what has articles: parts that are texts with no parts of their own. */
static gboolean is_issue(const Node *node)
{
    if (node->is_archival)
        return FALSE;
    gboolean has_article = FALSE;
    for (guint i = 0; i < node->children->len; i++) {
        const Node *child = node->children->pdata[i];
        if (child->children->len > 0)
            return FALSE;
        has_article |= is_typed(child, "article") ||
                       (!child->is_row && child->draft->item->record->kind == KIND_BOOK);
    }
    return node->is_stored_issue || is_typed(node, ISSUE_TYPE) ||
           (has_article && !is_typed(node, "book|monograph|collection"));
}

static char *whole_id(const DraftId *id)
{
    return id->prefix != NULL ? id_join(id->prefix, id->key) : g_strdup(id->key);
}

static void make_issue(Node *node)
{
    Draft *draft = node->draft;
    Fields *fields = draft_fields(draft);
    const Field *named = fields_find(fields, "isPartOf");
    g_auto(IssueName) name = {.date = record_find_date(fields),
                              .edition = (int)ocr_number(fields_get(fields, "edition"))};
    if (named != NULL && !naming_is_global(named->value))
        name.title = g_strdup(named->value);
    g_autofree char *folder = g_path_get_dirname(draft->item->source);
    naming_read_path(folder, &name);

    g_autofree char *own_prefix = draft->id.prefix;
    g_autofree char *own_key = draft->id.key;
    Record *title = naming_make_issue(draft, &name);
    if (name.date.day == 0 && fields_find(fields, "number") == NULL) {
        g_free(draft->id.key);
        draft->id.key = g_steal_pointer(&own_key);
    }
    naming_describe_title(title, fields);

    /* The delivery has a record for the title itself. */
    if (node->parent != NULL) {
        g_ptr_array_set_size(draft->item->ancestors, 0);
        g_free(draft->id.prefix);
        draft->id.prefix = whole_id(&node->parent->draft->id);
    }
}

/* Descriptions that come without their articles' files do not show that they are of an issue. */
static gboolean find_stored_issue(const Relations *relations, const Node *node)
{
    const Draft *draft = node->draft;
    if (node->children->len == 0 || node->is_row || node->is_archival || draft->error != NULL ||
        is_issue(node))
        return FALSE;
    g_autoptr(Draft) trial = draft_new(KIND_OBJECT, draft->item->source);
    fields_fill(draft_fields(trial), draft_fields(draft));
    trial->id = (DraftId){g_strdup(draft->id.prefix), g_strdup(draft->id.key)};
    make_issue(&(Node){.draft = trial, .parent = node->parent});
    g_autofree char *id = whole_id(&trial->id);
    return relations->sink.has_issue(id, relations->sink.data);
}

static void make_article(Node *node)
{
    Draft *draft = node->draft;
    const DraftId *issue = &node->parent->draft->id;
    const char *shortest = NULL;
    for (guint i = 0; i < draft_fields(draft)->len; i++) {
        const Field *field = fields_at(draft_fields(draft), i);
        if (g_str_equal(field->name, "identifier") &&
            (shortest == NULL || strlen(field->value) < strlen(shortest)))
            shortest = field->value;
    }
    g_autofree char *own_prefix = draft->id.prefix;
    g_autofree char *own_key = draft->id.key;
    draft->id = (DraftId){g_strdup(issue->prefix),
                          id_join(issue->key, shortest != NULL ? shortest : own_key)};
    draft->item->record->kind = KIND_ARTICLE;
    draft->item->record->is_part = TRUE;
}

static gboolean is_collection(const Node *node)
{
    if (node->children->len == 0)
        return FALSE;
    return node->is_archival ? node->draft->page_plans->len == 0 : is_typed(node, "^collection$");
}

static void decide_kind(Node *node)
{
    Record *record = node->draft->item->record;
    gboolean has_issues = FALSE;
    for (guint i = 0; i < node->children->len; i++)
        has_issues |= is_issue(node->children->pdata[i]);

    if (node->parent != NULL && node->parent->draft->item->record->kind == KIND_ISSUE)
        make_article(node);
    else if (has_issues)
        record->kind = KIND_TITLE;
    else if (is_collection(node))
        record->kind = KIND_COLLECTION;
    else if (node->draft->error == NULL && is_issue(node))
        make_issue(node);
}

/* An issue's manifest has told where the article lies, which the article's own record has not. */
static gboolean join_known_article(const Node *node)
{
    const char *title = fields_get(draft_fields(node->draft), "title");
    const GPtrArray *parts = node->parent != NULL ? node->parent->draft->item->parts : NULL;
    for (guint i = 0; parts != NULL && title != NULL && i < parts->len; i++) {
        Fields *described = ((Record *)parts->pdata[i])->described;
        if (fields_contain(described, "title", title) && !fields_find(described, "identifier")) {
            fields_fill(described, draft_fields(node->draft));
            return TRUE;
        }
    }
    return FALSE;
}

static void resolve(Node *node, GPtrArray *in_order)
{
    if (node->children->len == 0 && join_known_article(node))
        return;
    decide_kind(node);
    /* The picture that such a record links to is one of its members'. */
    Kind kind = node->draft->item->record->kind;
    if ((kind == KIND_TITLE || kind == KIND_COLLECTION) && draft_has_urls(node->draft))
        g_ptr_array_set_size(node->draft->page_plans, 0);
    if (node->parent != NULL) {
        const DraftId *parent = &node->parent->draft->id;
        node->draft->parent = (DraftId){g_strdup(parent->prefix), g_strdup(parent->key)};
    }
    g_ptr_array_add(in_order, node);
    g_autoptr(GPtrArray) children = order_children(node);
    for (guint i = 0; i < children->len; i++) {
        Node *child = children->pdata[i];
        child->draft->item->record->position = i + 1;
        resolve(child, in_order);
    }
}

void relations_release(Relations *relations)
{
    static const char *const links[] = {"hasPart", "isPartOf", "isNextInSequence"};
    GPtrArray *nodes = relations->nodes;
    for (gsize i = 0; i < G_N_ELEMENTS(links); i++) {
        for (guint j = 0; j < nodes->len; j++)
            follow_links(relations, nodes->pdata[j], links[i]);
    }
    for (guint i = 0; i < nodes->len; i++) {
        if (((Node *)nodes->pdata[i])->parent_row != NULL)
            follow_parent_row(relations, nodes->pdata[i]);
    }
    for (guint i = 0; i < nodes->len; i++)
        ((Node *)nodes->pdata[i])->is_stored_issue = find_stored_issue(relations, nodes->pdata[i]);

    g_autoptr(GPtrArray) in_order = g_ptr_array_new();
    for (guint i = 0; i < nodes->len; i++) {
        if (((Node *)nodes->pdata[i])->parent == NULL)
            resolve(nodes->pdata[i], in_order);
    }
    for (guint i = 0; i < in_order->len; i++)
        relations->sink.take(g_steal_pointer(&((Node *)in_order->pdata[i])->draft),
                             relations->sink.data);
    g_hash_table_remove_all(relations->by_name);
    g_hash_table_remove_all(relations->wanted);
    g_ptr_array_set_size(nodes, 0);
}
