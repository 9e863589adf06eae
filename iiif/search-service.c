#include "iiif/search-service.h"

#include "base/address.h"

const char *search_service_context(int version)
{
    return version == 1 ? "http://iiif.io/api/search/1/context.json"
                        : "http://iiif.io/api/search/2/context.json";
}

static json_t *describe_version_1(const Iiif *iiif, const char *id)
{
    g_autofree char *search = address_search(iiif->base, 1, id);
    g_autofree char *autocomplete = address_autocomplete(iiif->base, 1, id, NULL);
    json_t *service =
        json_pack("{ssss}", "@id", search, "profile", "http://iiif.io/api/search/1/search");
    json_t *completion = json_pack("{ssss}", "@id", autocomplete, "profile",
                                   "http://iiif.io/api/search/1/autocomplete");
    if (iiif->version == 2) {
        jsonutil_put_string(service, "@context", search_service_context(1));
        jsonutil_put(service, "service", completion);
        return service;
    }
    jsonutil_put_string(service, "@type", "SearchService1");
    jsonutil_put_string(completion, "@type", "AutoCompleteService1");
    jsonutil_append_to(service, "service", completion);
    return service;
}

/* Version 3 documents offer both, since viewers know only Search 1. */
void search_service_add_to(const Iiif *iiif, json_t *resource, const Record *record)
{
    const char *id = record != NULL ? record->id : NULL;
    if (iiif->version == 2) {
        jsonutil_put(resource, "service", describe_version_1(iiif, id));
        return;
    }
    g_autofree char *search = address_search(iiif->base, 2, id);
    g_autofree char *autocomplete = address_autocomplete(iiif->base, 2, id, NULL);
    jsonutil_append_to(resource, "service",
                       json_pack("{sssss[{ssss}]}", "id", search, "type", "SearchService2",
                                 "service", "id", autocomplete, "type", "AutoCompleteService2"));
    jsonutil_append_to(resource, "service", describe_version_1(iiif, id));
}
