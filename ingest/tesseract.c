#include "ingest/tesseract.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/outage.h"
#include "base/process/program.h"
#include "imaging/render.h"

#define PACKAGE "tesseract-ocr"
#define LONGEST_SIDE 30000 /* Tesseract's coordinates have 16 bits. */

gboolean tesseract_check(const char *languages, GError **error)
{
    const char *arguments[] = {"tesseract", "--list-langs", NULL};
    Program program = {arguments, PACKAGE, NULL, 0, LIMIT_OCR_FACTOR};
    g_autoptr(GBytes) listing = program_run(&program, error);
    if (listing == NULL)
        return FALSE;
    g_autofree char *text = g_strndup(g_bytes_get_data(listing, NULL), g_bytes_get_size(listing));
    g_auto(GStrv) installed = g_strsplit(text != NULL ? text : "", "\n", -1);
    g_auto(GStrv) wanted = g_strsplit(languages, "+", -1);
    if (wanted[0] == NULL)
        return error_set(error, RECTO_ERROR_USAGE, "--ocr: name the languages, as in eng+deu");
    for (char **language = wanted; *language != NULL; language++) {
        if (**language != '\0' && g_strv_contains((const char *const *)installed, *language))
            continue;
        g_autofree char *package = g_strdelimit(g_ascii_strdown(*language, -1), "_/", '-');
        return error_set(error, RECTO_ERROR_FAILED,
                         "--ocr: Tesseract has no language \"%s\"; on Debian: apt install "
                         "tesseract-ocr-%s (`tesseract --list-langs` shows those installed)",
                         *language, package);
    }
    return TRUE;
}

/* From the pyramid, which is upright and in a format that Tesseract reads, whatever the source. */
static GBytes *recognise(const Pyramid *pyramid, const char *languages, GError **error)
{
    int level = 0;
    while (pyramid_reduce(MAX(pyramid->width, pyramid->height), level) > LONGEST_SIDE)
        level++;
    Rendering whole = {.region = {0, 0, pyramid->width, pyramid->height},
                       .width = pyramid_reduce(pyramid->width, level),
                       .height = pyramid_reduce(pyramid->height, level),
                       .format = IMAGE_FORMAT_JPEG};
    g_autoptr(GBytes) picture = render_image(pyramid, &whole, error);
    const char *arguments[] = {"tesseract", "stdin", "stdout", "-l", languages, "hocr", NULL};
    Program program = {arguments, PACKAGE, picture, (gint64)whole.width * whole.height,
                       LIMIT_OCR_FACTOR};
    return picture != NULL ? program_run(&program, error) : NULL;
}

GBytes *tesseract_read(Store *store, const char *image_key, const Pyramid *pyramid,
                       const char *languages, GError **error)
{
    /* What is kept ends in a comment that names the languages. */
    g_autofree char *key = g_strconcat(image_key, STORE_OCR_SUFFIX, NULL);
    g_autofree char *mark = g_strdup_printf("<!-- %s -->\n", languages != NULL ? languages : "");
    outage_take();
    g_autoptr(GBytes) kept = store_has(store, key) ? store_read(store, key, NULL) : NULL;
    if (!outage_check(error))
        return NULL;
    if (languages == NULL ||
        (kept != NULL &&
         memmem(g_bytes_get_data(kept, NULL), g_bytes_get_size(kept), mark, strlen(mark)) != NULL))
        return g_steal_pointer(&kept);

    GBytes *fresh = recognise(pyramid, languages, error);
    if (fresh == NULL)
        return NULL;
    GByteArray *marked =
        g_byte_array_append(g_bytes_unref_to_array(fresh), (guint8 *)mark, strlen(mark));
    g_autoptr(GBytes) hocr = g_byte_array_free_to_bytes(marked);
    return store_put_bytes(store, key, hocr, error) ? g_steal_pointer(&hocr) : NULL;
}
