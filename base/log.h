/* log.h: messages for the person at the terminal, on standard error. Any thread may call these. */
#pragma once
#include <glib.h>

void log_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
void log_warning(const char *format, ...) G_GNUC_PRINTF(1, 2);
void log_error(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* How many warnings this process has shown. */
guint log_count_warnings(void);

/* While one lasts, the warnings of its thread are added to @warnings, and not shown. A reader that
 * knows nothing of items can thus warn, and its caller say which item that is about. */
typedef struct {
    GPtrArray *outer;
} LogCapture;

LogCapture log_capture(GPtrArray *warnings);
void log_end_capture(LogCapture *capture);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LogCapture, log_end_capture)

/* Shows @text on a line that the next status or message overwrites. NULL clears it.
 * Only a terminal shows it. */
void log_status(const char *text);

/* From now on, messages say @shown for @actual: an unpacked archive goes by the archive's name. */
void log_alias_path(const char *actual, const char *shown);
void log_forget_alias(const char *actual);
/* @text as a message would show it: aliases applied, valid UTF-8, no terminal controls. */
char *log_printable(const char *text);
