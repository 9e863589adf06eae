/* acceptance.h: whether Europeana would accept a record. It is here, and not in edm/, because the
 * answer is stored with every change: harvests are counted and paged by it. */
#pragma once
#include "catalog/records/record.h"

typedef enum {
    FAULT_NO_RIGHTS = 1 << 0,
    FAULT_OTHER_RIGHTS = 1 << 1,
    FAULT_NO_PROVIDER = 1 << 2,
    FAULT_NO_DATA_PROVIDER = 1 << 3,
    FAULT_NO_LANGUAGE = 1 << 4,
    FAULT_NO_TITLE = 1 << 5,
    FAULT_NO_SUBJECT = 1 << 6,
} Faults;

Faults acceptance_faults(const Record *record);

/* The best content tier that a rights URI allows; 0 if Europeana does not accept it. */
int acceptance_rights_tier(const char *uri);
/* TEXT or IMAGE; or SOUND, VIDEO or 3D where the record's own type says so. */
const char *acceptance_media_type(const Record *record);
