/* marc-dates.h: the date of a MARC record, from its imprint and from the codes in 008 and 046. */
#pragma once
#include "ingest/mapping/mapping.h"

void marc_dates_read(Mapping *mapping, const xmlNode *record);
