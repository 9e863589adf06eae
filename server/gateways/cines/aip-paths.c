#include "server/gateways/cines/aip-paths.h"

#include "catalog/deposits/deposits.h"
#include "ingest/group/sip.h"
#include "search/query/value-test.h"

const AipPath aip_paths[] = {
    {"aip.dc.contributor", AIP_TEXT, {"contributor"}},
    {"aip.dc.coverage", AIP_BY_LANGUAGE, {"coverage", "spatial"}},
    {"aip.dc.creator", AIP_TEXT, {"creator"}},
    {"aip.dc.description", AIP_BY_LANGUAGE, {"description"}},
    {"aip.dc.endDate", AIP_DATE, {FIELD_END_DATE}},
    {"aip.dc.format", AIP_BY_LANGUAGE, {"format"}},
    {"aip.dc.identifier", AIP_TEXT, {FIELD_PERSISTENT_ID}},
    {"aip.dc.language", AIP_TEXT, {"language"}},
    {"aip.dc.publisher", AIP_TEXT, {"publisher"}},
    {"aip.dc.relation", AIP_BY_LANGUAGE, {"relation"}},
    {"aip.dc.rights", AIP_BY_LANGUAGE, {"rights-note", "rights"}},
    {"aip.dc.source", AIP_BY_LANGUAGE, {"source"}},
    {"aip.dc.startDate", AIP_DATE, {FIELD_DATE}},
    {"aip.dc.subject", AIP_BY_LANGUAGE, {"subject"}},
    {"aip.dc.title", AIP_BY_LANGUAGE, {"title"}},
    {"aip.dc.type", AIP_BY_LANGUAGE, {"type"}},
    {"aip.files.format", AIP_TEXT, {FIELD_FILE_FORMAT}},
    {"aip.files.name", AIP_TEXT, {FIELD_FILE_NAME}},
    {"aip.files.originalChecksum", AIP_TEXT, {FIELD_CHECKSUM}},
    {"aip.files.originalChecksumType", AIP_TEXT, {FIELD_CHECKSUM_TYPE}},
    {"aip.meta.archivingDate", AIP_DATE, {FIELD_ARCHIVING_DATE}},
    {"aip.meta.depositIdentifier", AIP_TEXT, {FIELD_DEPOSIT_NAME}},
    {"aip.meta.filePlan", AIP_BY_LANGUAGE, {FIELD_FILE_PLAN}},
    {"aip.meta.note", AIP_BY_LANGUAGE, {FIELD_NOTE}},
    {"aip.meta.pacIdentifier", AIP_NUMBER, {FIELD_DEPOSIT_SERIAL}},
    {"aip.meta.producerIdentifier", AIP_TEXT, {FIELD_PRODUCER_ID}},
    {"aip.meta.transferringAgency", AIP_TEXT, {FIELD_AGENCY}},
    {"aip.meta.version", AIP_NUMBER, {FIELD_DEPOSIT_VERSION}},
    {NULL, 0, {NULL}},
};

const char *aip_path_of(const char *field)
{
    for (const AipPath *path = aip_paths; path->path != NULL; path++) {
        if (g_strv_contains(path->fields, field))
            return path->path;
    }
    return NULL;
}
