#include "annotations/retype.h"

#include "annotations/words.h"

#include <string.h>

#define HALF_FLAGS (WORD_HYPHEN | WORD_JOINS_NEXT | WORD_FIRST_HALF)

/* Adds @word to @pieces; a run of ideographs, one by one, since a reader types no spaces there. */
static void add_pieces(GArray *pieces, GStringChunk *strings, const Word *word, Direction direction)
{
    const char *text = word->text;
    for (const char *start = text, *end = text; *end != '\0'; start = end) {
        const char *last = NULL;
        do {
            last = end;
            end = g_utf8_next_char(end);
        } while (*end != '\0' && !(words_is_ideographic(g_utf8_get_char(last)) &&
                                   words_is_ideographic(g_utf8_get_char(end))));
        Word piece = *word;
        if (start > text || *end != '\0')
            piece = (Word){.text = g_string_chunk_insert_len(strings, start, end - start),
                           .language = word->language,
                           .box = words_slice_box(
                               word->box, direction, g_utf8_pointer_to_offset(text, start),
                               g_utf8_pointer_to_offset(text, end), g_utf8_strlen(text, -1)),
                           .confidence = word->confidence,
                           .flags = word->flags & WORD_CORRECTED};
        g_array_append_val(pieces, piece);
    }
}

typedef struct {
    const Line *line;
    const Word *old;
    guint old_count;
    Word *new;
    guint new_count;
} Alignment;

static gboolean reads_as(const Word *old, const Word *typed)
{
    const char *end = old->flags & WORD_HYPHEN ? "-" : "";
    return g_str_has_prefix(typed->text, old->text) &&
           g_str_equal(typed->text + strlen(old->text), end);
}

static void share_box(Word *words, guint count, Box box, Direction direction)
{
    glong length = 0;
    for (guint i = 0; i < count; i++)
        length += g_utf8_strlen(words[i].text, -1) + (i > 0);
    glong from = 0;
    for (guint i = 0; i < count; i++) {
        glong to = from + g_utf8_strlen(words[i].text, -1);
        words[i].box = words_slice_box(box, direction, from, to, length);
        from = to + 1;
    }
}

/* The part of the line between old words @at - 1 and @at. If they touch, a neighbour's box. */
static Box find_gap(const Alignment *alignment, guint at)
{
    Box gap = alignment->line->box;
    const Box *before = at > 0 ? &alignment->old[at - 1].box : NULL;
    const Box *after = at < alignment->old_count ? &alignment->old[at].box : NULL;
    const Box *low = alignment->line->direction == DIRECTION_RTL ? after : before;
    const Box *high = alignment->line->direction == DIRECTION_RTL ? before : after;
    if (alignment->line->direction == DIRECTION_DOWN) {
        int top = low != NULL ? low->y + low->height : gap.y;
        gap = (Box){gap.x, top, gap.width, (high != NULL ? high->y : gap.y + gap.height) - top};
    } else {
        int left = low != NULL ? low->x + low->width : gap.x;
        gap = (Box){left, gap.y, (high != NULL ? high->x : gap.x + gap.width) - left, gap.height};
    }
    if (gap.width > 0 && gap.height > 0)
        return gap;
    const Box *neighbour = before != NULL ? before : after;
    return neighbour != NULL ? *neighbour : (Box){0};
}

/* New words @first to before @end stand for old words @old_first to before @old_end. */
static void place_changed(const Alignment *alignment, guint old_first, guint old_end, guint first,
                          guint end)
{
    if (old_end - old_first == end - first) {
        for (guint i = 0; i < end - first; i++)
            alignment->new[first + i].box = alignment->old[old_first + i].box;
        return;
    }
    Box box = old_first == old_end ? find_gap(alignment, old_first) : (Box){0};
    for (guint i = old_first; i < old_end; i++)
        box = box_union(box, alignment->old[i].box);
    share_box(alignment->new + first, end - first, box, alignment->line->direction);
}

/* At [i * (new_count + 1) + j]: how many words old from i on and new from j on have in common. */
static guint16 *count_common(const Alignment *alignment)
{
    gsize width = alignment->new_count + 1;
    guint16 *common = g_new0(guint16, (alignment->old_count + 1) * width);
    for (gsize i = alignment->old_count; i-- > 0;) {
        for (gsize j = alignment->new_count; j-- > 0;)
            common[i * width + j] =
                reads_as(&alignment->old[i], &alignment->new[j])
                    ? common[(i + 1) * width + j + 1] + 1
                    : MAX(common[(i + 1) * width + j], common[i * width + j + 1]);
    }
    return common;
}

static void align(const Alignment *alignment)
{
    g_autofree guint16 *common = count_common(alignment);
    gsize width = alignment->new_count + 1;
    guint old_first = 0;
    guint first = 0;
    for (guint i = 0, j = 0; i < alignment->old_count && j < alignment->new_count;) {
        if (reads_as(&alignment->old[i], &alignment->new[j])) {
            place_changed(alignment, old_first, i, first, j);
            alignment->new[j] = alignment->old[i];
            old_first = ++i;
            first = ++j;
        } else if (common[(i + 1) * width + j] >= common[i * width + j + 1]) {
            i++;
        } else {
            j++;
        }
    }
    place_changed(alignment, old_first, alignment->old_count, first, alignment->new_count);
}

/* Only a line's first word can be a second half, and only its last a first half. A half that is
 * typed anew stays one, unless its hyphen was taken away. */
static void keep_halves(const Alignment *alignment, GStringChunk *strings)
{
    Word *last = &alignment->new[alignment->new_count - 1];
    for (Word *word = alignment->new; word <= last; word++) {
        guint8 lost = (word > alignment->new ? WORD_SECOND_HALF : 0) |
                      (word < last ? WORD_JOINS_NEXT | WORD_FIRST_HALF : 0);
        word->whole = word->flags & lost ? NULL : word->whole;
        word->flags &= ~lost;
    }
    if (alignment->old_count == 0)
        return;
    if (alignment->new[0].flags & WORD_CORRECTED)
        alignment->new[0].flags |= alignment->old[0].flags &WORD_SECOND_HALF;

    const Word *old_last = &alignment->old[alignment->old_count - 1];
    gboolean had_hyphen = (old_last->flags & WORD_HYPHEN) ||
                          old_last->text[words_length_without_hyphen(old_last->text)] != '\0';
    const char *hyphen = last->text + words_length_without_hyphen(last->text);
    if (!(last->flags & WORD_CORRECTED) || (last->flags & HALF_FLAGS) ||
        (had_hyphen && *hyphen == '\0'))
        return;
    last->flags |= old_last->flags & (WORD_JOINS_NEXT | WORD_FIRST_HALF);
    if ((old_last->flags & WORD_HYPHEN) && g_str_equal(hyphen, "-")) {
        last->text = g_string_chunk_insert_len(strings, last->text, hyphen - last->text);
        last->flags |= WORD_HYPHEN;
    }
}

/* In a box that has been moved away from its words, their old places mean nothing. */
static gboolean has_strays(const Alignment *alignment)
{
    for (guint i = 0; i < alignment->new_count; i++) {
        if (!box_holds_centre(alignment->line->box, alignment->new[i].box))
            return TRUE;
    }
    return FALSE;
}

void retype_line(PageText *text, const char *typed, const PageText *from, const Line *old)
{
    const Line *line = page_text_line(text, text->lines->len - 1);
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    g_autoptr(GArray) before = g_array_sized_new(FALSE, FALSE, sizeof(Word), 16);
    g_autoptr(GArray) after = g_array_sized_new(FALSE, FALSE, sizeof(Word), 16);
    for (guint i = 0; old != NULL && i < old->word_count; i++)
        add_pieces(before, strings, page_text_word(from, old->first_word + i), line->direction);

    g_auto(GStrv) words = g_strsplit(typed, " ", -1);
    Word word = {.language = old != NULL ? page_text_line_language(from, old) : NULL,
                 .confidence = 100,
                 .flags = WORD_CORRECTED};
    for (GStrv each = words; *each != NULL; each++) {
        word.text = *each;
        add_pieces(after, strings, &word, line->direction);
    }

    Alignment alignment = {line, (Word *)before->data, before->len, (Word *)after->data,
                           after->len};
    align(&alignment);
    keep_halves(&alignment, strings);
    if (old != NULL && !box_equal(old->box, line->box) && has_strays(&alignment))
        share_box(alignment.new, alignment.new_count, line->box, line->direction);
    for (guint i = 0; i < after->len; i++)
        page_text_add_word(text, &alignment.new[i]);
}
