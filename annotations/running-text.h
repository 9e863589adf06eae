/* running-text.h: a page as plain text: a line to a line, a blank line between blocks, and a word
 * that the OCR marks as broken made whole by running its two lines together. */
#pragma once
#include "annotations/page-text.h"

/* Byte offsets into the text; the end is exclusive. */
typedef struct {
    guint start, end;
} Span;

typedef struct {
    GString *text; /* Ends with a line break, unless it is empty. */
    Span *words;   /* One for each word of the page. */
} RunningText;

RunningText *running_text_new(const PageText *page);
/* From the start of word @first to the end of the last of @count. */
Span running_text_span(const RunningText *running, guint first, guint count);
typedef enum {
    UNITS_CHARACTERS,
    UNITS_UTF16
} Units;
/* The span of each word of @page in other units than bytes. The caller frees the result. */
Span *running_text_positions(const RunningText *running, const PageText *page, Units units);
void running_text_free(RunningText *running);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RunningText, running_text_free)
