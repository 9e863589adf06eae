/* pdf-clusters.h: the glyphs of a line, each with the accents and vowel signs that belong to it. */
#pragma once
#include "ingest/pdf/pdf-lines.h"

/* What stays together when a line is reordered. */
typedef struct {
    gunichar character;      /* Its first. */
    GString *rest;           /* The other letters of a ligature, and then its marks; or NULL. */
    const PdfRun *run;       /* The line's. */
    PdfRect box;             /* With the line turned upright. */
    gboolean has_loose_mark; /* A mark interrupted its run, or the one beside it. */
    gboolean starts_word;
} PdfCluster;

/* The PdfCluster of @line in the order of drawing, with starts_word set only after the spaces that
 * a run has within it. @is_visual is as pdf_bidi_is_visual() says, and @is_typeset as
 * pdf_spacing_is_typeset() does. */
GArray *pdf_clusters_build(const PdfLine *line, gboolean is_visual, gboolean is_typeset);
/* Where a box of a cluster of @line is on the page. */
PdfRect pdf_clusters_page_box(const PdfLine *line, PdfRect box);

static inline PdfCluster *pdf_cluster_at(const GArray *clusters, guint index)
{
    return &g_array_index(clusters, PdfCluster, index);
}
