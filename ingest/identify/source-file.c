#include "ingest/identify/source-file.h"

#include "base/cleanup.h"
#include "base/encoding.h"
#include "base/file.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"
#include "imaging/image-format.h"

#include <string.h>

#define HEAD_BYTES (16 * 1024)

/* The local name of the first element, past any declaration, comment and DOCTYPE. */
static char *find_root_name(const char *text)
{
    const char *at = text + strspn(text, " \t\r\n");
    while (at != NULL && *at == '<' && (at[1] == '?' || at[1] == '!')) {
        const char *end = g_str_has_prefix(at, "<!--") ? strstr(at, "-->") : at + 1;
        at = end != NULL ? strchr(end, '<') : NULL;
    }
    if (at == NULL || *at != '<')
        return NULL;
    g_autofree char *name = g_strndup(at + 1, strcspn(at + 1, " \t\r\n/>"));
    const char *colon = strchr(name, ':');
    return g_ascii_strdown(colon != NULL ? colon + 1 : name, -1);
}

static gboolean mentions(const char *text, const char *const *marks)
{
    for (; *marks != NULL; marks++) {
        if (strstr(text, *marks) != NULL)
            return TRUE;
    }
    return FALSE;
}

static SourceType classify_markup(SourceFile *file, const char *root, const char *head)
{
    static const char *const hocr_marks[] = {"ocr_page", "ocr_line", "ocr-system", NULL};
    static const char *const mets_marks[] = {"<mets ", "<mets>", ":mets ", ":mets>", NULL};
    static const char *const record_roots[] = {"mods", "modscollection", "dc",  "qualifieddc",
                                               "tei",  "oai-pmh",        "rdf", NULL};
    static const char *const record_marks[] = {"purl.org/dc/", "loc.gov/mods", "<dc:", "<mods",
                                               NULL};

    if (g_str_equal(root, "alto") || g_str_equal(root, "pcgts")) {
        file->ocr_format = g_str_equal(root, "alto") ? OCR_FORMAT_ALTO : OCR_FORMAT_PAGE;
        return SOURCE_OCR;
    }
    if (mentions(head, mets_marks))
        return SOURCE_METS;
    if (mentions(head, hocr_marks)) {
        file->ocr_format = OCR_FORMAT_HOCR;
        return SOURCE_OCR;
    }
    /* XMP sidecars and web pages use Dublin Core too, but describe only a file. */
    if (g_str_equal(root, "html") || g_str_equal(root, "xmpmeta") || g_str_equal(root, "svg"))
        return SOURCE_OTHER;
    if (utf8_is_one_of(root, record_roots) || mentions(head, record_marks))
        return SOURCE_METADATA;
    return SOURCE_OTHER;
}

/* A file that is not what its name says is still taken for that, so that it is reported as
 * damaged rather than left out unnoticed. */
static SourceType classify_by_name(SourceFile *file)
{
    static const char *const tables[] = {"csv", "tsv", "tab", "xlsx", "xls", "ods", NULL};
    static const char *const archives[] = {"zip", "tar", "tgz", "tbz2", "txz", "7z", NULL};
    const char *extension = file_extension(file->path);
    g_autofree char *stem = file_stem(file->path);

    if (image_format_from_extension(extension) != IMAGE_FORMAT_NONE)
        return SOURCE_IMAGE;
    if (g_ascii_strcasecmp(extension, "pdf") == 0)
        return SOURCE_PDF;
    if (utf8_is_one_of(extension, tables))
        return SOURCE_TABLE;
    if (utf8_is_one_of(extension, archives) || g_ascii_strcasecmp(file_extension(stem), "tar") == 0)
        return SOURCE_ARCHIVE;

    if (file->size == 0 && g_ascii_strcasecmp(extension, "xml") == 0)
        return SOURCE_METADATA;

    gboolean is_hocr = g_ascii_strcasecmp(extension, "hocr") == 0;
    file->ocr_format = is_hocr ? OCR_FORMAT_HOCR : OCR_FORMAT_TEXT;
    return is_hocr || g_ascii_strcasecmp(extension, "txt") == 0 ? SOURCE_OCR : SOURCE_OTHER;
}

static SourceType classify(SourceFile *file)
{
    guint8 head[HEAD_BYTES];
    g_autoptr(FILE) stream = fopen(file->path, "rbe");
    gsize length = stream != NULL ? fread(head, 1, sizeof head, stream) : 0;
    if (image_format_sniff(head, length) != IMAGE_FORMAT_NONE)
        return SOURCE_IMAGE;
    if (length >= 5 && memcmp(head, "%PDF-", 5) == 0)
        return SOURCE_PDF;

    g_autofree char *text = encoding_peek(head, length);
    g_autofree char *root = text != NULL ? find_root_name(text) : NULL;
    SourceType type = root != NULL ? classify_markup(file, root, text) : SOURCE_OTHER;
    return type != SOURCE_OTHER ? type : classify_by_name(file);
}

static void clear_file(gpointer data)
{
    SourceFile *file = data;
    g_free(file->path);
    g_free(file->stem);
    g_mutex_clear(&file->digest_lock);
}

SourceFile *source_file_new(const char *path)
{
    SourceFile *file = g_atomic_rc_box_new0(SourceFile);
    file->path = g_strdup(path);
    file->stem = page_name_of_file(path);
    g_mutex_init(&file->digest_lock);
    file->size = file_size(path);
    file->type = classify(file);
    return file;
}

SourceFile *source_file_ref(SourceFile *file)
{
    return g_atomic_rc_box_acquire(file);
}

void source_file_unref(SourceFile *file)
{
    g_atomic_rc_box_release_full(file, clear_file);
}

const char *source_file_digest(SourceFile *file, GError **error)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&file->digest_lock);
    return file->digest.hex[0] != '\0' || digest_file(file->path, &file->digest, NULL, error)
               ? file->digest.hex
               : NULL;
}

GPtrArray *source_file_array(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)source_file_unref);
}

gboolean source_file_is_litter(const char *name)
{
    static const char *const names[] = {
        "Thumbs.db",    "ehthumbs.db", "desktop.ini",
        "__MACOSX",     "@eaDir",      "Icon\r",
        "$RECYCLE.BIN", "lost+found",  "System Volume Information",
        NULL,
    };
    return name[0] == '.' || g_str_has_prefix(name, "~$") || g_str_has_suffix(name, "~") ||
           g_str_has_suffix(name, ":Zone.Identifier") || utf8_is_one_of(name, names);
}

int source_file_compare_ocr(gconstpointer a, gconstpointer b)
{
    const SourceFile *first = *(SourceFile *const *)a;
    const SourceFile *second = *(SourceFile *const *)b;
    if (first->ocr_format != second->ocr_format)
        return first->ocr_format > second->ocr_format ? -1 : 1;
    return (first->size < second->size) - (first->size > second->size);
}
