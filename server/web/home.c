#include "server/web/home.h"

#include "base/address.h"
#include "catalog/records/records.h"
#include "server/web/show.h"

Response *get_home_page(Request *request, GError **error)
{
    g_autoptr(json_t) values = json_pack("{sb}", "has_own_search", TRUE);
    jsonutil_put_taken(values, "canonical", address_home(request->base));
    if (!show_members(request, values, NULL, ANY_YEAR, error))
        return NULL;
    return site_render(request, "home", g_steal_pointer(&values));
}
