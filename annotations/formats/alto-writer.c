#include "annotations/formats/alto-writer.h"

#include "annotations/words.h"
#include "base/xml/markup.h"

static void append_box(GString *xml, Box box)
{
    if (!box_is_empty(box))
        g_string_append_printf(xml, " HPOS=\"%d\" VPOS=\"%d\" WIDTH=\"%d\" HEIGHT=\"%d\"", box.x,
                               box.y, box.width, box.height);
}

static void append_word(GString *xml, const Word *word, gboolean is_first)
{
    markup_append(xml, "<String CONTENT=\"%s\"", word->text);
    append_box(xml, word->box);
    if (word->confidence != CONFIDENCE_UNKNOWN)
        g_string_append_printf(xml, " WC=\"%d.%02d\"", word->confidence / 100,
                               word->confidence % 100);
    if (word->language != NULL)
        markup_append(xml, " LANG=\"%s\"", word->language);

    const char *whole = word->flags & WORD_JOINS_NEXT ? words_whole(word, word + 1) : word->whole;
    if (!is_first && (word[-1].flags & WORD_JOINS_NEXT))
        whole = words_whole(word - 1, word);
    if (word->flags & (WORD_FIRST_HALF | WORD_SECOND_HALF))
        markup_append(xml, " SUBS_TYPE=\"HypPart%d\"", word->flags & WORD_FIRST_HALF ? 1 : 2);
    if (whole != NULL)
        markup_append(xml, " SUBS_CONTENT=\"%s\"", whole);
    g_string_append(xml, "/>");
}

static void append_line(GString *xml, const PageText *text, const Line *line)
{
    static const char *const directions[] = {"", " BASEDIRECTION=\"rtl\"",
                                             " BASEDIRECTION=\"ttb\""};
    g_string_append_printf(xml, "<TextLine ID=\"line-%u\"%s", line->id,
                           directions[line->direction]);
    append_box(xml, line->box);
    g_string_append_c(xml, '>');
    for (guint i = line->first_word; i < line->first_word + line->word_count; i++) {
        if (i > line->first_word)
            g_string_append(xml, "<SP/>");
        append_word(xml, page_text_word(text, i), i == 0);
    }
    if (page_text_last_word(text, line)->flags & WORD_HYPHEN)
        g_string_append(xml, "<HYP CONTENT=\"-\"/>");
    g_string_append(xml, "</TextLine>\n");
}

char *alto_write(const PageText *text, const OcrCanvas *canvas)
{
    GString *xml = g_string_new(XML_DECLARATION);
    markup_append(
        xml,
        "<alto xmlns=\"http://www.loc.gov/standards/alto/ns-v4#\" SCHEMAVERSION=\"4.3\">\n"
        "<Description><MeasurementUnit>pixel</MeasurementUnit><sourceImageInformation>"
        "<fileName>%s</fileName></sourceImageInformation></Description>\n"
        "<Layout><Page ID=\"page\" PHYSICAL_IMG_NR=\"%d\" WIDTH=\"%d\" HEIGHT=\"%d\">\n<PrintSpace",
        canvas->image_name, canvas->number, canvas->width, canvas->height);
    append_box(xml, (Box){0, 0, canvas->width, canvas->height});
    g_string_append(xml, ">\n");
    for (guint i = 0; i < text->blocks->len; i++) {
        const Block *block = page_text_block(text, i);
        g_string_append_printf(xml, "<TextBlock ID=\"block-%u\"", i + 1);
        append_box(xml, block->box);
        g_string_append(xml, ">\n");
        for (guint j = 0; j < block->line_count; j++)
            append_line(xml, text, page_text_line(text, block->first_line + j));
        g_string_append(xml, "</TextBlock>\n");
    }
    g_string_append(xml, "</PrintSpace></Page></Layout>\n</alto>\n");
    return g_string_free(xml, FALSE);
}
