#include "annotations/formats/ocr-file.h"

#include "annotations/formats/alto-reader.h"
#include "annotations/formats/hocr-reader.h"
#include "annotations/formats/pagexml-reader.h"
#include "annotations/formats/plain-reader.h"
#include "base/error.h"

#include <string.h>

static const struct {
    gboolean (*read)(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
    const char *media_type;
    const char *page_mark; /* Stands in the file at least once for each page. */
    guint marks_in_one_page;
} formats[] = {
    [OCR_FORMAT_TEXT] = {plain_read, "text/plain", "\f", 0},
    [OCR_FORMAT_HOCR] = {hocr_read, "text/vnd.hocr+html", "ocr_page", 1},
    [OCR_FORMAT_ALTO] = {alto_read, "application/alto+xml", "Page>", 1},
    [OCR_FORMAT_PAGE] = {pagexml_read, "application/vnd.prima.page+xml", "Page>", 1},
};

GPtrArray *ocr_file_read(GBytes *bytes, OcrFormat format, const char *name, GError **error)
{
    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func((GDestroyNotify)ocr_page_free);
    if (!formats[format].read(bytes, name, pages, error))
        return NULL;
    if (pages->len == 0) {
        error_set(error, RECTO_ERROR_INVALID, "%s: the OCR describes no page; run the OCR again",
                  name);
        return NULL;
    }
    return g_steal_pointer(&pages);
}

/* strstr() is ten times as fast as memmem(), and so @data has to end in a zero. */
static guint count_marks(const char *data, const char *mark)
{
    guint count = 0;
    for (const char *at = data; (at = strstr(at, mark)) != NULL; at++)
        count++;
    return count;
}

gboolean ocr_file_may_have_several_pages(GBytes *bytes, OcrFormat format)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    if (length == 0)
        return FALSE;
    gboolean is_wide = memchr(data, '\0', MIN(length, 256)) != NULL;
    guint marks = count_marks(data, formats[format].page_mark);
    /* A blank page may be an empty element, which has no closing tag. */
    if (format == OCR_FORMAT_ALTO)
        marks = MAX(marks, count_marks(data, "<Page "));
    return is_wide || marks > formats[format].marks_in_one_page;
}

const char *ocr_file_media_type(OcrFormat format)
{
    return formats[format].media_type;
}

gboolean ocr_file_format_of(const char *media_type, OcrFormat *format)
{
    for (OcrFormat each = 0; each < G_N_ELEMENTS(formats); each++) {
        if (g_str_equal(formats[each].media_type, media_type)) {
            *format = each;
            return TRUE;
        }
    }
    return FALSE;
}
