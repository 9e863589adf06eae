#include "catalog/merge/page-order.h"

#include "base/utf8.h"

static gboolean has_every_live_page(const Merge *merge)
{
    for (guint i = 0; i < merge->stored->live_count; i++) {
        if (!g_hash_table_contains(merge->matched, merge->stored->pages->pdata[i]))
            return FALSE;
    }
    return TRUE;
}

static gboolean speaks_of_order(const Merge *merge)
{
    const Item *item = merge->item;
    if (item->replaces || item->lists_pages || merge->stored->live_count == 0)
        return TRUE;
    return !merge->stored->lists_pages && !merge->keeps_images &&
           (merge->is_complete || has_every_live_page(merge));
}

static const char *name_of(const PageSlot *slot)
{
    gboolean is_renamed =
        slot->stored == NULL || (slot->delivered != NULL && slot->delivered->page->image != NULL);
    const char *name = (is_renamed ? slot->delivered->page : slot->stored->page)->source_name;
    return name != NULL ? name : "";
}

/* After the page whose name comes last before its own. */
static void insert_by_name(GArray *order, PageSlot slot)
{
    guint index = 0;
    const char *nearest = NULL;
    for (guint i = 0; i < order->len; i++) {
        const char *name = name_of(&g_array_index(order, PageSlot, i));
        if (utf8_compare_naturally(name, name_of(&slot)) <= 0 &&
            (nearest == NULL || utf8_compare_naturally(nearest, name) <= 0)) {
            nearest = name;
            index = i + 1;
        }
    }
    g_array_insert_val(order, index, slot);
}

GArray *page_order_make(const Merge *merge)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(PageSlot));
    gboolean is_delivered_order = speaks_of_order(merge);
    for (guint i = 0; !is_delivered_order && i < merge->stored->live_count; i++) {
        StoredPage *stored = merge->stored->pages->pdata[i];
        PageSlot slot = {g_hash_table_lookup(merge->matched, stored), stored};
        if (slot.delivered != NULL || !merge->is_complete)
            g_array_append_val(order, slot);
    }
    for (guint i = 0; i < merge->page_count; i++) {
        PageSlot slot = {&merge->pages[i], merge->pages[i].stored};
        if (is_delivered_order)
            g_array_append_val(order, slot);
        else if (slot.stored == NULL || slot.stored->is_withdrawn)
            insert_by_name(order, slot);
    }
    return order;
}

gboolean page_order_has_changed(const GArray *order)
{
    int last = 0;
    for (guint i = 0; i < order->len; i++) {
        const StoredPage *stored = g_array_index(order, PageSlot, i).stored;
        if (stored == NULL || stored->is_withdrawn)
            continue;
        if (stored->position < last)
            return TRUE;
        last = stored->position;
    }
    return FALSE;
}
