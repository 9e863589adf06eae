/* sent-annotation.h: what a client means by an annotation that it sends to a page. */
#pragma once
#include "catalog/records/pages.h"

/* Checks that it is an annotation at all, and not one on another of our pages. */
gboolean sent_annotation_check(const json_t *sent, const char *base, const Page *page,
                               GError **error);

/* Whether it is meant as a line of the text, rather than as a comment or a tag. */
gboolean sent_annotation_is_line(const json_t *sent, const char *base, const Page *page);

/* The text as clean lines, at least one and none of them empty. */
GStrv sent_annotation_lines(const json_t *sent, GError **error);

/* @box gets its place on @page, or stays empty if it has none or is the whole page. */
gboolean sent_annotation_box(const json_t *sent, const char *base, const Page *page, Box *box,
                             GError **error);
