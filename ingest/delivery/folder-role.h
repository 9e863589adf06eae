/* folder-role.h: folder names that say what kind of file is inside, not which work. */
#pragma once
#include <glib.h>

/* Such as "images", "ALTO", "_data" or "OCR-D-IMG". */
gboolean folder_role_is_role(const char *name);

/* @name without the words at its ends that give a role or a size: "a" for "master_a_tif", and ""
 * for "large". */
char *folder_role_strip(const char *name);

/* How good the images are that a folder name or a METS USE stands for. */
typedef enum {
    GRADE_THUMBNAIL,
    GRADE_REDUCED,
    GRADE_USUAL,
    GRADE_BEST
} Grade;
Grade folder_role_grade(const char *name);
/* By the name of the folder that holds the file at @path. */
Grade folder_role_grade_of_file(const char *path);
