#include "search/text/passage.h"

#include "annotations/words.h"
#include "search/text/fold.h"

#include <string.h>

typedef struct {
    Spot spot;
    Direction direction;
} PlacedWord;

Passage *passage_new(void)
{
    Passage *passage = g_new0(Passage, 1);
    passage->text = g_string_new(NULL);
    passage->words = g_array_new(FALSE, FALSE, sizeof(PlacedWord));
    return passage;
}

void passage_free(Passage *passage)
{
    g_string_free(passage->text, TRUE);
    g_array_unref(passage->words);
    g_free(passage);
}

/* The printed halves keep their punctuation, so they are used unless the OCR reads otherwise. */
static void append_joined(GString *text, const Word *first, const Word *second)
{
    g_autofree char *stem = words_stem(first, second);
    g_autofree char *printed = g_strconcat(stem, second->text, NULL);
    const char *whole = words_whole(first, second);
    g_string_append(text, whole == NULL || strstr(printed, whole) != NULL ? printed : whole);
}

static void append_word(GString *text, const Word *word)
{
    if (word->flags & WORD_JOINS_NEXT) {
        append_joined(text, word, word + 1);
    } else if (word->whole != NULL) {
        /* Its other half is on another page, or in another article. */
        g_string_append(text, word->whole);
    } else {
        g_string_append(text, word->text);
        if (word->flags & WORD_HYPHEN)
            g_string_append_c(text, '-');
    }
}

/* Whether @word completes the word with which the passage so far ends. */
static gboolean completes(const Passage *passage, const Word *word, const Word *previous)
{
    if (previous != NULL && (previous->flags & WORD_JOINS_NEXT))
        return TRUE;
    if (word->whole == NULL || !(word->flags & WORD_SECOND_HALF) || passage->words->len == 0)
        return FALSE;
    Span last = g_array_index(passage->words, PlacedWord, passage->words->len - 1).spot.span;
    return g_str_equal(passage->text->str + last.start, word->whole);
}

static void add_line(Passage *passage, int page, const PageText *text, const Line *line)
{
    GString *out = passage->text;
    for (guint i = 0; i < line->word_count; i++) {
        const Word *word = page_text_word(text, line->first_word + i);
        PlacedWord placed = {{page, line->id, line->box, word->box, {0, 0}}, line->direction};
        if (i == 0 && completes(passage, word, line->first_word > 0 ? word - 1 : NULL)) {
            guint last = passage->words->len - 1;
            placed.spot.span = g_array_index(passage->words, PlacedWord, last).spot.span;
            /* A word can run over three lines. */
            if (word->flags & WORD_JOINS_NEXT)
                g_string_append(out, word[1].text);
            placed.spot.span.end = out->len;
        } else {
            if (out->len > 0 && (i == 0 || words_need_space(word[-1].text, word->text)))
                g_string_append_c(out, i == 0 ? '\n' : ' ');
            placed.spot.span.start = out->len;
            append_word(out, word);
            placed.spot.span.end = out->len;
        }
        g_array_append_val(passage->words, placed);
    }
}

void passage_add(Passage *passage, int page, const PageText *text)
{
    for (guint i = 0; i < text->lines->len; i++)
        add_line(passage, page, text, page_text_line(text, i));
}

static guint find_first_word(const Passage *passage, guint byte)
{
    guint low = 0;
    guint high = passage->words->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(passage->words, PlacedWord, middle).spot.span.end <= byte)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* How many characters from @from to @to take up room on the line. */
static glong count_widths(const char *from, const char *to)
{
    glong count = 0;
    for (const char *at = from; at < to; at = g_utf8_next_char(at))
        count += !g_unichar_iszerowidth(g_utf8_get_char(at));
    return count;
}

static gboolean has_unspaced_letters(const char *from, const char *to)
{
    for (const char *at = from; at < to; at = g_utf8_next_char(at)) {
        if (fold_is_unspaced(g_utf8_get_char(at)))
            return TRUE;
    }
    return FALSE;
}

/* OCR gives a whole run of a script without spaces as one word. Ideographs are all equally wide,
 * and the letters of the others nearly so. */
static Spot narrow(const Passage *passage, const PlacedWord *word, Span wanted)
{
    const char *text = passage->text->str;
    Span all = word->spot.span;
    Span part = {MAX(all.start, wanted.start), MIN(all.end, wanted.end)};
    Spot spot = word->spot;
    const char *start = text + all.start;
    if (!words_is_ideographic(g_utf8_get_char(text + part.start)) &&
        !has_unspaced_letters(start, text + all.end))
        return spot;
    spot.span = part;
    glong length = count_widths(start, text + all.end);
    glong from = count_widths(start, text + part.start);
    glong to = count_widths(start, text + part.end);
    if (from < to)
        spot.box = words_slice_box(spot.box, word->direction, from, to, length);
    return spot;
}

/* A phrase runs over punctuation and specks of dirt, but those are no part of it. */
static gboolean has_letters(const Passage *passage, Span span)
{
    const char *text = passage->text->str;
    for (const char *at = text + span.start; at < text + span.end; at = g_utf8_next_char(at)) {
        Folded folded;
        fold_character(g_utf8_get_char(at), &folded);
        if (folded.class != CHARACTER_SEPARATOR && folded.class != CHARACTER_ATTACHED)
            return TRUE;
    }
    return FALSE;
}

GArray *passage_locate(const Passage *passage, Span span)
{
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Spot));
    for (guint i = find_first_word(passage, span.start); i < passage->words->len; i++) {
        const PlacedWord *word = &g_array_index(passage->words, PlacedWord, i);
        if (word->spot.span.start >= span.end)
            break;
        Spot spot = narrow(passage, word, span);
        if (has_letters(passage, spot.span))
            g_array_append_val(spots, spot);
    }
    return spots;
}
