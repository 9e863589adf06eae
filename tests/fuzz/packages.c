/* What lies within zip files, whose checksums keep a fuzzer from reaching it through them. */

#include "ingest/delivery/zip-names.h"
#include "ingest/table/cell-date.h"
#include "ingest/table/cell-number.h"
#include "tests/fuzz/targets.h"

#include <math.h>

static char *to_string(GBytes *input)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(input, &length);
    return g_strndup(length > 0 ? data : "", length);
}

/* A number, then a format's code. */
void fuzz_cell_format(GBytes *input)
{
    g_autofree char *raw = to_string(input);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    char *code = NULL;
    double number = g_ascii_strtod(text, &code);
    g_autoptr(FormatCode) format = format_code_parse(code);
    g_free(format_code_show_text(format, "text"));
    cell_date_parse(text, FALSE, &(double){0});
    gboolean has_sign = FALSE;
    const CodeSection *section = format_code_for_number(format, number, &has_sign);
    if (section == NULL || !isfinite(number))
        return;
    g_autofree char *shown = code_section_is_date(section)
                                 ? cell_date_show(section, number, FALSE)
                                 : cell_number_show(section, number, has_sign);
    g_assert_true(shown == NULL || g_utf8_validate(shown, -1, NULL));
}

/* It serves both as the name and as the text that may cite it. */
void fuzz_zip_name(GBytes *input)
{
    g_autofree char *name = to_string(input);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    g_ptr_array_add(names, name);
    g_ptr_array_add(texts, input);
    g_autofree char *decoded =
        zip_names_decode(name, zip_names_find_code_page("input.zip", names, texts));
    g_assert_true(g_utf8_validate(decoded, -1, NULL));
}
