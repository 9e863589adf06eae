#include "catalog/records/layout-json.h"

json_t *box_to_json(Box box)
{
    return json_pack("[iiii]", box.x, box.y, box.width, box.height);
}

Box box_from_json(const json_t *array)
{
    Box box = {0};
    json_unpack((json_t *)array, "[iiii]", &box.x, &box.y, &box.width, &box.height);
    return box;
}

static json_t *numbers_to_json(const GArray *numbers)
{
    json_t *array = json_array();
    for (guint i = 0; i < numbers->len; i++)
        json_array_append_new(array, json_integer(g_array_index(numbers, int, i)));
    return array;
}

static void numbers_from_json(GArray *numbers, const json_t *array)
{
    for (gsize i = 0; i < json_array_size(array); i++) {
        int number = (int)json_integer_value(json_array_get(array, i));
        g_array_append_val(numbers, number);
    }
}

json_t *regions_to_json(const GArray *regions)
{
    json_t *array = json_array();
    for (guint i = 0; i < regions->len; i++) {
        const Region *region = &g_array_index(regions, Region, i);
        json_array_append_new(array, json_pack("{si so so}", "page", region->page, "box",
                                               box_to_json(region->box), "lines",
                                               numbers_to_json(region->lines)));
    }
    return array;
}

void regions_from_json(Record *record, const json_t *array)
{
    for (gsize i = 0; i < json_array_size(array); i++) {
        const json_t *entry = json_array_get(array, i);
        Region *region = record_add_region(record, (int)jsonutil_get_integer(entry, "page"),
                                           box_from_json(json_object_get(entry, "box")));
        numbers_from_json(region->lines, json_object_get(entry, "lines"));
    }
}

json_t *sections_to_json(const GPtrArray *sections)
{
    json_t *array = json_array();
    for (guint i = 0; i < sections->len; i++) {
        const Section *section = sections->pdata[i];
        json_t *entry =
            json_pack("{ss so}", "label", section->label, "pages", numbers_to_json(section->pages));
        jsonutil_put(entry, "sections", sections_to_json(section->children));
        json_array_append_new(array, entry);
    }
    return array;
}

void sections_from_json(GPtrArray *sections, const json_t *array)
{
    for (gsize i = 0; i < json_array_size(array); i++) {
        const json_t *entry = json_array_get(array, i);
        const char *label = jsonutil_get_string(entry, "label");
        Section *section = section_add(sections, label != NULL ? label : "");
        numbers_from_json(section->pages, json_object_get(entry, "pages"));
        sections_from_json(section->children, json_object_get(entry, "sections"));
    }
}

char *layout_to_text(json_t *array)
{
    g_autoptr(json_t) owned = array;
    return json_array_size(owned) > 0 ? jsonutil_to_text(owned) : NULL;
}
