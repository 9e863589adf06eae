#include "base/outage.h"

#include "base/error.h"

static _Thread_local Outage noted;
static _Thread_local gboolean nonblocking;

void outage_note(Outage outage)
{
    noted = MAX(noted, outage);
}

gboolean outage_is_noted(void)
{
    return noted != OUTAGE_NONE;
}

Outage outage_take(void)
{
    Outage outage = noted;
    noted = OUTAGE_NONE;
    return outage;
}

gboolean outage_check(GError **error)
{
    return outage_take() == OUTAGE_NONE ||
           error_set(error, RECTO_ERROR_BUSY,
                     "the catalogue or its files are out of reach; try again shortly");
}

void outage_set_nonblocking(gboolean is_nonblocking)
{
    nonblocking = is_nonblocking;
}

gboolean outage_is_nonblocking(void)
{
    return nonblocking;
}
