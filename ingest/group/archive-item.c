#include "ingest/group/archive-item.h"

#include "base/log.h"
#include "base/pattern.h"
#include "ingest/group/numbering.h"
#include "ingest/group/scandata.h"

/* The best of each kind. All are borrowed, and any may be NULL. */
typedef struct {
    const SourceFile *scandata, *pdf, *text;
    guint descriptions; /* How many meta.xml files there are. */
    gboolean has_leaves;
} Choice;

static gboolean is_of_a_leaf(const SourceFile *file)
{
    return pattern_matches("_\\d{4}$", file->stem);
}

/* DjVu XML names the leaf of each page. The rest is made for the Archive's own search. */
static gboolean is_better_text(const SourceFile *file, const SourceFile *best)
{
    if (is_of_a_leaf(file) || pattern_matches("_(?:chocr|searchtext)$", file->stem))
        return FALSE;
    if (best == NULL || file->ocr_format == OCR_FORMAT_DJVU)
        return TRUE;
    return best->ocr_format != OCR_FORMAT_DJVU && source_file_compare_ocr(&file, &best) < 0;
}

static Choice choose(const Folder *folder)
{
    Choice choice = {0};
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (file->type == SOURCE_METADATA && file->format->is_archive_item)
            choice.descriptions++;
        if (file->type == SOURCE_SCANDATA)
            choice.scandata = file;
        if (file->type == SOURCE_OCR && is_better_text(file, choice.text))
            choice.text = file;
        /* NAME.pdf rather than NAME_bw.pdf. */
        if (file->type == SOURCE_PDF &&
            (choice.pdf == NULL || strlen(file->stem) < strlen(choice.pdf->stem)))
            choice.pdf = file;
        choice.has_leaves |= file->type == SOURCE_IMAGE && is_of_a_leaf(file);
    }
    return choice;
}

static gboolean is_derived(const Choice *choice, const SourceFile *file)
{
    switch (file->type) {
    case SOURCE_IMAGE:
        return choice->has_leaves
                   ? !is_of_a_leaf(file)
                   : pattern_matches("_thumb$", file->stem) || choice->pdf != NULL ||
                         (choice->text != NULL && g_str_has_suffix(file->path, ".gif"));
    case SOURCE_PDF:
        return file != choice->pdf && pattern_matches("_(?:bw|text|encrypted)$", file->stem);
    case SOURCE_OCR:
        return file != choice->text && !is_of_a_leaf(file);
    case SOURCE_UNKNOWN_DATA:
    case SOURCE_REFUSED:
    case SOURCE_ARCHIVE:
        return pattern_matches(
                   "_(?:files|reviews|events|numbers|pageindex|metasource|daisy|scans)$",
                   file->stem) ||
               (file->type == SOURCE_REFUSED && (choice->has_leaves || choice->pdf != NULL));
    default:
        return FALSE;
    }
}

static void apply_scandata(Delivery *delivery, const Folder *folder, const SourceFile *scandata)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = source_file_read(scandata, &error);
    g_autoptr(GHashTable) leaves =
        bytes != NULL ? scandata_read(bytes, scandata->path, &error) : NULL;
    delivery_claim(delivery, scandata->path, CLAIM_USED);
    if (leaves == NULL) {
        log_warning("%s. Every leaf is taken for a page", error->message);
        return;
    }
    for (guint i = 0; i < folder->files->len; i++) {
        SourceFile *file = folder->files->pdata[i];
        const Leaf *leaf =
            is_of_a_leaf(file)
                ? g_hash_table_lookup(leaves, GINT_TO_POINTER(numbering_last(file->stem)))
                : NULL;
        if (leaf != NULL && leaf->is_left_out)
            delivery_claim(delivery, file->path, CLAIM_NAMED);
        else if (leaf != NULL)
            file->label = g_strdup(leaf->label);
    }
}

void archive_item_select(Delivery *delivery, Folder *folder)
{
    Choice choice = choose(folder);
    if ((choice.descriptions == 0 && choice.scandata == NULL) || choice.descriptions > 1)
        return;
    folder->is_one_work = TRUE;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (is_derived(&choice, file))
            delivery_claim(delivery, file->path, CLAIM_NAMED);
    }
    if (choice.scandata != NULL)
        apply_scandata(delivery, folder, choice.scandata);
}
