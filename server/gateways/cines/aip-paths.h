/* aip-paths.h: the aip.* paths by which CINES names what is known of a deposit. */
#pragma once

#include <glib.h>

typedef enum {
    AIP_TEXT,
    AIP_BY_LANGUAGE, /* Text, which an answer gives as an object. */
    AIP_DATE,
    AIP_NUMBER,
} AipType;

typedef struct {
    const char *path;
    AipType type;
    const char *fields[3]; /* Ours that it stands for, up to a NULL. */
} AipPath;

/* In alphabetical order, up to a NULL path. */
extern const AipPath aip_paths[];

/* The path of a field that has one, or NULL. */
const char *aip_path_of(const char *field);
