/* page-formats.h: the current text of a page in each format that is served and exported. */
#pragma once
#include "catalog/records/pages.h"

typedef struct {
    Catalog *catalog;
    const char *base;
    const char *europeana_dataset; /* May be NULL. */
    const Record *record;          /* That owns the page. */
    const Page *page;
} PageSource;

/* @file is text.txt, alto.xml, hocr.html or fulltext.xml. */
char *page_format_write(const PageSource *source, const char *file, GError **error);
const char *page_format_media_type(const char *file);
