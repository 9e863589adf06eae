/* term-reader.h: one date with the words around it, such as "not before the late 3rd century BC".
 */
#pragma once
#include "base/dating/date-lexer.h"
#include "base/dating/date-term.h"

/* Moves @at past the term, if there is one. @previous is the term before it, or NULL. */
gboolean term_reader_read(const DateToken **at, const DateTerm *previous, DateTerm *term);
