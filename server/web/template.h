/* template.h: filling in the HTML templates in templates/. Thread-safe.
 *
 *   {{name}} {{a.b}} {{.}}    a value, always escaped: there is no way to insert markup
 *   {{#name}}...{{/name}}     for each element of a list, or once for any other value that is set
 *   {{?name}}...{{/name}}     once, if the value is set; a list is set unless it is empty
 *   {{^name}}...{{/name}}     if it is not
 *   {{>name}}                 another template
 */
#pragma once
#include "base/jsonutil.h"

char *template_render(const char *name, const json_t *values);
