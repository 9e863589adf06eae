#include "ingest/doubt/unread.h"

#include "base/file.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/delivery/folder-role.h"
#include "ingest/doubt/refusal.h"

/* Files that one warning is about. */
typedef struct {
    const SourceFile *first;
    guint count;
} Tally;

static void count_file(Tally *tally, const SourceFile *file)
{
    if (tally->count++ == 0)
        tally->first = file;
}

/* The first file's path, and how many more there are. */
static char *name_files(const Tally *tally)
{
    if (tally->count == 1)
        return g_strdup(tally->first->path);
    return g_strdup_printf("%s and %u more", tally->first->path, tally->count - 1);
}

static gboolean is_unclaimed(const Unread *unread, const SourceFile *file)
{
    return delivery_get_claim(unread->delivery, file->path) == CLAIM_NONE;
}

static gboolean may_hold_text(const SourceFile *file)
{
    g_autofree char *extension = g_utf8_make_valid(file_extension(file->path), -1);
    return file->type == SOURCE_UNKNOWN_DATA ||
           (file->format->supplies == 0 &&
            pattern_matches("^(?:x?html?|docx?|odt|rtf|md|ocr|box|te?xt|djvu)$", extension));
}

static gboolean lacks_text(const PagePlan *plan)
{
    return plan->image != NULL && plan->image->type == SOURCE_IMAGE && plan->texts->len == 0 &&
           plan->ocr == NULL && plan->text_urls->len == 0;
}

static void check_pages(Unread *unread, Draft *draft)
{
    Tally beside = {0};
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        const GPtrArray *files =
            lacks_text(plan) ? folder_find_stem(unread->folder, plan->image->stem) : NULL;
        unread->has_bare_pages |= files != NULL;
        for (guint j = 0; files != NULL && j < files->len; j++) {
            const SourceFile *file = files->pdata[j];
            if (may_hold_text(file)) {
                count_file(&beside, file);
                delivery_claim(unread->delivery, file->path, CLAIM_NAMED);
            }
        }
    }
    g_autofree char *names = beside.count > 0 ? name_files(&beside) : NULL;
    if (names != NULL)
        draft_warn(draft,
                   "%s: not in a format that recto reads, and the page of that name has no text; "
                   "if it is OCR, convert it to one that `recto formats` lists",
                   names);
}

static void check_counterpart(const Unread *unread, Draft *draft)
{
    gboolean is_bare = draft->page_plans->len > 0;
    for (guint i = 0; i < draft->page_plans->len; i++)
        is_bare &= lacks_text(draft->page_plans->pdata[i]);
    if (unread->counterpart != NULL && (is_bare || draft->is_text_only))
        draft_warn(draft,
                   "%s: its %s and the %s in %s become separate items, since no name links them; "
                   "if they are one work, put them in one folder",
                   unread->folder->path, is_bare ? "images" : "OCR", is_bare ? "OCR" : "images",
                   unread->counterpart);
}

static void take(Draft *draft, gpointer data)
{
    Unread *unread = data;
    check_pages(unread, draft);
    check_counterpart(unread, draft);
    unread->has_pages |= draft->page_plans->len > 0;
    unread->has_failure |= draft->error != NULL;
    if (unread->drafts++ == 0) {
        unread->first = draft;
        return;
    }
    if (unread->first != NULL)
        unread->next.take(g_steal_pointer(&unread->first), unread->next.data);
    unread->next.take(draft, unread->next.data);
}

DraftSink unread_sink(Unread *unread)
{
    return (DraftSink){take, unread, NULL};
}

/* Another size of a picture that was used, or another format of its text. */
static gboolean is_variant(const Unread *unread, const SourceFile *file)
{
    const GPtrArray *namesakes = folder_find_stem(unread->folder, file->stem);
    for (guint i = 0; i < namesakes->len; i++) {
        const SourceFile *other = namesakes->pdata[i];
        if (other->format->supplies != 0 && !is_unclaimed(unread, other))
            return TRUE;
    }
    return folder_role_grade_of_file(file->path) < GRADE_USUAL;
}

static gboolean is_page_file(const SourceFile *file)
{
    return file->type == SOURCE_IMAGE || file->type == SOURCE_PDF ||
           (file->type == SOURCE_OCR && file->ocr_format != OCR_FORMAT_TEXT);
}

static void warn_of_plain_text(const Unread *unread)
{
    Tally texts = {0};
    for (guint i = 0; i < unread->folder->files->len && unread->has_bare_pages; i++) {
        const SourceFile *file = unread->folder->files->pdata[i];
        if (file->type == SOURCE_OCR && file->ocr_format == OCR_FORMAT_TEXT &&
            is_unclaimed(unread, file) && !is_variant(unread, file) &&
            pattern_matches("^(?!md5|sha\\d|manifest|tagmanifest).*\\d$|text|ocr|transcri",
                            file->stem))
            count_file(&texts, file);
    }
    g_autofree char *names = texts.count > 0 ? name_files(&texts) : NULL;
    if (names != NULL)
        log_warning("%s: not used, though pages have no text; if it is theirs, give each page a "
                    "file with the name of its image",
                    names);
}

static void warn_of_rest(const Unread *unread)
{
    Tally data = {0};
    Tally pages = {0};
    Tally refused = {0};
    for (guint i = 0; i < unread->folder->files->len; i++) {
        const SourceFile *file = unread->folder->files->pdata[i];
        if (!is_unclaimed(unread, file))
            continue;
        if (file->type == SOURCE_UNKNOWN_DATA && unread->has_pages)
            count_file(&data, file);
        else if (file->type == SOURCE_REFUSED && !is_variant(unread, file))
            count_file(&refused, file);
        else if (is_page_file(file) && !is_variant(unread, file))
            count_file(&pages, file);
    }
    g_autofree char *data_names = data.count > 0 ? name_files(&data) : NULL;
    g_autofree char *page_names = pages.count > 0 ? name_files(&pages) : NULL;
    g_autofree char *refused_names = refused.count > 0 ? name_files(&refused) : NULL;
    if (data_names != NULL)
        log_warning("%s: XML or JSON that recto does not read; if it holds text or a description, "
                    "convert it to a format that `recto formats` lists, and otherwise move it away",
                    data_names);
    if (page_names != NULL)
        log_warning("%s: in no item, since the description does not name it; add it there, or "
                    "import it by itself",
                    page_names);
    if (refused_names != NULL)
        log_warning("%s: " REFUSAL, refused_names, refused.first->format->name,
                    refused.first->format->advice);
}

void unread_finish(Unread *unread, gboolean is_spoken_for)
{
    if (!is_spoken_for && !unread->has_failure) {
        g_auto(LogCapture) capture =
            log_capture(unread->first != NULL ? unread->first->warnings : NULL);
        warn_of_rest(unread);
        warn_of_plain_text(unread);
    }
    if (unread->first != NULL)
        unread->next.take(g_steal_pointer(&unread->first), unread->next.data);
}
