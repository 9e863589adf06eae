/* package-fault.h: why a deposit was not archived, in English and French. */
#pragma once

#include <glib.h>

#define PACKAGE_ERROR (package_error_quark())

/* The codes of that domain. These numbers are stored, and shown as E1001 and so on. The message of
 * such an error is only what it is about, such as a file's name. */
typedef enum {
    PACKAGE_UNREADABLE = 1001,
    PACKAGE_ESCAPE = 1002,
    PACKAGE_LINK = 1003,
    PACKAGE_TOO_LARGE = 1004,
    PACKAGE_BAD_SIP = 2001,
    PACKAGE_MISSING_FILE = 2002,
    PACKAGE_UNLISTED_FILE = 2003,
    PACKAGE_MISMATCH = 3001,
    PACKAGE_NOT_IMPORTED = 4001,
    PACKAGE_FOREIGN_RECORD = 4002,
    PACKAGE_SERVER_FAILURE = 5001,
} PackageFault;

GQuark package_error_quark(void);
/* Sets @error and returns FALSE. */
gboolean package_fault_set(GError **error, PackageFault fault, const char *subject);
char *package_fault_explain(PackageFault fault, const char *subject, gboolean in_french);
