#include "ingest/mets/mets.h"

#include "ingest/mets/mets-file.h"

static const char *first_file(const Draft *draft)
{
    const PagePlan *plan = draft->page_plans->pdata[0];
    if (plan->image != NULL)
        return plan->image->path;
    return plan->texts->len > 0 ? ((SourceFile *)plan->texts->pdata[0])->path : NULL;
}

static gboolean has_attachment(const Draft *draft, const char *path)
{
    for (guint i = 0; i < draft->attachments->len; i++) {
        if (g_str_equal(((Attachment *)draft->attachments->pdata[i])->path, path))
            return TRUE;
    }
    return FALSE;
}

/* Whether @draft has read the one file of @other as its logical map. */
static gboolean includes(const Draft *draft, const Draft *other)
{
    return other->attachments->len == 1 && draft->attachments->len > 1 &&
           !g_str_equal(draft->item->source, other->item->source) &&
           has_attachment(draft, ((Attachment *)other->attachments->pdata[0])->path);
}

static gboolean describe_one_work(const Draft *a, const Draft *b)
{
    if (a->error != NULL || b->error != NULL)
        return FALSE;
    if (includes(a, b))
        return TRUE;
    gboolean has_same_id =
        g_strcmp0(a->id.prefix, b->id.prefix) == 0 && g_str_equal(a->id.key, b->id.key);
    gboolean has_same_start = g_strcmp0(first_file(a), first_file(b)) == 0;
    return has_same_start &&
           (has_same_id || (first_file(a) != NULL && a->page_plans->len == b->page_plans->len));
}

static gboolean is_richer(const Draft *a, const Draft *b)
{
    const guint measures[][2] = {
        {includes(a, b), FALSE},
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

static void keep_files(Draft *draft, const Draft *dropped)
{
    for (guint i = 0; i < dropped->attachments->len; i++) {
        const Attachment *file = dropped->attachments->pdata[i];
        if (!has_attachment(draft, file->path))
            draft_attach(draft, file->representation, file->media_type, file->path, file->bytes);
    }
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
        keep_files(richer, poorer);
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
    g_autoptr(MetsPartners) partners = mets_partners_new(delivery, folder);
    for (guint i = 0; i < files->len; i++) {
        const SourceFile *file = files->pdata[i];
        /* It may have been read by now, as the logical map of another. */
        if (delivery_get_claim(delivery, file->path) == CLAIM_USED)
            continue;
        g_autoptr(GPtrArray) read = g_ptr_array_new();
        mets_file_read(&(Locator){delivery, file->path, folder}, file, partners, read);
        for (guint j = 0; j < read->len; j++)
            add_or_merge(drafts, read->pdata[j]);
    }
    for (guint i = 0; i < drafts->len; i++) {
        Draft *draft = drafts->pdata[i];
        *failures += draft->error != NULL;
        claim_files(delivery, draft);
        sink->take(draft, sink->data);
    }
    return drafts->len;
}
