#include "annotations/formats/hocr-writer.h"

#include "base/xml/markup.h"

/* Leaves the title open, for further properties. */
static void open_element(GString *html, const char *element, const char *class, Box box)
{
    g_string_append_printf(html, "<%s class=\"%s\" title=\"bbox %d %d %d %d", element, class, box.x,
                           box.y, box.x + box.width, box.y + box.height);
}

static void append_word(GString *html, const Word *word)
{
    open_element(html, "span", "ocrx_word", word->box);
    if (word->confidence != CONFIDENCE_UNKNOWN)
        g_string_append_printf(html, "; x_wconf %d", word->confidence);
    g_string_append_c(html, '"');
    if (word->language != NULL)
        markup_append(html, " lang=\"%s\"", word->language);
    markup_append(html, ">%s%s</span>", word->text, word->flags & WORD_HYPHEN ? "-" : "");
}

static void append_line(GString *html, const PageText *text, const Line *line)
{
    open_element(html, "span", "ocr_line", line->box);
    g_string_append_printf(html, "\" id=\"line-%u\"%s>", line->id,
                           line->direction == DIRECTION_RTL ? " dir=\"rtl\"" : "");
    for (guint i = 0; i < line->word_count; i++) {
        if (i > 0)
            g_string_append_c(html, ' ');
        append_word(html, page_text_word(text, line->first_word + i));
    }
    g_string_append(html, "</span><br/>\n");
}

char *hocr_write(const PageText *text, const OcrCanvas *canvas)
{
    GString *html = g_string_new(NULL);
    markup_append(html,
                  "<!DOCTYPE html>\n<html xmlns=\"http://www.w3.org/1999/xhtml\">\n<head>\n"
                  "<meta charset=\"utf-8\"/>\n<title>%s</title>\n"
                  "<meta name=\"ocr-system\" content=\"recto\"/>\n"
                  "<meta name=\"ocr-capabilities\" content=\"ocr_page ocr_par ocr_line ocrx_word "
                  "ocrp_lang ocrp_dir ocrp_wconf\"/>\n</head>\n<body>\n",
                  canvas->image_name);
    open_element(html, "div", "ocr_page", (Box){0, 0, canvas->width, canvas->height});
    markup_append(html, "; image &quot;%s&quot;\">\n", canvas->image_name);
    for (guint i = 0; i < text->blocks->len; i++) {
        const Block *block = page_text_block(text, i);
        open_element(html, "p", "ocr_par", block->box);
        g_string_append(html, "\">\n");
        for (guint j = 0; j < block->line_count; j++)
            append_line(html, text, page_text_line(text, block->first_line + j));
        g_string_append(html, "</p>\n");
    }
    g_string_append(html, "</div>\n</body>\n</html>\n");
    return g_string_free(html, FALSE);
}
