/* page-editor.h: changing, adding and taking away the lines of a page's text.
 *
 * Beginning and finishing each cost as much as the page, and a correction only as much as its line.
 */
#pragma once
#include "annotations/page-text.h"

typedef struct {
    guint line;       /* Its id. */
    const char *text; /* A clean line, not empty; or NULL to take the line away. */
    Box box;          /* Empty to keep the one that it has. */
} Correction;

typedef struct PageEditor PageEditor;

/* @original is the page as it was imported. A line that comes to read as it does there is again
 * exactly that line. Both texts must outlive the editor. */
PageEditor *page_editor_new(const PageText *text, const PageText *original);
void page_editor_free(PageEditor *editor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PageEditor, page_editor_free)

void page_editor_apply(PageEditor *editor, const Correction *correction);
/* The text with the corrections so far. The caller owns it. */
PageText *page_editor_build(const PageEditor *editor);

/* A line, with the text that holds its words. */
typedef struct {
    const PageText *text;
    const Line *line; /* NULL if there is none. */
} LineRef;

/* As it now is, borrowed until the next correction. */
LineRef page_editor_find_line(const PageEditor *editor, guint id);
LineRef page_editor_find_original(const PageEditor *editor, guint id);
/* How much of @box the lines cover, in pixels. */
gint64 page_editor_covered_area(PageEditor *editor, Box box);
