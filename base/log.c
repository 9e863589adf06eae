#include "base/log.h"

#include "base/utf8.h"

#include <stdio.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

static GRecMutex lock;
static gboolean status_shown;
static GHashTable *aliases;
static guint warning_count;
static GPrivate captured;

void log_status(const char *text)
{
    g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&lock);
    if (!isatty(STDERR_FILENO))
        return;
    if (status_shown || text != NULL)
        fprintf(stderr, ERASE_LINE "%s", text != NULL ? text : "");
    status_shown = text != NULL;
}

void log_alias_path(const char *actual, const char *shown)
{
    g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&lock);
    if (aliases == NULL)
        aliases = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_hash_table_insert(aliases, g_strdup(actual), log_printable(shown));
}

void log_forget_alias(const char *actual)
{
    g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&lock);
    if (aliases != NULL)
        g_hash_table_remove(aliases, actual);
}

static void apply_alias(gpointer actual, gpointer shown, gpointer text)
{
    g_string_replace(text, actual, shown, 0);
}

char *log_printable(const char *text)
{
    g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&lock);
    g_autoptr(GString) shown = g_string_new(text);
    if (aliases != NULL)
        g_hash_table_foreach(aliases, apply_alias, shown);
    return utf8_clean_line(shown->str);
}

G_GNUC_PRINTF(2, 0)
static void write_message(const char *prefix, const char *format, va_list arguments)
{
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    g_autofree char *printable = log_printable(message);

    g_autoptr(GRecMutexLocker) locker = g_rec_mutex_locker_new(&lock);
    log_status(NULL);
    fprintf(stderr, "%s%s\n", prefix, printable);
}

void log_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_message("", format, arguments);
    va_end(arguments);
}

void log_warning(const char *format, ...)
{
    GPtrArray *warnings = g_private_get(&captured);
    va_list arguments;
    va_start(arguments, format);
    if (warnings != NULL) {
        g_autofree char *message = g_strdup_vprintf(format, arguments);
        g_ptr_array_add(warnings, log_printable(message));
    } else {
        write_message("warning: ", format, arguments);
        g_atomic_int_inc(&warning_count);
    }
    va_end(arguments);
}

guint log_count_warnings(void)
{
    return g_atomic_int_get(&warning_count);
}

LogCapture log_capture(GPtrArray *warnings)
{
    LogCapture capture = {g_private_get(&captured)};
    g_private_set(&captured, warnings);
    return capture;
}

void log_end_capture(LogCapture *capture)
{
    g_private_set(&captured, capture->outer);
}

void log_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_message("error: ", format, arguments);
    va_end(arguments);
}
