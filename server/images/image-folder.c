#include "server/images/image-folder.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/file.h"
#include "imaging/image-format.h"
#include "server/images/conversion-cache.h"

#include <sys/stat.h>

#define VERSION_LENGTH 32

struct ImageFolder {
    char *root; /* A real path. */
    Lru *pyramids;
    ConversionCache *conversions;
};

ImageFolder *image_folder_new(const char *folder, const char *cache_folder, guint64 cache_bytes,
                              Lru *pyramids, GError **error)
{
    ConversionCache *conversions = conversion_cache_new(cache_folder, cache_bytes, pyramids, error);
    if (conversions == NULL)
        return NULL;
    ImageFolder *self = g_new0(ImageFolder, 1);
    *self = (ImageFolder){file_real_path(folder), pyramids, conversions};
    return self;
}

void image_folder_free(ImageFolder *folder)
{
    conversion_cache_free(folder->conversions);
    g_free(folder->root);
    g_free(folder);
}

static gboolean report_absent(const char *identifier, GError **error)
{
    return error_set(error, RECTO_ERROR_NOT_FOUND, "there is no image \"%s\"", identifier);
}

/* No segment is empty or begins with a dot, which rules out climbing and hidden files alike. */
static gboolean is_plain_path(const char *identifier)
{
    return strchr("./", identifier[0]) == NULL && strstr(identifier, "/.") == NULL &&
           strstr(identifier, "//") == NULL;
}

char *image_folder_find_version(ImageFolder *folder, const char *identifier, GError **error)
{
    g_autofree char *path = g_strconcat(folder->root, "/", identifier, NULL);
    struct stat status;
    if (!is_plain_path(identifier) || stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        report_absent(identifier, error);
        return NULL;
    }
    /* The change time too, since copying a file over another can keep its size and date. */
    const gint64 facts[] = {
        (gint64)status.st_ino,  status.st_size,        status.st_mtim.tv_sec,
        status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec,
    };
    g_autoptr(GString) all = g_string_new_len((const char *)facts, sizeof facts);
    g_string_append(all, path);
    return g_strndup(digest_sha256(all->str, all->len).hex, VERSION_LENGTH);
}

/* The client is told its own name for the file, not where that is on the server. */
static void hide_path(GError *problem, const char *path, const char *identifier, GError **error)
{
    if (!error_is(problem, RECTO_ERROR_INVALID)) {
        g_propagate_error(error, g_error_copy(problem));
        return;
    }
    g_autoptr(GString) message = g_string_new(problem->message);
    g_string_replace(message, path, identifier, 0);
    error_set(error, RECTO_ERROR_DAMAGED, "%s", message->str);
}

static Pyramid *open_unopened(ImageFolder *folder, const char *identifier, const char *version,
                              gboolean may_convert, GError **error)
{
    g_autofree char *named = g_strconcat(folder->root, "/", identifier, NULL);
    g_autofree char *path = file_real_path(named);
    gboolean is_inside = path != NULL && file_is_within(path, folder->root);
    Pyramid *pyramid = is_inside ? conversion_cache_open(folder->conversions, version) : NULL;
    if (pyramid != NULL)
        return pyramid;

    ImageFormat format = is_inside ? image_format_of_file(path) : IMAGE_FORMAT_NONE;
    if (!is_inside ||
        (format == IMAGE_FORMAT_NONE && !image_format_from_extension(file_extension(path)))) {
        report_absent(identifier, error);
        return NULL;
    }
    ByteSource *source = format == IMAGE_FORMAT_TIFF ? byte_source_open(path, NULL) : NULL;
    pyramid = source != NULL ? pyramid_open(source, NULL) : NULL;
    if (pyramid != NULL || !may_convert)
        return pyramid;

    g_autoptr(GError) problem = NULL;
    pyramid = conversion_cache_convert(folder->conversions, path, version, &problem);
    if (pyramid == NULL)
        hide_path(problem, path, identifier, error);
    return pyramid;
}

Pyramid *image_folder_open(ImageFolder *folder, const char *identifier, const char *version,
                           gboolean may_convert, GError **error)
{
    Pyramid *pyramid = lru_get(folder->pyramids, version);
    if (pyramid != NULL) {
        conversion_cache_note_use(folder->conversions, version);
        return pyramid;
    }
    pyramid = open_unopened(folder, identifier, version, may_convert, error);
    if (pyramid != NULL)
        lru_put(folder->pyramids, version, pyramid, 1);
    return pyramid;
}
