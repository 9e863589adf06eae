#include "imaging/imaging.h"

#include "base/pattern.h"
#include "base/utf8.h"

/* JPEG 2000 is read through OpenJPEG directly: see jpeg2000.h. The loader that reads BMP is named
 * after ImageMagick's version, and libvips passes over the name that it does not have. */
static const char *const allowed_loaders[] = {
    "VipsForeignLoadJpeg",          "VipsForeignLoadPng",  "VipsForeignLoadWebp",
    "VipsForeignLoadNsgif",         "VipsForeignLoadTiff", "VipsForeignLoadMagickBuffer",
    "VipsForeignLoadMagick7Buffer",
};

static char *first_damage;

/* A few stray bytes between JPEG segments are common and harmless; hundreds are lost picture. */
void imaging_note_warning(const char *text)
{
    g_autofree char *line = utf8_clean_line(text);
    if (pattern_matches("premature|corrupt jpeg data: (?!\\d\\d? extraneous)|bad code word|"
                        "line length mismatch|not enough data|uncompressed data \\(not supported",
                        line) &&
        g_atomic_pointer_compare_and_exchange(&first_damage, NULL, line))
        g_steal_pointer(&line);
}

static void on_message(const char *domain, GLogLevelFlags level, const char *text, gpointer data)
{
    imaging_note_warning(text);
}

char *imaging_take_damage(void)
{
    g_autofree char *errors = vips_error_buffer_copy();
    imaging_note_warning(errors);
    return g_atomic_pointer_exchange(&first_damage, NULL);
}

static gpointer start(gpointer unused)
{
    /* Not printed: its warnings name no file, and are mostly about private TIFF tags. */
    g_log_set_handler("VIPS", G_LOG_LEVEL_WARNING | G_LOG_LEVEL_INFO, on_message, NULL);
    if (VIPS_INIT("recto") != 0)
        g_error("cannot start libvips: %s", vips_error_buffer());

    /* The cache goes by file name, and would show a replaced file's old pixels. */
    vips_cache_set_max(0);
    /* We run a pipeline on each core; and with two workers, libvips 8.14 can lose a late error. */
    vips_concurrency_set(1);

    vips_operation_block_set("VipsForeignLoad", TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(allowed_loaders); i++)
        vips_operation_block_set(allowed_loaders[i], FALSE);
    return NULL;
}

void imaging_start(void)
{
    static GOnce once = G_ONCE_INIT;
    g_once(&once, start, NULL);
}

char *imaging_take_error(void)
{
    g_autofree char *text = vips_error_buffer_copy();
    /* Later lines only say that the operations further down failed too. */
    g_auto(GStrv) lines = g_strsplit(text, "\n", 2);
    return utf8_clean_line(lines[0] != NULL ? lines[0] : "unknown cause");
}

gboolean imaging_apply(VipsImage **image, const char *operation, ...)
{
    g_autoptr(GObject) call = G_OBJECT(vips_operation_new(operation));
    if (call == NULL)
        return FALSE;

    va_list arguments;
    va_start(arguments, operation);
    g_object_set(call, "in", *image, NULL);
    const char *first = va_arg(arguments, const char *);
    g_object_set_valist(call, first, arguments);
    va_end(arguments);

    gboolean built = vips_object_build(VIPS_OBJECT(call)) == 0;
    if (built) {
        g_object_unref(*image);
        g_object_get(call, "out", image, NULL);
    }
    vips_object_unref_outputs(VIPS_OBJECT(call));
    return built;
}
