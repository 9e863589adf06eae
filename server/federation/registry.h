/* registry.h: registering a repository, and showing the register. */
#pragma once

#include "catalog/federation/repositories.h"

/* Only the address is needed. */
typedef struct {
    const char *address;
    const char *id;
    const char *interval; /* Such as "30m". */
    /* For an engine that does not describe itself. */
    const char *const *accepted;
    const char *title, *oai;
} Registration;

Repository *registry_add(Catalog *catalog, const Registration *registration, GError **error);
/* A list, as /api/repositories gives it. */
json_t *registry_describe(Catalog *catalog, Catalog *mirror, GError **error);
