/* calendar-forms.h: the ways to write a day, a month or a year. Each function fills in @term and
 * moves @at past what it has read, or returns FALSE and changes neither. */
#pragma once
#include "base/dating/date-lexer.h"
#include "base/dating/date-term.h"

/* @previous is the term before this one in a range or list, or NULL. */
gboolean calendar_forms_read(const DateToken **at, const DateTerm *previous, DateTerm *term);
/* A small number, such as "19", "19th", "XIXe" or "nineteenth". */
gboolean calendar_forms_read_count(const DateToken **at, DateTerm *term);
