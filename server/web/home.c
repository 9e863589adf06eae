/* The home page. */
#include "server/routes/routes.h"
#include "server/web/page.h"

Response *get_home_page(Request *request, GError **error)
{
    g_autoptr(json_t) values = json_object();
    if (!page_add_members(request, values, NULL, error))
        return NULL;
    return page_render(request, "home", g_steal_pointer(&values));
}
