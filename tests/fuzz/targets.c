#include "tests/fuzz/targets.h"

static const struct {
    const char *name;
    void (*run)(GBytes *input);
} targets[] = {
    {"date", fuzz_date},
    {"image-request", fuzz_image_request},
    {"query", fuzz_query},
    {"annotation", fuzz_annotation},
    {"soap", fuzz_soap},
    {"resumption-token", fuzz_resumption_token},
    {"alto", fuzz_alto},
    {"hocr", fuzz_hocr},
    {"page", fuzz_page},
    {"djvu", fuzz_djvu},
    {"abbyy", fuzz_abbyy},
    {"vision", fuzz_vision},
    {"textract", fuzz_textract},
    {"azure", fuzz_azure},
    {"tesseract", fuzz_tesseract},
    {"pdf-text", fuzz_pdf_text},
    {"tei", fuzz_tei},
    {"mets", fuzz_mets},
    {"csv", fuzz_csv},
    {"sip", fuzz_sip},
    {"manifest", fuzz_manifest},
    {"annotation-list", fuzz_annotation_list},
    {"image-info", fuzz_image_info},
    {"compressed", fuzz_compressed},
    {"scandata", fuzz_scandata},
    {"records", fuzz_records},
    {"marc", fuzz_marc},
    {"contentdm", fuzz_contentdm},
    {"xmp", fuzz_xmp},
    {"iptc", fuzz_iptc},
    {"embedded", fuzz_embedded},
    {"xlsx", fuzz_xlsx},
    {"cell-format", fuzz_cell_format},
    {"zip-name", fuzz_zip_name},
    {"pyramid", fuzz_pyramid},
    {"stored-text", fuzz_stored_text},
};

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    /* What GLib only complains of is a fault too. */
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    char *copy = g_malloc0(size + 1);
    if (size > 0)
        memcpy(copy, data, size);
    g_autoptr(GBytes) input = g_bytes_new_take(copy, size);
    for (gsize i = 0; i < G_N_ELEMENTS(targets); i++) {
        if (g_strcmp0(targets[i].name, g_getenv("RECTO_FUZZ_TARGET")) == 0) {
            targets[i].run(input);
            return 0;
        }
    }
    g_error("RECTO_FUZZ_TARGET names no target");
}
