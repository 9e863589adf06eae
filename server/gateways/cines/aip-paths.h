/* aip-paths.h: the table behind aip.h. */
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
