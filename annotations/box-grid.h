/* box-grid.h: a spatial index, for finding the lines near a place without trying them all. */
#pragma once
#include "annotations/page-text.h"

typedef struct BoxGrid BoxGrid;

/* Empty, with cells about the size of @text's lines; or of @usual, if none of those has a box. */
BoxGrid *box_grid_new(const PageText *text, Box usual);
void box_grid_free(BoxGrid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoxGrid, box_grid_free)

/* An empty box is left out. */
void box_grid_add(BoxGrid *grid, Box box, gpointer value);
/* The values of all boxes that meet @box, and of some that are only near. Each comes once. */
GPtrArray *box_grid_find(const BoxGrid *grid, Box box);
