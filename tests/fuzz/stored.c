/* What recto reads back, which a disk may have damaged; and other programs' pyramids. */
#include "annotations/formats/hocr-writer.h"
#include "annotations/packed-text.h"
#include "annotations/page-editor.h"
#include "base/compress.h"
#include "imaging/render-tile.h"
#include "imaging/render.h"
#include "search/text/passage.h"
#include "tests/fuzz/targets.h"

void fuzz_pyramid(GBytes *input)
{
    g_autoptr(Pyramid) pyramid = pyramid_open(byte_source_new_for_bytes(input, "input"), NULL);
    if (pyramid == NULL)
        return;
    int side = MIN(pyramid->tile_size, 64);
    Box whole = {0, 0, pyramid->width, pyramid->height};
    Box tile = box_intersect(whole, (Box){0, 0, pyramid->tile_size, pyramid->tile_size});
    Box corner = box_intersect(whole, (Box){whole.width - side, whole.height - side, side, side});
    g_bytes_unref(render_stored_tile(pyramid, &(Rendering){.region = tile,
                                                           .width = tile.width,
                                                           .height = tile.height,
                                                           .format = IMAGE_FORMAT_JPEG}));
    const Box regions[] = {whole, corner};
    for (gsize i = 0; i < G_N_ELEMENTS(regions); i++)
        g_bytes_unref(render_image(
            pyramid,
            &(Rendering){
                .region = regions[i], .width = 20, .height = 9, .format = IMAGE_FORMAT_JPEG},
            NULL));
}

/* The input is what lies inside the compression, whose checksum would stop nearly all else. */
void fuzz_stored_text(GBytes *input)
{
    g_autoptr(GBytes) packed =
        compress_zstd(g_bytes_get_data(input, NULL), g_bytes_get_size(input));
    g_autoptr(PageText) text = packed_text_read(packed, NULL);
    if (text == NULL)
        return;
    g_autoptr(Passage) passage = passage_new();
    passage_add(passage, 1, text);
    g_free(hocr_write(text, &(OcrCanvas){600, 400, 1, "1.jpg"}));
    g_autoptr(PageEditor) editor = page_editor_new(text, text);
    page_editor_apply(editor, &(Correction){1, "two new words", {0}});
    g_autoptr(PageText) corrected = page_editor_build(editor);
    g_bytes_unref(packed_text_write(corrected));
}
