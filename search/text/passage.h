/* passage.h: lines of one or more pages as one text to search, with the way back to their boxes. */
#pragma once
#include "annotations/running-text.h"

typedef struct {
    GString *text; /* A line to a line, except that a word marked as broken is made whole. */
    GArray *words;
} Passage;

Passage *passage_new(void);
void passage_free(Passage *passage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Passage, passage_free)

/* Adds every line of @text, which is on @page. */
void passage_add(Passage *passage, int page, const PageText *text);

/* A printed word, or as much of a run without spaces as was asked for. */
typedef struct {
    int page;
    guint line;
    Box line_box;
    Box box;
    Span span; /* Of the passage's text. Both halves of a broken word have the same. */
} Spot;

/* Of Spot: where the bytes @span are printed. */
GArray *passage_locate(const Passage *passage, Span span);
