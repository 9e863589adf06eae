#include "base/error.h"

#include <errno.h>

GQuark recto_error_quark(void)
{
    return g_quark_from_static_string("recto-error");
}

gboolean error_set(GError **error, RectoError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(RECTO_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean error_from_errno(GError **error, const char *action, const char *path)
{
    const char *reason = g_strerror(errno);
    return error_set(error, RECTO_ERROR_FAILED, "%s: cannot %s: %s", path, action, reason);
}

gboolean error_is(const GError *error, RectoError code)
{
    return g_error_matches(error, RECTO_ERROR, code);
}
