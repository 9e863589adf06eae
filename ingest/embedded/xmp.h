/* xmp.h: what an XMP packet says of the picture that it is in. */
#pragma once
#include "catalog/records/fields.h"

/* Adds nothing, with a warning about @where, if the packet is not XML. */
void xmp_read(GBytes *packet, Fields *fields, const char *where);
