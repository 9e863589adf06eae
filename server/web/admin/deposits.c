#include "server/web/admin/deposits.h"

#include "base/jsonutil.h"
#include "server/services/depositing.h"
#include "server/web/site.h"

#define RECORDS_SHOWN 5

Response *get_deposits_page(Request *request, GError **error)
{
    json_t *values = depositing_describe_all(request, error);
    if (values == NULL)
        return NULL;
    jsonutil_put_string(values, "title", "Deposits");
    const json_t *deposits = json_object_get(values, "deposits");
    for (gsize i = 0; i < json_array_size(deposits); i++) {
        json_t *deposit = json_array_get(deposits, i);
        json_t *records = json_object_get(deposit, "records");
        while (json_array_size(records) > RECORDS_SHOWN)
            json_array_remove(records, json_array_size(records) - 1);
        jsonutil_put_taken(deposit, "time",
                           site_format_time(jsonutil_get_string(deposit, "submitted")));
        if (g_str_equal(jsonutil_get_string(deposit, "status"), DEPOSIT_WAITING))
            jsonutil_put(deposit, "is_waiting", json_true());
    }
    const char *start = request_query(request, "start");
    gint64 shown =
        (start != NULL ? g_ascii_strtoll(start, NULL, 10) : 0) + json_array_size(deposits);
    if (shown < jsonutil_get_integer(values, "total"))
        jsonutil_put_integer(values, "older", shown);
    return site_render(request, "admin-deposits", values);
}

Response *post_deposit_form(Request *request, GError **error)
{
    return depositing_accept(request, error) != 0 ? site_go_next(request, "/admin/deposits") : NULL;
}
