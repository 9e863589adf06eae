/* packed-text.h: a page's text as the one compact value that the catalogue stores.
 * docs/storage.md describes the format. */
#pragma once
#include "annotations/page-text.h"

GBytes *packed_text_write(const PageText *text);
PageText *packed_text_read(GBytes *packed, GError **error);
