/* changes.h: what an import has changed in an item, counted. */
#pragma once
#include "base/jsonutil.h"

/* In the order in which they are told. */
typedef enum {
    CHANGE_RESTORED,
    CHANGE_DESCRIPTION,
    CHANGE_VALUES_SET,
    CHANGE_PARENT,
    CHANGE_IMAGES_ADDED,
    CHANGE_IMAGES_REPLACED,
    CHANGE_IMAGES_REMOVED,
    CHANGE_TEXT_ADDED,
    CHANGE_TEXT_REPLACED,
    CHANGE_TEXT_REMOVED,
    CHANGE_PAGES_ADDED,
    CHANGE_PAGES_RESTORED,
    CHANGE_PAGES_WITHDRAWN,
    CHANGE_PAGE_ORDER,
    CHANGE_PAGE_LABELS,
    CHANGE_CONTENTS,
    CHANGE_ARTICLES_ADDED,
    CHANGE_ARTICLES_CHANGED,
    CHANGE_ARTICLES_RESTORED,
    CHANGE_ARTICLES_WITHDRAWN,
    CHANGE_FILES,
    CHANGE_CORRECTIONS_KEPT,
    CHANGE_CORRECTIONS_UNPLACED,
    CHANGE_COUNT
} Change;

typedef struct {
    guint counts[CHANGE_COUNT];
} Changes;

gboolean changes_are_empty(const Changes *changes);
/* As in "text replaced on 3 pages, 1 page withdrawn". Empty if there are none. */
char *changes_describe(const Changes *changes);
/* The counts that are not 0, as in {"text_replaced": 3, "pages_withdrawn": 1}. */
json_t *changes_to_json(const Changes *changes);
