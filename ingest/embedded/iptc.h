/* iptc.h: a picture's caption in IPTC's Information Interchange Model. */
#pragma once
#include "catalog/records/fields.h"

/* @bytes are the datasets themselves, or Photoshop's image resources with the datasets among them.
 * What follows any damage is passed over. @where names the file in warnings. */
void iptc_read(GBytes *bytes, Fields *fields, const char *where);
