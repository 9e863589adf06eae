#include "annotations/formats/plain-reader.h"

#include "annotations/formats/ocr-page.h"
#include "base/encoding.h"

#include <string.h>

static gboolean is_blank(const char *text)
{
    return text[strspn(text, " \t\n")] == '\0';
}

static OcrPage *read_page(const char *text)
{
    OcrPage *page = ocr_page_new();
    for (const char *at = text; *at != '\0';) {
        gsize length = strcspn(at, "\n");
        g_autofree char *line = g_strndup(at, length);
        if (is_blank(line))
            ocr_page_start_block(page, (Box){0});
        ocr_page_add_words(page, &(Word){.text = line, .confidence = CONFIDENCE_UNKNOWN});
        ocr_page_end_line(page);

        at += length;
        at += *at == '\n';
    }
    return page;
}

gboolean plain_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    g_autofree char *text = encoding_decode_text(bytes, name, error);
    if (text == NULL)
        return FALSE;

    for (char *rest = text; rest != NULL;) {
        const char *page = strsep(&rest, "\f");
        /* Most programs end the last page with a form feed too. */
        if (rest != NULL || pages->len == 0 || !is_blank(page))
            g_ptr_array_add(pages, read_page(page));
    }
    return TRUE;
}
