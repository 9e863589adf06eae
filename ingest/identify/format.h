/* format.h: the table of the file formats that recto knows, whether it reads them or not. */
#pragma once
#include "annotations/formats/ocr-file.h"
#include "ingest/identify/file-head.h"

/* The part that a file plays in a delivery. */
typedef enum {
    SOURCE_OTHER,
    SOURCE_IMAGE,
    SOURCE_OCR, /* Plain text too. */
    SOURCE_METS,
    SOURCE_IIIF, /* A manifest or a collection. */
    SOURCE_METADATA,
    SOURCE_TABLE,
    SOURCE_PDF,
    SOURCE_ARCHIVE,
    SOURCE_SCANDATA,
    SOURCE_UNKNOWN_DATA,    /* XML or JSON that may well hold text or a description. */
    SOURCE_PAPERWORK,       /* Known to hold nothing that recto needs. */
    SOURCE_REFUSED,         /* A work in a format that is not read. */
    SOURCE_REFUSED_PACKAGE, /* The same, and the files around it make no sense without it. */
} SourceType;

typedef enum {
    SUPPLIES_PICTURES = 1 << 0,
    SUPPLIES_TEXT = 1 << 1,
    SUPPLIES_BOXES = 1 << 2,
    SUPPLIES_DESCRIPTION = 1 << 3,
    SUPPLIES_STRUCTURE = 1 << 4,
    SUPPLIES_FILES = 1 << 5,
    SUPPLIES_CAPTION = 1 << 6, /* A description that counts only for want of any other. */
} Supplies;

typedef enum {
    RECORDS_XML,
    RECORDS_ISO_2709,
    RECORDS_CONTENTDM,
} RecordReader;

typedef struct {
    const char *name;
    Supplies supplies;

    /* The reader. */
    SourceType type;
    OcrFormat ocr_format;     /* For one that supplies text. */
    RecordReader records;     /* For one of the type SOURCE_METADATA. */
    gboolean is_archive_item; /* Its folder is an item of the Internet Archive. */

    /* The test of content: each of these that is set must hold. */
    Syntax syntax;
    const char *roots;   /* Names of the first element, between spaces. */
    const char *pattern; /* For pattern_matches(). */
    gboolean (*test)(const FileHead *head);

    /* For a file whose content tells nothing. It is then taken for what its name says, so that it
     * is reported as damaged rather than left out unnoticed. */
    const char *extensions; /* Between spaces. */

    const char *advice; /* For one that is refused: what to deliver instead. */
} Format;

/* In the order in which they are tried. */
const Format *format_list(gsize *count);

/* Whether the test of its content holds. */
gboolean format_fits(const Format *format, const FileHead *head);
/* Never NULL: a file that nothing fits gets a format of the type SOURCE_OTHER. @name is without
 * any extension for compression. */
const Format *format_identify(const FileHead *head, const char *name);
/* Without a look at the file. XML and JSON are then of the type SOURCE_UNKNOWN_DATA. */
const Format *format_of_name(const char *path);
/* What a link to a file that cannot be looked at is likely to lead to. @media_type may be NULL. */
SourceType format_guess_type(const char *name, const char *media_type);
