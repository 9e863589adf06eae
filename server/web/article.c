#include "server/web/article.h"

#include "annotations/running-text.h"
#include "base/address.h"
#include "base/pattern.h"

#define CLIPPING_WIDTH 760
#define CLIPPING_HEIGHT 12000

/* All at one scale, so that a narrow headline is not blown up to the width of a column. */
static void add_clippings(const Request *request, json_t *piece, const Record *article,
                          const Page *page)
{
    int widest = 1;
    for (guint i = 0; i < article->regions->len; i++)
        widest = MAX(widest, g_array_index(article->regions, Region, i).box.width);
    for (guint i = 0; page->image != NULL && i < article->regions->len; i++) {
        const Region *region = &g_array_index(article->regions, Region, i);
        Box box = box_intersect(region->box, (Box){0, 0, page->width, page->height});
        if (region->page != page->number || box_is_empty(box))
            continue;
        json_t *clipping =
            show_picture(request, page, box, CLIPPING_WIDTH * box.width / widest, CLIPPING_HEIGHT);
        jsonutil_put_integer(clipping, "share", MAX(100 * box.width / widest, 1));
        jsonutil_append_to(piece, "clippings", clipping);
    }
}

static void add_paragraphs(json_t *piece, const PageText *text)
{
    g_autoptr(RunningText) running = running_text_new(text);
    g_auto(GStrv) paragraphs = g_strsplit(running->text->str, "\n\n", -1);
    /* Lines are set anew here, so a hyphen that only ended one would stand in the middle. */
    const GRegex *broken_word = pattern_get("(?-i)(?<=\\p{L})[-¬⸗]\n(?=\\p{Ll})");
    for (GStrv each = paragraphs; *each != NULL; each++) {
        g_autofree char *joined = g_regex_replace_literal(broken_word, *each, -1, 0, "", 0, NULL);
        jsonutil_append_to(piece, "paragraphs", json_string(joined));
    }
}

gboolean article_add(const Request *request, json_t *values, const Record *article,
                     const GPtrArray *pages, GError **error)
{
    for (guint i = 0; i < pages->len; i++) {
        const Page *page = pages->pdata[i];
        g_autoptr(PageText) text = pages_load_text(request->app->catalog, page, article, error);
        if (text == NULL)
            return FALSE;
        json_t *piece = json_pack("{ss}", "label", page->label);
        jsonutil_put_taken(piece, "address",
                           address_page(request->base, page->record_id, page->number));
        jsonutil_put_taken(piece, "at", box_format(record_box_on_page(article, page->number)));
        add_clippings(request, piece, article, page);
        add_paragraphs(piece, text);
        jsonutil_append_to(values, "pieces", piece);
    }
    return TRUE;
}
