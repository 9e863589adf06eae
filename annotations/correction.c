#include "annotations/correction.h"

#include "annotations/retype.h"
#include "annotations/words.h"

/* An added line goes with a neighbour that is at most this many of its own heights away. */
#define FARTHEST_NEIGHBOUR 3

gboolean correction_is_original(const PageText *text, const Line *line, const PageText *original)
{
    const Line *first = page_text_find_line(original, line->id);
    if (first == NULL || !box_equal(first->box, line->box))
        return FALSE;
    g_autofree char *now = page_text_line_string(text, line);
    g_autofree char *then = page_text_line_string(original, first);
    return g_str_equal(now, then);
}

/* Where the corrected line goes. */
typedef struct {
    guint index; /* Of the line that it replaces or comes before. */
    int block;   /* -1 for one of its own. */
    guint host;
} Slot;

/* After the nearest line before it that the page still has, and those that go with that one. */
static Slot find_old_slot(const PageText *text, const PageText *original, const Line *first)
{
    const Line *neighbour = NULL;
    const Line *earlier = first;
    while (neighbour == NULL && earlier > page_text_line(original, 0))
        neighbour = page_text_find_line(text, (--earlier)->id);
    guint index = neighbour != NULL ? neighbour - page_text_line(text, 0) + 1 : 0;
    for (; index < text->lines->len; index++) {
        const Line *host = page_text_find_line(original, page_text_line(text, index)->host);
        if (host == NULL || host >= first)
            break;
    }

    if (neighbour != NULL && earlier->block == first->block)
        return (Slot){index, (int)page_text_line(text, index - 1)->block, 0};
    const Line *next = index < text->lines->len ? page_text_line(text, index) : NULL;
    const Line *next_at_first =
        next != NULL ? page_text_find_line(original, line_owner(next)) : NULL;
    gboolean joins_next = next_at_first != NULL && next_at_first->block == first->block;
    return (Slot){index, joins_next ? (int)next->block : -1, 0};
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

static Slot find_new_slot(const PageText *text, Box box)
{
    Slot slot = {text->lines->len, -1, 0};
    int least = G_MAXINT;
    for (guint i = 0; i < text->lines->len; i++) {
        const Line *line = page_text_line(text, i);
        int distance = distance_after(line, box);
        if (ABS(distance) < least) {
            least = ABS(distance);
            slot = (Slot){i + (distance >= 0), (int)line->block, line_owner(line)};
        }
    }
    /* A transcription without boxes is one block, in the order in which it was typed. */
    const Line *last = text->lines->len > 0 ? page_text_line(text, text->lines->len - 1) : NULL;
    if (box_is_empty(box) && last != NULL && box_is_empty(last->box))
        slot.block = (int)last->block;
    return slot;
}

typedef struct {
    const PageText *text, *original;
    PageText *result;
    int block; /* Of `text`, that the result's last block stands for. */
} Builder;

static void enter_block(Builder *builder, int block, Box line_box)
{
    if (block < 0 || block != builder->block)
        page_text_add_block(builder->result,
                            block >= 0 ? page_text_block(builder->text, block)->box : line_box);
    builder->block = block;
}

/* The neighbours of a change are taken afresh, since a word broken over it may be whole again. */
static void copy_line(Builder *builder, const Line *line, gboolean is_neighbour)
{
    enter_block(builder, (int)line->block, line->box);
    if (is_neighbour && correction_is_original(builder->text, line, builder->original))
        page_text_copy_line(builder->result, builder->original,
                            page_text_find_line(builder->original, line->id));
    else
        page_text_copy_line(builder->result, builder->text, line);
}

static void add_corrected(Builder *builder, const Correction *correction, Slot slot,
                          const Line *now)
{
    const Line *first = page_text_find_line(builder->original, correction->line);
    const Line *old = now != NULL ? now : first;
    Box box = box_is_empty(correction->box) && old != NULL ? old->box : correction->box;
    g_autofree char *first_text =
        first != NULL ? page_text_line_string(builder->original, first) : NULL;
    PageText *result = builder->result;
    enter_block(builder, slot.block, box);
    if (first != NULL && g_str_equal(first_text, correction->text) && box_equal(first->box, box)) {
        page_text_copy_line(result, builder->original, first);
        return;
    }
    Direction direction = old != NULL ? old->direction : DIRECTION_LTR;
    if (old == NULL)
        words_find_direction(correction->text, box, &direction);
    page_text_add_line(result, correction->line, box, direction);
    page_text_line(result, result->lines->len - 1)->host = slot.host;
    retype_line(result, correction->text, now != NULL ? builder->text : builder->original, old);
}

/* The block of line @index is as large as it was imported, and as its corrected lines need. */
static void fit_block(PageText *text, const PageText *original, guint index)
{
    if (index >= text->lines->len)
        return;
    Block *block = page_text_block(text, page_text_line(text, index)->block);
    block->box = (Box){0};
    for (guint i = 0; i < block->line_count; i++) {
        const Line *line = page_text_line(text, block->first_line + i);
        const Line *first = page_text_find_line(original, line->id);
        if (first != NULL)
            block->box = box_union(block->box, page_text_block(original, first->block)->box);
        if (first == NULL || !box_equal(first->box, line->box))
            block->box = box_union(block->box, line->box);
    }
}

PageText *correction_apply(const PageText *text, const PageText *original,
                           const Correction *correction)
{
    const Line *now = page_text_find_line(text, correction->line);
    const Line *first = page_text_find_line(original, correction->line);
    Slot slot;
    if (now != NULL)
        slot = (Slot){now - page_text_line(text, 0), (int)now->block, now->host};
    else
        slot = first != NULL ? find_old_slot(text, original, first)
                             : find_new_slot(text, correction->box);

    Builder builder = {text, original, page_text_new(), -1};
    for (guint i = 0; i < slot.index; i++)
        copy_line(&builder, page_text_line(text, i), i + 1 == slot.index);
    GArray *words = builder.result->words;
    if (correction->text != NULL)
        add_corrected(&builder, correction, slot, now);
    else if (now != NULL && words->len > 0)
        page_text_word(builder.result, words->len - 1)->flags &= ~WORD_JOINS_NEXT;
    guint rest = slot.index + (now != NULL);
    for (guint i = rest; i < text->lines->len; i++)
        copy_line(&builder, page_text_line(text, i), i == rest);
    fit_block(builder.result, original, slot.index - 1);
    fit_block(builder.result, original, slot.index);
    page_text_check_joins(builder.result);
    return builder.result;
}
