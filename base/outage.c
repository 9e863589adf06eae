#include "base/outage.h"

#include "base/error.h"

static _Thread_local Trouble noted;
static _Thread_local gboolean impatient;

void trouble_note(Trouble trouble)
{
    noted = MAX(noted, trouble);
}

gboolean trouble_is_noted(void)
{
    return noted != TROUBLE_NONE;
}

Trouble trouble_take(void)
{
    Trouble trouble = noted;
    noted = TROUBLE_NONE;
    return trouble;
}

gboolean trouble_check(GError **error)
{
    return trouble_take() == TROUBLE_NONE ||
           error_set(error, RECTO_ERROR_BUSY,
                     "the catalogue or its files are out of reach; try again shortly");
}

void trouble_set_impatient(gboolean is_impatient)
{
    impatient = is_impatient;
}

gboolean trouble_is_impatient(void)
{
    return impatient;
}
