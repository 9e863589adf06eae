#include "server/views/page-formats.h"

#include "annotations/formats/alto-writer.h"
#include "annotations/formats/hocr-writer.h"
#include "annotations/running-text.h"
#include "base/id.h"
#include "edm/page-document.h"

const char *page_format_media_type(const char *file)
{
    if (g_str_has_suffix(file, ".txt"))
        return "text/plain; charset=utf-8";
    if (g_str_equal(file, "hocr.html"))
        return "text/html; charset=utf-8";
    return g_str_equal(file, "alto.xml") ? "application/xml" : "application/rdf+xml";
}

char *page_format_write(const PageSource *source, const char *file, GError **error)
{
    const Page *page = source->page;
    if (g_str_equal(file, "fulltext.xml"))
        return page_document_write(source->catalog, source->base, source->europeana_dataset,
                                   source->record, page, error);
    g_autoptr(PageText) text = g_str_equal(file, "original.txt")
                                   ? pages_load_original(source->catalog, page, error)
                                   : pages_load_text(source->catalog, page, NULL, error);
    if (text == NULL)
        return NULL;
    if (g_str_has_suffix(file, ".txt")) {
        g_autoptr(RunningText) running = running_text_new(text);
        return g_strdup(running->text->str);
    }
    g_autofree char *image = id_for_image(page->record_id, page->number);
    g_autofree char *image_name = g_strconcat(image, ".jpg", NULL);
    OcrCanvas canvas = {page->width, page->height, page->number, image_name};
    return g_str_equal(file, "alto.xml") ? alto_write(text, &canvas) : hocr_write(text, &canvas);
}
