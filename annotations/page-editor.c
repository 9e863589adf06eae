#include "annotations/page-editor.h"

#include "annotations/box-grid.h"
#include "annotations/retype.h"
#include "annotations/words.h"

/* An added line goes with a neighbour that is at most this many of its own heights away. */
#define FARTHEST_NEIGHBOUR 3

/* A line that is on the page now. */
typedef struct {
    LineRef ref;
    PageText *typed; /* Holds only this line, if it has been typed anew. */
    guint block;
    gboolean has_lost_next; /* So its last word no longer joins what follows. */
} Entry;

typedef struct {
    Box box;
    gboolean is_touched;
} EditedBlock;

struct PageEditor {
    const PageText *text, *original;
    GQueue entries;
    GHashTable *links;     /* Of that queue, by the line's id. */
    GHashTable *originals; /* The original's lines, by id. */
    GArray *blocks;
    BoxGrid *grid; /* Of ids, wherever each line has been. Made when it is first needed. */
};

/* Where a line that is not on the page goes. */
typedef struct {
    GList *after; /* NULL for the beginning. */
    int block;    /* -1 for one of its own. */
    guint host;
} Slot;

static void free_entry(gpointer data)
{
    Entry *entry = data;
    g_clear_pointer(&entry->typed, page_text_free);
    g_free(entry);
}

static Entry *entry_at(const GList *link)
{
    return link->data;
}

static GList *find_link(const PageEditor *editor, guint id)
{
    return g_hash_table_lookup(editor->links, GUINT_TO_POINTER(id));
}

static const Line *find_original(const PageEditor *editor, guint id)
{
    return g_hash_table_lookup(editor->originals, GUINT_TO_POINTER(id));
}

static GList *link_after(const PageEditor *editor, const GList *link)
{
    return link != NULL ? link->next : editor->entries.head;
}

static GList *insert_entry(PageEditor *editor, GList *after, guint id, Entry entry)
{
    g_queue_insert_after(&editor->entries, after, g_memdup2(&entry, sizeof entry));
    GList *link = link_after(editor, after);
    g_hash_table_insert(editor->links, GUINT_TO_POINTER(id), link);
    return link;
}

static guint add_block(PageEditor *editor, Box box)
{
    EditedBlock block = {box, FALSE};
    g_array_append_val(editor->blocks, block);
    return editor->blocks->len - 1;
}

PageEditor *page_editor_new(const PageText *text, const PageText *original)
{
    PageEditor *editor = g_new0(PageEditor, 1);
    editor->text = text;
    editor->original = original;
    editor->links = g_hash_table_new(NULL, NULL);
    editor->originals = page_text_index_lines(original);
    editor->blocks = g_array_new(FALSE, FALSE, sizeof(EditedBlock));
    for (guint i = 0; i < text->blocks->len; i++)
        add_block(editor, page_text_block(text, i)->box);
    for (guint i = 0; i < text->lines->len; i++) {
        const Line *line = page_text_line(text, i);
        insert_entry(editor, editor->entries.tail, line->id,
                     (Entry){.ref = {text, line}, .block = line->block});
    }
    return editor;
}

void page_editor_free(PageEditor *editor)
{
    g_queue_clear_full(&editor->entries, free_entry);
    g_hash_table_unref(editor->links);
    g_hash_table_unref(editor->originals);
    g_array_unref(editor->blocks);
    g_clear_pointer(&editor->grid, box_grid_free);
    g_free(editor);
}

LineRef page_editor_find_line(const PageEditor *editor, guint id)
{
    const GList *link = find_link(editor, id);
    return link != NULL ? entry_at(link)->ref : (LineRef){0};
}

LineRef page_editor_find_original(const PageEditor *editor, guint id)
{
    return (LineRef){editor->original, find_original(editor, id)};
}

static void add_to_grid(PageEditor *editor, const Line *line)
{
    if (editor->grid != NULL)
        box_grid_add(editor->grid, line->box, GUINT_TO_POINTER(line->id));
}

/* Adds to @links those of the lines in and around @area. @box is a line's that is being placed. */
static void find_near(PageEditor *editor, Box box, Box area, GPtrArray *links)
{
    if (box_is_empty(box))
        return;
    if (editor->grid == NULL) {
        editor->grid = box_grid_new(editor->text, box);
        for (const GList *link = editor->entries.head; link != NULL; link = link->next)
            add_to_grid(editor, entry_at(link)->ref.line);
    }
    g_autoptr(GPtrArray) ids = box_grid_find(editor->grid, area);
    for (guint i = 0; i < ids->len; i++) {
        GList *link = find_link(editor, GPOINTER_TO_UINT(ids->pdata[i]));
        if (link != NULL)
            g_ptr_array_add(links, link);
    }
}

gint64 page_editor_covered_area(PageEditor *editor, Box box)
{
    g_autoptr(GPtrArray) near = g_ptr_array_new();
    find_near(editor, box, box, near);
    gint64 covered = 0;
    for (guint i = 0; i < near->len; i++)
        covered += box_area(box_intersect(entry_at(near->pdata[i])->ref.line->box, box));
    return covered;
}

/* After the nearest line before it that the page still has, and those that go with that one. */
static Slot find_old_slot(const PageEditor *editor, const Line *first)
{
    GList *neighbour = NULL;
    const Line *earlier = first;
    while (neighbour == NULL && earlier > page_text_line(editor->original, 0))
        neighbour = find_link(editor, (--earlier)->id);
    GList *after = neighbour;
    GList *next = link_after(editor, after);
    for (; next != NULL; after = next, next = next->next) {
        const Line *host = find_original(editor, entry_at(next)->ref.line->host);
        if (host == NULL || host >= first)
            break;
    }

    if (neighbour != NULL && earlier->block == first->block)
        return (Slot){after, (int)entry_at(after)->block, 0};
    const Line *next_at_first =
        next != NULL ? find_original(editor, line_owner(entry_at(next)->ref.line)) : NULL;
    gboolean joins_next = next_at_first != NULL && next_at_first->block == first->block;
    return (Slot){after, joins_next ? (int)entry_at(next)->block : -1, 0};
}

/* How far @box comes after @line in its column, or before it if negative; G_MAXINT if elsewhere. */
static int distance_after(const Line *line, Box box)
{
    Box near = line->box;
    gboolean runs_down = line->direction == DIRECTION_DOWN;
    int distance = runs_down ? near.x - box.x : box.y - near.y;
    gboolean shares_column = runs_down ? box.y < near.y + near.height && near.y < box.y + box.height
                                       : box.x < near.x + near.width && near.x < box.x + box.width;
    int reach = FARTHEST_NEIGHBOUR * (runs_down ? box.width : box.height);
    return shares_column && ABS(distance) <= reach ? distance : G_MAXINT;
}

static Slot find_new_slot(PageEditor *editor, Box box)
{
    int across = FARTHEST_NEIGHBOUR * box.width;
    int down = FARTHEST_NEIGHBOUR * box.height;
    g_autoptr(GPtrArray) near = g_ptr_array_new();
    find_near(editor, box, (Box){box.x, box.y - down, box.width, 2 * down}, near);
    find_near(editor, box, (Box){box.x - across, box.y, 2 * across, box.height}, near);

    GList *last = editor->entries.tail;
    Slot slot = {last, -1, 0};
    int nearest = G_MAXINT;
    for (guint i = 0; i < near->len; i++) {
        GList *link = near->pdata[i];
        const Line *line = entry_at(link)->ref.line;
        int distance = distance_after(line, box);
        /* Midway between two lines, it goes with the one before. */
        if (ABS(distance) < ABS(nearest) || (distance > 0 && distance == -nearest)) {
            nearest = distance;
            slot = (Slot){distance >= 0 ? link : link->prev, (int)entry_at(link)->block,
                          line_owner(line)};
        }
    }
    /* A transcription without boxes is one block, in the order in which it was typed. */
    if (box_is_empty(box) && last != NULL && box_is_empty(entry_at(last)->ref.line->box))
        slot.block = (int)entry_at(last)->block;
    return slot;
}

static gboolean restore_if_original(const PageEditor *editor, Entry *entry, guint id,
                                    const char *words, Box box)
{
    const Line *first = find_original(editor, id);
    g_autofree char *then = first != NULL ? page_text_line_string(editor->original, first) : NULL;
    if (first == NULL || !box_equal(first->box, box) || !g_str_equal(then, words))
        return FALSE;
    g_clear_pointer(&entry->typed, page_text_free);
    entry->ref = (LineRef){editor->original, first};
    entry->has_lost_next = FALSE;
    return TRUE;
}

static void touch_block(PageEditor *editor, const GList *link)
{
    if (link != NULL)
        g_array_index(editor->blocks, EditedBlock, entry_at(link)->block).is_touched = TRUE;
}

/* The neighbours of a change are taken afresh, since a word broken over it may be whole again. */
static void refresh_neighbour(const PageEditor *editor, const GList *link)
{
    if (link == NULL)
        return;
    LineRef ref = entry_at(link)->ref;
    g_autofree char *words = page_text_line_string(ref.text, ref.line);
    restore_if_original(editor, entry_at(link), ref.line->id, words, ref.line->box);
}

/* @old is what the line was before, if anything. */
static void retype(PageEditor *editor, Entry *entry, const Correction *correction, LineRef old,
                   guint host)
{
    Box box = box_is_empty(correction->box) && old.line != NULL ? old.line->box : correction->box;
    if (!restore_if_original(editor, entry, correction->line, correction->text, box)) {
        Direction direction = old.line != NULL ? old.line->direction : DIRECTION_LTR;
        if (old.line == NULL)
            words_find_direction(correction->text, box, &direction);
        PageText *typed = page_text_new();
        page_text_add_block(typed, box);
        page_text_add_line(typed, correction->line, box, direction);
        page_text_line(typed, 0)->host = host;
        retype_line(typed, correction->text, old.text, old.line);
        g_clear_pointer(&entry->typed, page_text_free);
        entry->typed = typed;
        entry->ref = (LineRef){typed, page_text_line(typed, 0)};
    }
    add_to_grid(editor, entry->ref.line);
}

static GList *add_line(PageEditor *editor, const Correction *correction)
{
    LineRef first = page_editor_find_original(editor, correction->line);
    Slot slot = first.line != NULL ? find_old_slot(editor, first.line)
                                   : find_new_slot(editor, correction->box);
    guint block = slot.block >= 0 ? (guint)slot.block : add_block(editor, (Box){0});
    GList *link = insert_entry(editor, slot.after, correction->line, (Entry){.block = block});
    retype(editor, entry_at(link), correction, first, slot.host);
    return link;
}

static void remove_line(PageEditor *editor, GList *link)
{
    refresh_neighbour(editor, link->prev);
    refresh_neighbour(editor, link->next);
    if (link->prev != NULL)
        entry_at(link->prev)->has_lost_next = TRUE;
    touch_block(editor, link);
    g_hash_table_remove(editor->links, GUINT_TO_POINTER(entry_at(link)->ref.line->id));
    free_entry(link->data);
    g_queue_delete_link(&editor->entries, link);
}

void page_editor_apply(PageEditor *editor, const Correction *correction)
{
    GList *link = find_link(editor, correction->line);
    if (correction->text == NULL) {
        if (link != NULL)
            remove_line(editor, link);
        return;
    }
    if (link == NULL) {
        link = add_line(editor, correction);
    } else {
        Entry *entry = entry_at(link);
        retype(editor, entry, correction, entry->ref, entry->ref.line->host);
    }
    refresh_neighbour(editor, link->prev);
    refresh_neighbour(editor, link->next);
    touch_block(editor, link);
}

/* A block that has changed is as large as it was imported, and as its corrected lines need. */
static void grow_block(const PageEditor *editor, Block *block, const Line *line)
{
    const Line *first = find_original(editor, line->id);
    if (first != NULL)
        block->box = box_union(block->box, page_text_block(editor->original, first->block)->box);
    if (first == NULL || !box_equal(first->box, line->box))
        block->box = box_union(block->box, line->box);
}

PageText *page_editor_build(const PageEditor *editor)
{
    PageText *text = page_text_new();
    for (const GList *link = editor->entries.head; link != NULL; link = link->next) {
        const Entry *entry = entry_at(link);
        const EditedBlock *block = &g_array_index(editor->blocks, EditedBlock, entry->block);
        if (link->prev == NULL || entry_at(link->prev)->block != entry->block)
            page_text_add_block(text, block->is_touched ? (Box){0} : block->box);
        page_text_copy_line(text, entry->ref.text, entry->ref.line);
        if (entry->has_lost_next)
            page_text_word(text, text->words->len - 1)->flags &= ~WORD_JOINS_NEXT;
        if (block->is_touched)
            grow_block(editor, page_text_block(text, text->blocks->len - 1), entry->ref.line);
    }
    page_text_check_joins(text);
    return text;
}
