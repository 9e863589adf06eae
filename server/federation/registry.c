#include "server/federation/registry.h"

#include "base/address.h"
#include "base/date.h"
#include "base/error.h"
#include "base/id.h"
#include "base/jsonutil.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/federation/mirror.h"
#include "server/federation/description.h"

#define USUAL_INTERVAL "1h"

static gboolean parse_interval(const char *text, gint64 *seconds, GError **error)
{
    static const char units[] = "smhd";
    static const int lengths[] = {1, 60, 60 * 60, 24 * 60 * 60};
    if (!g_str_is_ascii(text) || !pattern_matches("^[1-9]\\d{0,5}[smhd]\\z", text))
        return error_set(error, RECTO_ERROR_USAGE, "the interval must be such as 30m, 1h or 7d");
    char *unit = NULL;
    *seconds = g_ascii_strtoll(text, &unit, 10);
    *seconds *= lengths[strchr(units, g_ascii_tolower(*unit)) - units];
    return TRUE;
}

static char *parse_address(const char *text, GError **error)
{
    char *address = address_parse_base(text, NULL);
    if (address == NULL)
        error_set(error, RECTO_ERROR_USAGE,
                  "give the repository's whole address, such as https://library.example/papers");
    return address;
}

static json_t *describe(const Registration *registration, const char *address, GError **error)
{
    if (registration->accepted == NULL) {
        json_t *description = description_fetch(address, error);
        if (description == NULL)
            g_prefix_error(error, "%s: ", address);
        return description;
    }
    g_autofree char *oai = NULL;
    if (registration->oai != NULL && (oai = parse_address(registration->oai, error)) == NULL)
        return NULL;
    g_autofree char *title =
        utf8_clean_line(registration->title != NULL ? registration->title : address);
    return description_of_engine(address, title, registration->accepted, oai, error);
}

/* A site that was never named goes by its address. */
static char *choose_id(const Repository *repository)
{
    const char *title = jsonutil_get_string(repository->description, "title");
    gboolean is_named = !g_str_equal(title, "recto") && !g_str_equal(title, repository->address);
    return id_from_text(is_named ? title : strstr(repository->address, "://"));
}

Repository *registry_add(Catalog *catalog, const Registration *registration, GError **error)
{
    g_autoptr(Repository) repository = g_new0(Repository, 1);
    const char *interval =
        utf8_is_empty(registration->interval) ? USUAL_INTERVAL : registration->interval;
    repository->describes_itself = registration->accepted == NULL;
    repository->address = parse_address(registration->address, error);
    if (repository->address == NULL || !parse_interval(interval, &repository->interval, error))
        return NULL;
    repository->description = describe(registration, repository->address, error);
    if (repository->description == NULL)
        return NULL;
    repository->id =
        utf8_is_empty(registration->id) ? choose_id(repository) : g_strdup(registration->id);
    if (!id_is_valid(repository->id) || g_str_equal(repository->id, REPOSITORY_LOCAL) ||
        g_str_equal(repository->id, REPOSITORY_ALL)) {
        error_set(error, RECTO_ERROR_USAGE,
                  "give an id of small letters, digits and hyphens, other than local or all");
        return NULL;
    }
    return repositories_add(catalog, repository, error) ? g_steal_pointer(&repository) : NULL;
}

json_t *registry_describe(Catalog *catalog, Catalog *mirror, GError **error)
{
    g_autoptr(GPtrArray) all = repositories_list(catalog, error);
    json_t *list = all != NULL ? json_array() : NULL;
    for (guint i = 0; all != NULL && i < all->len; i++) {
        const Repository *repository = all->pdata[i];
        json_t *entry = json_copy(repository->description);
        jsonutil_put_string(entry, "id", repository->id);
        jsonutil_put_string(entry, "address", repository->address);
        jsonutil_put(entry, "available", json_boolean(repository->problem == NULL));
        jsonutil_put_string(entry, "info", repository->problem);
        jsonutil_put_taken(entry, "checked", date_format_time(repository->checked));
        jsonutil_put_taken(entry, "accepts", description_list_accepted(repository->description));
        jsonutil_put_integer(entry, "interval", repository->interval);
        jsonutil_put_integer(entry, "mirrored", mirror_count(mirror, repository));
        json_array_append_new(list, entry);
    }
    return list;
}
