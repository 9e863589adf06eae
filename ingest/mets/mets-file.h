/* mets-file.h: the works in one METS file. There may be several, as in an OAI-PMH response. */
#pragma once
#include "base/cleanup.h"
#include "ingest/delivery/locate.h"
#include "ingest/plan/draft.h"

/* The METS files near a work's own that may hold its logical map. They are read when first needed.
 */
typedef struct MetsPartners MetsPartners;

MetsPartners *mets_partners_new(Delivery *delivery, const Folder *folder);
void mets_partners_free(MetsPartners *partners);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MetsPartners, mets_partners_free)

/* Adds a draft to @drafts for each work that has pages, as a whole series has not; or one that has
 * failed. @locator is that of @file. */
void mets_file_read(const Locator *locator, const SourceFile *file, MetsPartners *partners,
                    GPtrArray *drafts);
