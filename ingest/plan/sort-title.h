/* sort-title.h: the beginning of a title that its source marks as not counting in sorting. The
 * marks are the control characters U+0098 and U+009C, <<The>>, or ¬The¬. */
#pragma once
#include "catalog/records/record.h"

/* Call this before adding @written, which may be NULL and need not be clean, as a value of @field.
 * Returns the text to show, or NULL. If that is to be the first title and has a marked beginning,
 * @fields gets the rest as FIELD_SORT_TITLE. */
char *sort_title_read(Fields *fields, const char *field, const char *written);
/* For a source that says it in another way. Does nothing if @fields has a title already. */
void sort_title_add(Fields *fields, const char *rest);
/* @text without the marks. It must be valid UTF-8. */
char *sort_title_unmark(const char *text);
