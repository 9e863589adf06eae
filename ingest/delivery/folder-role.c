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
        if (!utf8_is_one_of(*word, other_words) && !utf8_is_one_of(*word, best_words) &&
            !utf8_is_one_of(*word, reduced_words) && !utf8_is_one_of(*word, thumbnail_words))
            return FALSE;
        has_word |= strlen(*word) > 1;
    }
    return has_word;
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
    return folder_role_is_role(name) ? folder_role_grade(name) : GRADE_USUAL;
}
