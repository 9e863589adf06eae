/* naming.h: ids, titles and dates from what the source says, and failing that from its path.
 * Paths here are public paths: only their names matter. */
#pragma once
#include "ingest/plan/draft.h"

/* What the file or folder at @path is called, without extension: its own name, or the nearest
 * above it if that is only "mets.xml" or "metadata.csv". */
char *naming_from_path(const char *path);

/* What makes an item an issue. Any part may be unknown. */
typedef struct {
    char *title;
    char *title_key; /* A catalogue number that names the title in the world. */
    Date date;
    int edition;
    gboolean is_title_guessed, is_date_guessed; /* From a path. */
} IssueName;

void issue_name_clear(IssueName *name);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IssueName, issue_name_clear)

/* Fills in what @name lacks from @path, and returns whether the path gives a day. */
gboolean naming_read_path(const char *path, IssueName *name);
/* The same for the file of one of its pages, whose name ends in that page's number. */
gboolean naming_read_page_path(const char *path, IssueName *name);
/* Whether @date is too early to be that of the scanning or the delivery. */
gboolean naming_is_historic(Date date);
/* The title in a label such as "The Post. (Leeds), 1871-05-12". NULL for a placeholder. */
char *naming_clean_title(const char *label);
gboolean naming_is_placeholder(const char *label);

/* Makes @draft the issue that @name describes, under a title, which is returned borrowed. */
Record *naming_make_issue(Draft *draft, const IssueName *name);
/* Undoes that for pages that nothing describes, since they are stored as a book. */
void naming_unmake_issue(Draft *draft);

/* Gives an implied @title those of its @issue's fields that must hold for it too. */
void naming_describe_title(Record *title, const Fields *issue);

/* The id for a record that its source, at @path, calls @identifier. */
DraftId naming_id_for(const char *identifier, const char *path);
/* Whether @identifier is a URI, URN, DOI, ARK or the like. */
gboolean naming_is_global(const char *identifier);
/* Whether @identifier names a person, an institution, a place or a licence, and so no work. */
gboolean naming_is_authority(const char *identifier);
/* Gives @draft its id: from @identifier, or from its source's name if that is NULL. The name of a
 * depositor, or of a file such as manifest.xml, is passed over. */
void naming_identify(Draft *draft, const char *identifier);
/* A draft that only reports @error, which it takes over, and is named after @source. */
Draft *naming_make_failure(const char *source, GError *error);
/* Makes the id of @draft its former one, so that it can be given another. */
void naming_retire_id(Draft *draft);
/* Titles an untitled @draft after its source. */
void naming_ensure_title(Draft *draft);
