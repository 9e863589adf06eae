#include "ingest/sheet.h"

#include "annotations/ocr-fit.h"
#include "annotations/packed-text.h"
#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "imaging/convert.h"
#include "imaging/pyramid.h"
#include "ingest/areas.h"

#include <glib/gstdio.h>
#include <math.h>

/* The key names the source's content, so a scan that was converted once never is again, and an
 * import that was interrupted resumes where it stopped. */
static char *make_key(const Sheet *sheet, GError **error)
{
    Sha256 digest;
    if (!digest_file(sheet->image->path, &digest, NULL, error))
        return NULL;
    g_autofree char *suffix =
        sheet->frame > 0 ? g_strdup_printf("-%d.tif", sheet->frame) : g_strdup(".tif");
    return store_key("images", digest.hex, suffix);
}

static Pyramid *open_pyramid(Store *store, const char *key, GError **error)
{
    ByteSource *source = store_open(store, key, error);
    return source != NULL ? pyramid_open(source, error) : NULL;
}

static gboolean convert(const Sheet *sheet, const char *key, const SheetTools *tools,
                        GError **error)
{
    g_autofree char *scratch = store_scratch_path(tools->store);
    if (convert_scan(tools->workers, sheet->image->path, sheet->frame, scratch, error) &&
        store_put_scratch(tools->store, key, scratch, error))
        return TRUE;
    g_unlink(scratch);
    return FALSE;
}

static gboolean build_image(const Sheet *sheet, Page *page, const SheetTools *tools, GError **error)
{
    page->image = make_key(sheet, error);
    if (page->image == NULL)
        return FALSE;
    g_autoptr(Pyramid) pyramid = open_pyramid(tools->store, page->image, NULL);
    if (pyramid == NULL && convert(sheet, page->image, tools, error))
        pyramid = open_pyramid(tools->store, page->image, error);
    if (pyramid == NULL)
        return FALSE;
    page->width = pyramid->width;
    page->height = pyramid->height;
    return TRUE;
}

static gboolean read_text(Sheet *sheet, const SourceFile *file, Store *store, GError **error)
{
    /* METS calls it OCR but it does not look like any: let the XML parser say what is wrong. */
    OcrFormat format = file->type == SOURCE_OCR ? file->ocr_format : OCR_FORMAT_ALTO;
    g_autoptr(GBytes) bytes = file_read(file->path, error);
    g_autoptr(GPtrArray) pages =
        bytes != NULL ? ocr_file_read(bytes, format, file->path, error) : NULL;
    if (pages == NULL)
        return FALSE;
    if (pages->len > 1)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: holds %u pages, but is paired with one image; split it, or give it a "
                         "name of its own",
                         file->path, pages->len);

    g_clear_pointer(&sheet->ocr, ocr_page_free);
    g_clear_pointer(&sheet->kept_text, stored_file_free);
    sheet->ocr = g_ptr_array_steal_index(pages, 0);
    sheet->kept_text = stored_file_keep_bytes(store, REPRESENTATION_OCR, file_name(file->path),
                                              ocr_file_media_type(format), bytes, error);
    return sheet->kept_text != NULL;
}

static gboolean has_text(const Sheet *sheet)
{
    return sheet->ocr != NULL && sheet->ocr->text->lines->len > 0;
}

static void size_without_image(const Sheet *sheet, Page *page)
{
    double width = sheet->width;
    double height = sheet->height;
    const OcrPage *ocr = sheet->ocr;
    if (MIN(width, height) < 1 && ocr != NULL) {
        width = ocr->width;
        height = ocr->height;
    }
    if (MIN(width, height) < 1 && ocr != NULL) {
        width = (double)(ocr->extent.x + ocr->extent.width) / OCR_SUBUNITS;
        height = (double)(ocr->extent.y + ocr->extent.height) / OCR_SUBUNITS;
    }
    if (MIN(width, height) >= 1) {
        page->width = (int)MIN(rint(width), LIMIT_SOURCE_SIDE);
        page->height = (int)MIN(rint(height), LIMIT_SOURCE_SIDE);
    }
}

static Page *start_page(const Sheet *sheet, int place)
{
    Page *page = page_new();
    const SourceFile *file = sheet->texts->len > 0 ? sheet->texts->pdata[0] : sheet->image;
    page->source_name = g_strdup(sheet->name == NULL && file != NULL ? file->stem : sheet->name);
    page->label = utf8_clean_line(sheet->label != NULL ? sheet->label : "");
    if (*page->label == '\0') {
        g_free(page->label);
        page->label = g_strdup_printf("%d", place);
    }
    return page;
}

gboolean sheet_build(Sheet *sheet, int place, const SheetTools *tools, GError **error)
{
    Page *page = sheet->page = start_page(sheet, place);
    for (guint i = 0; i < sheet->texts->len && !has_text(sheet); i++) {
        if (!read_text(sheet, sheet->texts->pdata[i], tools->store, error))
            return FALSE;
    }
    if (sheet->image == NULL)
        size_without_image(sheet, page);
    else if (!build_image(sheet, page, tools, error))
        return FALSE;

    g_autoptr(PageText) text =
        has_text(sheet) ? ocr_fit_text(sheet->ocr, page->width, page->height) : page_text_new();
    areas_resolve(sheet, text, place);
    page->line_count = text->lines->len;
    page->packed_text = text->lines->len > 0 ? packed_text_write(text) : NULL;
    g_clear_pointer(&sheet->ocr, ocr_page_free);
    return TRUE;
}
