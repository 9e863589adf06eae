#include "server/gateways/cines/monitoring.h"

#include "base/error.h"
#include "base/jsonutil.h"
#include "base/utf8.h"
#include "server/services/depositing.h"
#include "server/views/search-options.h"

#define MOST_PACKAGES 1000

static gboolean wants_french(const Request *request)
{
    static const char *const languages[] = {"fr", "en", NULL};
    return request_language(request, languages) <= 0;
}

static json_t *format_time(gint64 seconds)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(seconds);
    g_autofree char *text = g_date_time_format(time, "%Y-%m-%d %H:%M:%S");
    return seconds != 0 ? json_string(text) : json_null();
}

static json_t *describe_result(const Request *request, const Deposit *deposit)
{
    g_autofree char *code = depositing_error_code(deposit);
    g_autofree char *message = depositing_message(deposit, wants_french(request));
    return json_pack("{ss ss? ss so so}", "state", deposit->stage, "errorCode", code, "message",
                     message, "startDate", format_time(deposit->started), "endDate",
                     format_time(deposit->ended));
}

static Response *answer(const Request *request, json_t *value)
{
    Response *response = response_new_json(MEDIA_JSON, value);
    response_add_header(response, "Content-Language", wants_french(request) ? "fr" : "en");
    response_add_header(response, "Vary", "Accept-Encoding, Accept-Language");
    return response;
}

/* The start of the day in the parameter @name, plus @days. Leaves @time if there is none. */
static gboolean read_day(const Request *request, const char *name, int days, gint64 *time,
                         GError **error)
{
    const char *text = request_query(request, name);
    if (utf8_is_empty(text))
        return TRUE;
    g_autofree char *midnight = g_strconcat(text, "T00:00:00Z", NULL);
    g_autoptr(GDateTime) day = g_date_time_new_from_iso8601(midnight, NULL);
    if (day == NULL)
        return error_set(error, RECTO_ERROR_INVALID, "%s: write the day as yyyy-MM-dd", name);
    *time = g_date_time_to_unix(day) + days * (G_TIME_SPAN_DAY / G_TIME_SPAN_SECOND);
    return TRUE;
}

static gboolean read_filter(const Request *request, DepositFilter *filter, GError **error)
{
    static const char *const statuses[] = {DEPOSIT_REJECTED, DEPOSIT_ERROR, DEPOSIT_WAITING,
                                           DEPOSIT_ARCHIVED};
    for (gsize i = 0; i < G_N_ELEMENTS(statuses); i++) {
        if (g_ascii_strcasecmp(request_param(request, "status"), statuses[i]) == 0)
            filter->status = statuses[i];
    }
    if (filter->status == NULL)
        return error_set(error, RECTO_ERROR_INVALID,
                         "status: give REJECTED, ERROR, TRANSFER_OK or REPLICA_OK");
    guint offset = 0;
    guint limit = MOST_PACKAGES;
    filter->before = G_MAXINT64;
    if (!search_options_number("offset", request_query(request, "offset"), G_MAXINT, &offset,
                               error) ||
        !search_options_number("limit", request_query(request, "limit"), G_MAXINT, &limit, error) ||
        !read_day(request, "submissionStartDate", 0, &filter->from, error) ||
        !read_day(request, "submissionEndDate", 1, &filter->before, error))
        return FALSE;
    filter->offset = offset;
    filter->limit = CLAMP(limit, 1, MOST_PACKAGES);
    return filter->from < filter->before ||
           error_set(error, RECTO_ERROR_INVALID,
                     "submissionEndDate: it must not be before submissionStartDate");
}

Response *get_packages_by_status(Request *request, GError **error)
{
    DepositFilter filter = {0};
    gint64 total = 0;
    g_autoptr(GPtrArray) deposits = read_filter(request, &filter, error)
                                        ? depositing_list(request, filter, &total, error)
                                        : NULL;
    if (deposits == NULL)
        return NULL;
    json_t *packages = json_array();
    for (guint i = 0; i < deposits->len; i++) {
        const Deposit *deposit = deposits->pdata[i];
        json_t *fault = deposit->fault != 0 ? describe_result(request, deposit) : json_null();
        json_array_append_new(packages,
                              json_pack("{ss so ss so}", "depositIdentifier", deposit->name,
                                        "submissionDate", format_time(deposit->submitted), "status",
                                        deposit->status, "resultError", fault));
    }
    Response *response = answer(request, packages);
    response->status = deposits->len < total ? 206 : 200;
    g_autofree char *range =
        deposits->len == 0 ? g_strdup("*")
                           : g_strdup_printf("%" G_GINT64_FORMAT "-%" G_GINT64_FORMAT,
                                             filter.offset, filter.offset + deposits->len - 1);
    response_add_header(response, "Accept-Range", "package " G_STRINGIFY(MOST_PACKAGES));
    response_take_header(response, "Content-Range",
                         g_strdup_printf("%s/%" G_GINT64_FORMAT, range, total));
    return response;
}

Response *get_package(Request *request, GError **error)
{
    const char *name = request_param(request, "name");
    g_autoptr(GPtrArray) deposits =
        depositing_list(request, (DepositFilter){.name = name}, NULL, error);
    if (deposits != NULL && deposits->len == 0)
        error_set(error, RECTO_ERROR_NOT_FOUND, "you have deposited no package \"%s\"", name);
    if (deposits == NULL || deposits->len == 0)
        return NULL;
    const Deposit *latest = deposits->pdata[deposits->len - 1];
    json_t *package =
        json_pack("{ss ss}", "depositIdentifier", latest->name, "status", latest->status);
    for (guint i = 0; i < deposits->len; i++) {
        const Deposit *deposit = deposits->pdata[i];
        jsonutil_append_to(package, "deposits",
                           json_pack("{so so}", "depositDate", format_time(deposit->submitted),
                                     "result", describe_result(request, deposit)));
    }
    return answer(request, package);
}
