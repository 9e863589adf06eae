/* oai.h: OAI-PMH 2.0. */
#pragma once
#include "catalog/catalog.h"

typedef struct {
    Catalog *catalog;
    const char *base;
    const char *name;
    const char *contact; /* An e-mail address, or NULL. */
} OaiRepository;

/* The response to @arguments, which are names and values by turns. The protocol's own errors are
 * responses too; NULL means that the catalogue failed. Call it before reading in a snapshot. */
char *oai_respond(const OaiRepository *repository, const GPtrArray *arguments, GError **error);
