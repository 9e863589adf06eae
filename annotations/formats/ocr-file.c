#include "annotations/formats/ocr-file.h"

#include "annotations/formats/abbyy-reader.h"
#include "annotations/formats/alto-reader.h"
#include "annotations/formats/azure-reader.h"
#include "annotations/formats/djvu-reader.h"
#include "annotations/formats/hocr-reader.h"
#include "annotations/formats/iiif-reader.h"
#include "annotations/formats/pagexml-reader.h"
#include "annotations/formats/plain-reader.h"
#include "annotations/formats/tei-reader.h"
#include "annotations/formats/tesseract-tsv-reader.h"
#include "annotations/formats/textract-reader.h"
#include "annotations/formats/vision-reader.h"
#include "base/error.h"

#include <string.h>

#define XML_NODE_MARKS "<=&"

static const struct {
    gboolean (*read)(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
    const char *media_type;
    /* Together, these stand in the file at least once for each page. With none, only reading it
     * can tell. */
    const char *page_marks[2];
    guint marks_in_one_page;
    const char
        *node_marks; /* If it is XML read as a tree: each node has one of these characters. */
} formats[] = {
    [OCR_FORMAT_TEXT] = {plain_read, "text/plain", {"\f"}, 0, NULL},
    [OCR_FORMAT_ANNOTATIONS] = {iiif_text_read, "application/ld+json", {NULL}, 0, NULL},
    [OCR_FORMAT_TEI] = {tei_read, "application/tei+xml", {NULL}, 0, XML_NODE_MARKS},
    [OCR_FORMAT_DJVU] = {djvu_read, "application/x-djvu+xml", {"<OBJECT", ":OBJECT"}, 1, NULL},
    [OCR_FORMAT_TESSERACT] = {tesseract_tsv_read, "text/x-tesseract-tsv", {NULL}, 0, NULL},
    [OCR_FORMAT_TEXTRACT] = {textract_read, "application/x-textract+json", {NULL}, 0, NULL},
    [OCR_FORMAT_AZURE] = {azure_read, "application/x-azure-ocr+json", {NULL}, 0, NULL},
    [OCR_FORMAT_VISION] = {vision_read, "application/x-google-vision+json", {NULL}, 0, NULL},
    [OCR_FORMAT_HOCR] = {hocr_read, "text/vnd.hocr+html", {"ocr_page"}, 1, NULL},
    [OCR_FORMAT_ABBYY] = {abbyy_read, "application/x-abbyy+xml", {"<page", ":page"}, 1, NULL},
    [OCR_FORMAT_ALTO] = {alto_read, "application/alto+xml", {"Page>"}, 1, NULL},
    [OCR_FORMAT_PAGE] = {pagexml_read, "application/vnd.prima.page+xml", {"Page>"}, 1, NULL},
};

/* A tree takes up to a hundred times the memory of its text, so the file's size is no bound. */
static gboolean has_too_many_nodes(GBytes *bytes, const char *marks)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    if (marks == NULL || length <= LIMIT_TREE_NODES)
        return FALSE;
    gsize count = 0;
    for (; *marks != '\0'; marks++) {
        for (gsize i = 0; i < length; i++)
            count += data[i] == *marks;
    }
    return count > LIMIT_TREE_NODES;
}

GPtrArray *ocr_file_read(GBytes *bytes, OcrFormat format, const char *name, GError **error)
{
    if (has_too_many_nodes(bytes, formats[format].node_marks)) {
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: the file is past the limit of %d values or tags; split it into files of "
                  "fewer pages",
                  name, LIMIT_TREE_NODES);
        return NULL;
    }

    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func((GDestroyNotify)ocr_page_free);
    if (!formats[format].read(bytes, name, pages, error))
        return NULL;
    if (pages->len == 0) {
        error_set(error, RECTO_ERROR_INVALID, "%s: the OCR describes no page; run the OCR again",
                  name);
        return NULL;
    }
    if (pages->len > LIMIT_OCR_PAGES) {
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: the file is past the limit of %d pages; split it into several", name,
                  LIMIT_OCR_PAGES);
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
    const char *const *page_marks = formats[format].page_marks;
    if (page_marks[0] == NULL)
        return TRUE;
    guint marks = count_marks(data, page_marks[0]);
    if (page_marks[1] != NULL)
        marks += count_marks(data, page_marks[1]);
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
