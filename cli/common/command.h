/* command.h: what every command of the program has in common. */
#pragma once
#include "base/error.h"
#include "catalog/records/records.h"
#include "server/app/settings.h"

typedef struct Command Command;

/* One run of a command. */
typedef struct {
    const Command *command;
    GStrv arguments; /* After command_parse(), those that are not options. */
    Settings settings;
    gboolean has_failures; /* Reported already, but the exit status must show them. */
} Invocation;

struct Command {
    const char *name;
    const char *parameters;
    const char *summary; /* NULL hides the command from the help. */
    const char *example;
    gboolean (*run)(Invocation *invocation, GError **error);
};

#define ANY_NUMBER G_MAXUINT

/* Reads @options, which may be NULL, the common options and the settings, and checks that from
 * @least to @most arguments remain. Text options should be G_OPTION_ARG_FILENAME, which does not
 * depend on the locale. */
gboolean command_parse(Invocation *invocation, const GOptionEntry *options, guint least, guint most,
                       GError **error);

/* Visits, once each and in one state, the records @ids and all below them; for no ids, everything.
 */
gboolean command_walk(Catalog *catalog, GStrv ids, RecordVisitor visit, gpointer data,
                      GError **error);

/* Puts the value of --access, which may be NULL, among @fields. "inherit" goes to @cleared instead,
 * and is an error if that is NULL. */
gboolean command_read_access(const char *level, Fields *fields, GPtrArray *cleared, GError **error);

/* Prints @value, which it takes over, as one line of standard output. */
void command_print_json(json_t *value);
/* Prints text that may come from a source file, without any terminal controls in it. */
void command_print_line(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* "" for one, else "s". */
const char *command_plural(guint64 count);
/* Adds "3 pages" or the like to a list with commas, unless @count is 0. */
void command_append_count(GString *list, gint64 count, const char *noun);
