#include "ingest/delivery/folder-role.h"

#include "base/file.h"
#include "base/utf8.h"

#include <string.h>

static const char *const thumbnail_words[] = {"thumb",   "thumbs",   "thumbnail", "thumbnails",
                                              "preview", "previews", "teaser",    NULL};
static const char *const reduced_words[] = {
    "min", "small", "low", "lowres", "bin", "bw", "binarized", "bitonal", "blackwhiteimages", NULL};
static const char *const best_words[] = {"master",       "masters", "max",       "original",
                                         "originals",    "orig",    "ocrmaster", "archive",
                                         "preservation", "highres", NULL};
static const char *const other_words[] = {
    "image",        "images",  "img",      "imgs",    "scan",    "scans",      "page",
    "pages",        "tif",     "tiff",     "tifs",    "tiffs",   "jpg",        "jpeg",
    "jpgs",         "jp2",     "png",      "pdf",     "pdfs",    "alto",       "ocr",
    "hocr",         "xml",     "pagexml",  "text",    "texts",   "txt",        "fulltext",
    "mets",         "mods",    "metadata", "meta",    "data",    "objects",    "files",
    "media",        "default", "access",   "service", "viewing", "derivative", "derivatives",
    "presentation", "bilder",  "gt",       "d",       "plain",   "html",       NULL,
};

/* A work may be called so too, so these count only beside a companion. */
static const char *const size_words[] = {"large", "medium", "full", "web", "hires",
                                         "raw",   "abbyy",  "json", "tsv", NULL};

static gboolean is_role_word(const char *word)
{
    return utf8_is_one_of(word, other_words) || utf8_is_one_of(word, best_words) ||
           utf8_is_one_of(word, reduced_words) || utf8_is_one_of(word, thumbnail_words);
}

static GStrv split_words(const char *name)
{
    return g_strsplit_set(name, "-_. ", -1);
}

gboolean folder_role_is_role(const char *name)
{
    g_auto(GStrv) words = split_words(name);
    gboolean has_word = FALSE;
    for (char **word = words; *word != NULL; word++) {
        if (**word == '\0')
            continue;
        if (!is_role_word(*word))
            return FALSE;
        has_word |= strlen(*word) > 1;
    }
    return has_word;
}

char *folder_role_strip(const char *name)
{
    /* Programs add such words; after a space, as in "John Page", one is part of the name. */
    g_auto(GStrv) words = g_strsplit_set(name, "-_.", -1);
    gsize length = strlen(name);
    guint count = g_strv_length(words);
    for (; count > 0; count--) {
        const char *word = words[count - 1];
        if (strlen(word) < 2 || (!is_role_word(word) && !utf8_is_one_of(word, size_words)))
            break;
        length -= MIN(strlen(word) + 1, length);
    }
    /* Goobi puts the grade in front, but only of a name that ends in a role. */
    gboolean has_prefix =
        length < strlen(name) && count > 1 && utf8_is_one_of(words[0], best_words);
    gsize start = has_prefix ? strlen(words[0]) + 1 : 0;
    return g_strndup(name + start, length - start);
}

Grade folder_role_grade(const char *name)
{
    Grade grade = GRADE_USUAL;
    g_auto(GStrv) words = split_words(name != NULL ? name : "");
    for (char **word = words; *word != NULL; word++) {
        if (utf8_is_one_of(*word, thumbnail_words))
            return GRADE_THUMBNAIL;
        if (utf8_is_one_of(*word, reduced_words))
            return GRADE_REDUCED;
        if (utf8_is_one_of(*word, best_words))
            grade = GRADE_BEST;
    }
    return grade;
}

Grade folder_role_grade_of_file(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *name = file_name(folder);
    if (folder_role_is_role(name))
        return folder_role_grade(name);
    g_autofree char *base = folder_role_strip(name);
    return *base != '\0' ? folder_role_grade(strstr(name, base) + strlen(base)) : GRADE_USUAL;
}
