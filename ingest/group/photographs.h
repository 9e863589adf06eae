/* photographs.h: pictures that nothing describes but the XMP or IPTC inside them. */
#pragma once
#include "catalog/records/fields.h"
#include "ingest/identify/source-file.h"

/* Pictures that share a description. */
typedef struct {
    GPtrArray *images;   /* Of SourceFile, borrowed. */
    Fields *fields;      /* NULL for those that have none. */
    GPtrArray *warnings; /* From reading it. */
} PhotographGroup;

/* Divides @images, of SourceFile, into an array of such groups, in their order. */
GPtrArray *photographs_group(const GPtrArray *images);
