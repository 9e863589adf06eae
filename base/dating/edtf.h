/* edtf.h: the Library of Congress's Extended Date/Time Format, with the forms of its 2012 draft. */
#pragma once
#include "base/date.h"

/* FALSE unless all of @text is EDTF. @span is zero if no year is given, as in "XXXX". @is_plain
 * says that it is one year AD, month or day, with at most a time. Allocates nothing. */
gboolean edtf_parse(const char *text, DateSpan *span, gboolean *is_plain);
