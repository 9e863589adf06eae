/* companions.h: directories, archives and files that share the name of one work, such as
 * NAME_tif/, NAME_alto/, NAME_jp2.zip and NAME_meta.xml. */
#pragma once
#include "ingest/delivery/delivery.h"

/* The arrays hold paths. */
typedef struct {
    char *path;            /* NAME, where they lie. */
    gboolean is_of_folder; /* NAME is that of the folder around them, or they have only a role. */
    GPtrArray *directories;
    GPtrArray *archives;
    GPtrArray *files;
    gboolean has_role; /* One of them is more than just NAME. */
} Companions;

/* The sets of Companions among the @directories and @files of the folder at @path. */
GPtrArray *companions_find(const Delivery *delivery, const char *path, const GPtrArray *directories,
                           const GPtrArray *files);
