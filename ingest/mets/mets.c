#include "ingest/mets/mets.h"

#include "base/log.h"
#include "base/xml/xml.h"
#include "ingest/mets/mets-contents.h"
#include "ingest/mets/mets-document.h"
#include "ingest/mets/mets-pages.h"
#include "ingest/mets/mets-work.h"
#include "ingest/plan/naming.h"

#define METS_MEDIA_TYPE "application/mets+xml"

static void index_ids(xmlNode *node, GHashTable *by_id)
{
    const char *id = xml_attribute(node, "ID");
    if (id != NULL && !g_hash_table_contains(by_id, id))
        g_hash_table_insert(by_id, (char *)id, node);
    if (xml_is(node, "xmlData"))
        return;
    xml_for_each (child, node, NULL)
        index_ids(child, by_id);
}

static void find_maps(Mets *mets)
{
    xmlNode *untyped = NULL;
    xml_for_each (map, mets->root, "structMap") {
        xmlNode *top = xml_child(map, "div");
        if (xml_attribute_is(map, "TYPE", "logical") && mets->logical == NULL)
            mets->logical = top;
        else if (xml_attribute_is(map, "TYPE", "physical") && mets->physical == NULL)
            mets->physical = top;
        else if (untyped == NULL)
            untyped = top;
    }
    if (mets->physical == NULL)
        mets->physical = untyped;
}

static void read_document(const Locator *locator, xmlDoc *document, Draft *draft)
{
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) page_numbers = g_hash_table_new(g_str_hash, g_str_equal);
    Mets mets = {.locator = locator, .draft = draft, .by_id = by_id, .page_numbers = page_numbers};
    /* It may be wrapped, as in an OAI-PMH response. */
    mets.root = xml_find((xmlNode *)document, "mets");
    if (mets.root == NULL)
        return;
    index_ids(mets.root, by_id);
    find_maps(&mets);

    mets_read_pages(&mets);
    /* A microfilm reel's pages are test targets, not a work. */
    const char *type = xml_attribute(mets.root, "TYPE");
    if (type != NULL && strcasestr(type, "reel") != NULL)
        g_ptr_array_set_size(draft->page_plans, 0);
    if (draft->page_plans->len > 0)
        mets_read_contents(&mets, mets_read_work(&mets));
}

/* NULL for a file that has no pages, as that of a whole series has not. */
static Draft *read_file(Delivery *delivery, const Folder *folder, const SourceFile *file)
{
    g_autofree char *source = delivery_public_path(delivery, file->path);
    g_autoptr(Draft) draft = draft_new(KIND_BOOK, source);
    g_auto(LogCapture) capture = log_capture(draft->warnings);
    g_autoptr(GBytes) bytes = source_file_read(file, &draft->error);
    g_autoptr(xmlDoc) document = bytes != NULL ? xml_parse(bytes, file->path, &draft->error) : NULL;
    if (document == NULL) {
        naming_identify(draft, NULL);
    } else {
        read_document(&(Locator){delivery, file->path, folder}, document, draft);
        if (draft->page_plans->len == 0)
            return NULL;
    }
    draft->item->lists_pages = TRUE;
    draft_attach(draft, REPRESENTATION_METADATA, METS_MEDIA_TYPE, file->path, NULL);
    delivery_claim(delivery, file->path, CLAIM_USED);
    return g_steal_pointer(&draft);
}

static const char *first_file(const Draft *draft)
{
    const PagePlan *plan = draft->page_plans->pdata[0];
    if (plan->image != NULL)
        return plan->image->path;
    return plan->texts->len > 0 ? ((SourceFile *)plan->texts->pdata[0])->path : NULL;
}

static gboolean describe_one_work(const Draft *a, const Draft *b)
{
    if (a->error != NULL || b->error != NULL)
        return FALSE;
    gboolean has_same_id =
        g_strcmp0(a->id.prefix, b->id.prefix) == 0 && g_str_equal(a->id.key, b->id.key);
    gboolean has_same_start = g_strcmp0(first_file(a), first_file(b)) == 0;
    return has_same_start &&
           (has_same_id || (first_file(a) != NULL && a->page_plans->len == b->page_plans->len));
}

static gboolean is_richer(const Draft *a, const Draft *b)
{
    const guint measures[][2] = {
        {a->item->parts->len, b->item->parts->len},
        {a->page_plans->len, b->page_plans->len},
        {a->item->record->sections->len, b->item->record->sections->len},
        {draft_fields(a)->len, draft_fields(b)->len},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(measures); i++) {
        if (measures[i][0] != measures[i][1])
            return measures[i][0] > measures[i][1];
    }
    return FALSE;
}

/* Takes over @draft. The poorer of two for one work is dropped, but its file is kept. */
static void add_or_merge(GPtrArray *drafts, Draft *draft)
{
    for (guint i = 0; i < drafts->len; i++) {
        Draft *other = drafts->pdata[i];
        if (!describe_one_work(draft, other))
            continue;
        g_autoptr(Draft) poorer = is_richer(draft, other) ? other : draft;
        Draft *richer = poorer == draft ? other : draft;
        g_ptr_array_extend_and_steal(richer->attachments, g_steal_pointer(&poorer->attachments));
        poorer->attachments = g_ptr_array_new();
        drafts->pdata[i] = richer;
        return;
    }
    g_ptr_array_add(drafts, draft);
}

static void claim_files(Delivery *delivery, const Draft *draft)
{
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->image != NULL)
            delivery_claim(delivery, plan->image->path, CLAIM_USED);
        for (guint j = 0; j < plan->texts->len; j++)
            delivery_claim(delivery, ((SourceFile *)plan->texts->pdata[j])->path,
                           j == 0 ? CLAIM_USED : CLAIM_NAMED);
    }
}

guint mets_plan(Delivery *delivery, const Folder *folder, const GPtrArray *files,
                const DraftSink *sink, guint *failures)
{
    g_autoptr(GPtrArray) drafts = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        Draft *draft = read_file(delivery, folder, files->pdata[i]);
        if (draft != NULL)
            add_or_merge(drafts, draft);
    }
    for (guint i = 0; i < drafts->len; i++) {
        Draft *draft = drafts->pdata[i];
        *failures += draft->error != NULL;
        claim_files(delivery, draft);
        sink->take(draft, sink->data);
    }
    return drafts->len;
}
