#include "base/box.h"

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
