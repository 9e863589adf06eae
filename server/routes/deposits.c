#include "server/routes/deposits.h"

#include "base/address.h"
#include "base/error.h"
#include "catalog/index/searcher.h"
#include "server/services/depositing.h"

static Deposit *load_deposit(const Request *request, gint64 serial, GError **error)
{
    g_autoptr(GPtrArray) deposits =
        depositing_list(request, (DepositFilter){.serial = serial > 0 ? serial : -1}, NULL, error);
    if (deposits != NULL && deposits->len == 0)
        error_set(error, RECTO_ERROR_NOT_FOUND, "you have made no such deposit");
    return deposits != NULL && deposits->len > 0 ? g_ptr_array_steal_index(deposits, 0) : NULL;
}

static Response *answer_deposit(const Request *request, gint64 serial, GError **error)
{
    g_autoptr(Deposit) deposit = load_deposit(request, serial, error);
    return deposit != NULL ? response_new_json(MEDIA_JSON, depositing_describe(request, deposit))
                           : NULL;
}

Response *post_deposit(Request *request, GError **error)
{
    gint64 serial = depositing_accept(request, error);
    Response *response = serial != 0 ? answer_deposit(request, serial, error) : NULL;
    if (response != NULL) {
        response->status = 202;
        response_take_header(response, "Location", address_deposit(request->base, serial));
    }
    return response;
}

Response *get_deposits(Request *request, GError **error)
{
    json_t *answer = depositing_describe_all(request, error);
    return answer != NULL ? response_new_json(MEDIA_JSON, answer) : NULL;
}

Response *get_deposit(Request *request, GError **error)
{
    return answer_deposit(request, request_number(request, "deposit"), error);
}

Response *get_deposit_package(Request *request, GError **error)
{
    g_autoptr(Deposit) deposit = load_deposit(request, request_number(request, "deposit"), error);
    if (deposit != NULL && deposit->package == NULL)
        error_set(error, RECTO_ERROR_GONE, "its files have been archived, and the package removed");
    if (deposit == NULL || deposit->package == NULL)
        return NULL;
    ByteSource *source = store_open(catalog_store(request->app->catalog), deposit->package, error);
    return source != NULL ? response_new_source("application/octet-stream", source) : NULL;
}

Response *get_ark(Request *request, GError **error)
{
    /* Hyphens in an ARK mean nothing. */
    g_autoptr(GString) ark = g_string_new(NULL);
    g_string_printf(ark, "ark:/%s/%s", request_param(request, "naan"),
                    request_param(request, "name"));
    g_string_replace(ark, "-", "", 0);
    g_autoptr(Query) query = query_new_value(value_test_new_equal(FIELD_PERSISTENT_ID, ark->str));
    g_autoptr(Found) found =
        searcher_search(request->app->catalog, &(Search){.query = query, .rows = 1}, error);
    if (found != NULL && found->hits->len == 0)
        error_set(error, RECTO_ERROR_NOT_FOUND, "no record has the identifier %s", ark->str);
    if (found == NULL || found->hits->len == 0)
        return NULL;
    const Record *record = g_array_index(found->hits, Hit, 0).record;
    return response_new_redirect(302, address_record(request->base, record->id));
}
