#include "server/views/training-pairs.h"

#include "catalog/records/history.h"
#include "imaging/render.h"

gboolean training_pairs_write(Catalog *catalog, const Page *page, FileSink sink, gpointer data,
                              GError **error)
{
    g_autoptr(GPtrArray) corrections = history_list_corrections(catalog, page, error);
    if (corrections == NULL || corrections->len == 0 || page->image == NULL)
        return corrections != NULL;
    g_autoptr(PageText) text = pages_load_text(catalog, page, NULL, error);
    ByteSource *source =
        text != NULL ? store_open(catalog_store(catalog), page->image, error) : NULL;
    g_autoptr(Pyramid) pyramid = source != NULL ? pyramid_open(source, error) : NULL;

    for (guint i = 0; pyramid != NULL && i < corrections->len; i++) {
        const Line *line = page_text_find_line(text, ((Revision *)corrections->pdata[i])->line);
        Box box = box_intersect(line != NULL ? line->box : (Box){0},
                                (Box){0, 0, pyramid->width, pyramid->height});
        if (line == NULL || box_is_empty(box))
            continue;
        Rendering rendering = {
            .region = box, .width = box.width, .height = box.height, .format = IMAGE_FORMAT_PNG};
        g_autoptr(GBytes) picture = render_image(pyramid, &rendering, error);
        g_autofree char *words = page_text_line_string(text, line);
        g_autofree char *truth = g_strconcat(words, "\n", NULL);
        g_autofree char *stem =
            g_strdup_printf("%s-p%d-l%u", page->record_id, page->number, line->id);
        g_autofree char *picture_name = g_strconcat(stem, ".png", NULL);
        g_autofree char *truth_name = g_strconcat(stem, ".gt.txt", NULL);
        if (picture == NULL ||
            !sink(data, picture_name, g_bytes_get_data(picture, NULL), g_bytes_get_size(picture),
                  error) ||
            !sink(data, truth_name, truth, strlen(truth), error))
            return FALSE;
    }
    return pyramid != NULL;
}
