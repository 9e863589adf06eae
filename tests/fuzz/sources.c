/* What an import reads. */
#include "annotations/formats/alto-writer.h"
#include "annotations/formats/ocr-file.h"
#include "annotations/formats/ocr-fit.h"
#include "annotations/packed-text.h"
#include "base/file.h"
#include "ingest/fetch/image-info.h"
#include "ingest/group/scandata.h"
#include "ingest/group/sip.h"
#include "ingest/group/walk.h"
#include "ingest/pdf/pdf-kashidas.h"
#include "ingest/pdf/pdf-ligatures.h"
#include "ingest/pdf/pdf-text.h"
#include "tests/fuzz/targets.h"

#include <stdlib.h>

static void store_page(OcrPage *page)
{
    g_autoptr(PageText) text = ocr_fit_text(page, 600, 400);
    g_autoptr(GBytes) packed = packed_text_write(text);
    g_autoptr(PageText) stored = packed_text_read(packed, NULL);
    g_assert_nonnull(stored);
    g_assert_cmpuint(stored->lines->len, ==, text->lines->len);
    g_free(alto_write(stored, &(OcrCanvas){600, 400, 1, "1.jpg"}));
}

static void read_ocr(GBytes *input, OcrFormat format)
{
    g_autoptr(GPtrArray) pages = ocr_file_read(input, format, "input", NULL);
    for (guint i = 0; pages != NULL && i < pages->len; i++)
        store_page(pages->pdata[i]);
}

void fuzz_alto(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_ALTO);
}

void fuzz_hocr(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_HOCR);
}

void fuzz_page(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_PAGE);
}

void fuzz_djvu(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_DJVU);
}

void fuzz_abbyy(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_ABBYY);
}

void fuzz_vision(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_VISION);
}

void fuzz_textract(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_TEXTRACT);
}

void fuzz_azure(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_AZURE);
}

void fuzz_tesseract(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_TESSERACT);
}

void fuzz_pdf_text(GBytes *input)
{
    g_autoptr(PdfLayer) layer = pdf_layer_parse(input, "input", NULL);
    if (layer == NULL)
        return;
    if (pdf_ligatures_find(layer->runs))
        pdf_kashidas_find(layer->runs);
    g_autoptr(OcrPage) page = pdf_text_build(layer, FALSE);
    store_page(page);
}

void fuzz_tei(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_TEI);
}

void fuzz_annotation_list(GBytes *input)
{
    read_ocr(input, OCR_FORMAT_ANNOTATIONS);
}

void fuzz_image_info(GBytes *input)
{
    ImageInfo info;
    if (image_info_read(input, "input", &info, NULL) && info.scale > 0)
        g_free(image_info_tile_url(&info, "service", info.tiles.width - 1, info.tiles.height - 1));
}

void fuzz_sip(GBytes *input)
{
    g_autoptr(Sip) sip = sip_read(input, NULL);
}

void fuzz_scandata(GBytes *input)
{
    g_autoptr(GHashTable) leaves = scandata_read(input, "input", NULL);
}

static char *folder;

static void remove_folder(void)
{
    file_remove_tree(folder);
}

static char *write_file(const char *name, const char *content, gsize size)
{
    char *path = g_build_filename(folder, name, NULL);
    g_assert_true(g_file_set_contents_full(path, size > 0 ? content : "", (gssize)size,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return path;
}

static void take_draft(Draft *draft, gpointer data)
{
    draft_free(draft);
}

static void pass_file(const char *path, guint64 size, gboolean is_used, gpointer data)
{
}

/* Plans the import of a folder that has the file, and two pages for it to name. */
static void plan(GBytes *input, const char *name)
{
    if (folder == NULL) {
        folder = g_dir_make_tmp("recto-XXXXXX", NULL);
        atexit(remove_folder);
        g_free(write_file("0001.png", "\x89PNG\r\n\x1a\n", strlen("\x89PNG\r\n\x1a\n")));
        g_free(write_file("0001.xml", "<alto/>", strlen("<alto/>")));
        g_free(write_file("0002.txt", "words", strlen("words")));
    }
    g_autofree char *path =
        write_file(name, g_bytes_get_data(input, NULL), g_bytes_get_size(input));
    g_autoptr(SourceFile) file = source_file_new(path);
    /* These go to other libraries, in other processes. */
    if (file->type != SOURCE_PDF && file->type != SOURCE_ARCHIVE && file->type != SOURCE_IMAGE &&
        !(file->is_compressed && file->type == SOURCE_TABLE))
        walk_path(&(Walker){.sink = {take_draft, NULL}, .passed = pass_file}, folder);
    remove(path);
}

void fuzz_mets(GBytes *input)
{
    plan(input, "mets.xml");
}

void fuzz_csv(GBytes *input)
{
    plan(input, "catalogue.csv");
}

void fuzz_manifest(GBytes *input)
{
    plan(input, "manifest.json");
}

void fuzz_compressed(GBytes *input)
{
    plan(input, "mets.xml.gz");
}
