/* month-names.h: what the months are called in the languages of Europe. Months count from 1. */
#pragma once
#include <glib.h>

/* The names of @month and their usual abbreviations, with commas between them. */
const char *month_names_get(int month);
/* Whether @word is a name of @month, the start of one, or a long one with one letter amiss. */
gboolean month_names_resemble(int month, const char *word);
