#include "base/box.h"

#include <math.h>

#define LARGEST_NUMBER 1e8 /* So that no sum of two overflows. */

gboolean box_is_empty(Box box)
{
    return box.width <= 0 || box.height <= 0;
}

gboolean box_equal(Box a, Box b)
{
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

gint64 box_area(Box box)
{
    return (gint64)box.width * box.height;
}

Box box_union(Box a, Box b)
{
    if (box_is_empty(a) || box_is_empty(b))
        return box_is_empty(a) ? b : a;
    int left = MIN(a.x, b.x);
    int top = MIN(a.y, b.y);
    int right = MAX(a.x + a.width, b.x + b.width);
    int bottom = MAX(a.y + a.height, b.y + b.height);
    return (Box){left, top, right - left, bottom - top};
}

Box box_intersect(Box a, Box b)
{
    int left = MAX(a.x, b.x);
    int top = MAX(a.y, b.y);
    int right = MIN(a.x + a.width, b.x + b.width);
    int bottom = MIN(a.y + a.height, b.y + b.height);
    if (right <= left || bottom <= top)
        return (Box){0};
    return (Box){left, top, right - left, bottom - top};
}

gboolean box_holds_centre(Box outer, Box inner)
{
    Box centre = {inner.x + inner.width / 2, inner.y + inner.height / 2, 1, 1};
    return !box_is_empty(box_intersect(outer, centre));
}

char *box_format(Box box)
{
    return g_strdup_printf("%d,%d,%d,%d", box.x, box.y, box.width, box.height);
}

gboolean box_parse(const char *text, Box *box)
{
    int numbers[4];
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        char *end = NULL;
        double number = g_ascii_strtod(text, &end);
        gboolean is_last = i + 1 == G_N_ELEMENTS(numbers);
        if (!g_ascii_isdigit(*text) || number > LARGEST_NUMBER || *end != (is_last ? '\0' : ','))
            return FALSE;
        numbers[i] = (int)lround(number);
        text = end + 1;
    }
    *box = (Box){numbers[0], numbers[1], numbers[2], numbers[3]};
    return TRUE;
}
