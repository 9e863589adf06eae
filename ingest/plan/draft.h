/* draft.h: the plan for one item: its description, and which files make which page.
 * Readers of METS, tables and folders make drafts; the importer carries them out. */
#pragma once
#include "catalog/merge/item.h"
#include "catalog/records/pages.h"
#include "catalog/records/stored-file.h"
#include "ingest/identify/source-file.h"

/* Where a piece of an article is, as its source says it. With none of these, the whole page. */
typedef struct {
    Record *part;      /* Borrowed from the item. */
    guint order;       /* Among the areas of the draft. */
    char *begin, *end; /* Ids in the page's OCR. */
    Box box;
    gboolean is_in_ocr_units;
    int image_width; /* Of the image that the box was measured on; 0 if unknown. */

    Record *found; /* Holds the regions that it turned out to be. */
} Area;

/* A file that the source names, and the delivery lacks. */
typedef struct {
    char *name;  /* An OCR file's own; for an image, that of its page. */
    char *where; /* For messages: the place that names it, and what it is. */
    char *cause; /* Why it could not be fetched; NULL if that was not tried. */
} MissingFile;

/* Takes over both. */
MissingFile *missing_file_new(char *name, char *where);

/* The plan for one page. Any of its files may be absent. */
typedef struct {
    SourceFile *image; /* A scan or a PDF. */
    int frame;         /* Which page of that. */
    GPtrArray *texts;  /* Of SourceFile, best first; the first that has any text is used. */
    OcrPage *ocr;      /* Already read, when one file holds many pages. */
    /* Where those may be fetched from, best first; the first that works is used. */
    GPtrArray *image_urls, *text_urls;
    guint boxed_text_urls;       /* How many of those come before plain text. */
    gboolean has_lost_text;      /* Its text could not be fetched, or was in a broken file. */
    gboolean prefers_text_layer; /* That is only for want of text in the PDF. */
    char *name;                  /* Recognises the page in a later import. */
    char *label;
    int width, height;               /* According to the source; 0 if it does not say. */
    int canvas_width, canvas_height; /* What its IIIF annotations are measured on; or 0. */
    GPtrArray *areas;
    /* The key of the stored page of its name, or else of any; NULL if none has one. */
    char *stored_image;
    MissingFile *missing_text; /* The OCR that a METS file names in vain; or NULL. */
    StoredFile *borrowed_text; /* What the catalogue has under that name; or NULL. */

    /* The outcome. */
    Page *page;
    StoredFile *kept_text;
    gboolean is_misshapen; /* Its OCR has other proportions than its scan. */
    GPtrArray *warnings;
    GError *error;
} PagePlan;

/* A source file to keep with the record: @bytes if they are given, else the file at @path. */
typedef struct {
    const char *representation;
    const char *media_type;
    char *path;
    GBytes *bytes;
} Attachment;

/* An id in two pieces, so that the operator can replace the first. */
typedef struct {
    char *prefix; /* A title's id, or a delivery's before a local number; or NULL. */
    char *key;
} DraftId;

typedef struct {
    Item *item;
    DraftId id;
    DraftId former_id; /* What release 1 called it, if that differs; else its key is NULL. */
    DraftId parent;    /* Another draft of the same delivery; its key is NULL if there is none. */
    GPtrArray *page_plans;
    GPtrArray *attachments;
    GPtrArray *missing_images;  /* Of MissingFile. */
    gboolean is_only_planned;   /* A new work in a dry run, whose pages are not built. */
    gboolean is_text_only;      /* It has OCR that nothing pairs with images. */
    gboolean is_serial_guessed; /* The title that it is an issue of is from its path. */
    gboolean is_date_guessed;
    gboolean is_from_public; /* The addresses in it come from a public host. */
    char *folder; /* The public path of the one that it is the only description in; or NULL. */
    GPtrArray *warnings; /* Whole sentences about the delivery. Those of merging are the item's. */
    GError *error;       /* Why it cannot be imported. */
} Draft;

/* @source is the public path of the file or folder that it comes from. */
Draft *draft_new(Kind kind, const char *source);
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

static inline Fields *draft_fields(const Draft *draft)
{
    return draft->item->record->described;
}

/* What recognises the page in a later import; NULL if it names no file. Borrowed. */
const char *page_plan_name(const PagePlan *plan);

gboolean draft_has_urls(const Draft *draft);

/* An empty array that owns its page plans. */
GPtrArray *page_plan_array(void);

/* The draft owns each of these results. */
PagePlan *draft_add_page_plan(Draft *draft);
Area *page_plan_add_area(PagePlan *plan, Record *part, guint order);
void draft_attach(Draft *draft, const char *representation, const char *media_type,
                  const char *path, GBytes *bytes);
void draft_warn(Draft *draft, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Copies each of @warnings, which may be NULL. */
void draft_add_warnings(Draft *draft, const GPtrArray *warnings);
/* Takes over @error, unless the draft has failed already. */
void draft_fail(Draft *draft, GError *error);

/* Receives each draft, and takes it over. */
typedef struct {
    void (*take)(Draft *draft, gpointer data);
    gpointer data;
    gboolean (*has_issue)(const char *id, gpointer data); /* Whether one is stored already. */
} DraftSink;
