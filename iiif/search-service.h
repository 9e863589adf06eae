/* search-service.h: Content Search, as manifests and collections offer it. */
#pragma once
#include "catalog/records/record.h"
#include "iiif/resource.h"

typedef struct {
    Catalog *catalog;
    const char *base;
    int version;          /* Of Content Search. */
    const Record *record; /* NULL for everything. */
} SearchService;

static inline const char *search_service_id(const SearchService *service)
{
    return service->record != NULL ? service->record->id : NULL;
}

const char *search_service_context(int version);

/* @record is NULL for the collection of everything. */
void search_service_add_to(const Iiif *iiif, json_t *resource, const Record *record);
