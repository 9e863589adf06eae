/* access.h: the access levels, from the most open. Their numbers are stored. */
#pragma once

typedef enum {
    ACCESS_PUBLIC,
    ACCESS_PREVIEW, /* Visitors get small images and no stored files. */
    ACCESS_PRIVATE,
} Access;
