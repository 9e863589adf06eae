#include "catalog/records/page-name.h"

#include "base/file.h"
#include "base/utf8.h"
#include "imaging/image-format.h"

char *page_name_fold(const char *name)
{
    if (g_str_is_ascii(name))
        return g_strstrip(g_ascii_strdown(name, -1));
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *normal = g_utf8_normalize(valid, -1, G_NORMALIZE_DEFAULT_COMPOSE);
    return g_strstrip(g_utf8_casefold(normal, -1));
}

char *page_name_of_file(const char *path)
{
    static const char *const suffixes[] = {"alto", "hocr", "ocr", "mets",
                                           "mods", "dc",   "qdc", NULL};
    g_autofree char *uncompressed = file_name_uncompressed(path);
    g_autofree char *name = file_stem(uncompressed);
    char *stem = page_name_fold(name);

    /* As in 0001.alto.xml, 0001_ocr.txt and 0001.tif.xml. */
    gsize start = strlen(stem);
    while (start > 0 && g_ascii_isalnum(stem[start - 1]))
        start--;
    if (start < 2 || strchr("._-", stem[start - 1]) == NULL)
        return stem;
    gboolean is_extension = stem[start - 1] == '.' && image_format_from_extension(stem + start);
    if (is_extension || utf8_is_one_of(stem + start, suffixes))
        stem[start - 1] = '\0';
    return stem;
}
