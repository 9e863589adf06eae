/* roman.h: Roman numerals, as printers set them. */
#pragma once

/* The value of lower-case @letters, or 0 if they are no numeral. Allows iiii, a j for the last i,
 * ciↄ and iↄ (also with an o) for 1000 and 500, and Cyrillic letters that look like i and x. */
int roman_parse(const char *letters);
