/* file-head.h: the beginning of a file, made ready for the tests that tell its format. */
#pragma once
#include <glib.h>

typedef enum {
    SYNTAX_BINARY,
    SYNTAX_TEXT,
    SYNTAX_MARKUP, /* XML or HTML. */
    SYNTAX_JSON,
} Syntax;

typedef struct {
    const guint8 *bytes; /* Borrowed. */
    gsize length;
    Syntax syntax;
    char *text; /* Its ASCII characters, whatever its encoding; NULL if it is binary. */
    char *root; /* The local name of the first element, in small letters; or NULL. */
} FileHead;

FileHead file_head_examine(GBytes *bytes);
void file_head_clear(FileHead *head);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FileHead, file_head_clear)

/* Whether the markup is a record in Dublin Core or MODS, or a mere list of records. A format that
 * uses a few such elements deep inside its own structure is neither. */
gboolean file_head_is_list_of_records(const FileHead *head);
/* Whether the `type` or `@type` of the outermost JSON object matches @pattern. */
gboolean file_head_has_json_type(const FileHead *head, const char *pattern);
