#include "annotations/running-text.h"

#include "annotations/words.h"

static void append_word(RunningText *running, const Word *word, guint index)
{
    running->words[index].start = running->text->len;
    if (word->flags & WORD_JOINS_NEXT) {
        g_autofree char *stem = words_stem(word, word + 1);
        g_string_append(running->text, stem);
    } else {
        g_string_append(running->text, word->text);
        if (word->flags & WORD_HYPHEN)
            g_string_append_c(running->text, '-');
    }
    running->words[index].end = running->text->len;
}

static void append_line(RunningText *running, const PageText *page, const Line *line)
{
    const Word *words = page_text_word(page, line->first_word);
    for (guint i = 0; i < line->word_count; i++) {
        if (i > 0 && words_need_space(words[i - 1].text, words[i].text))
            g_string_append_c(running->text, ' ');
        append_word(running, &words[i], line->first_word + i);
    }
}

RunningText *running_text_new(const PageText *page)
{
    RunningText *running = g_new0(RunningText, 1);
    running->text = g_string_sized_new(8 * (gsize)page->words->len);
    running->words = g_new(Span, page->words->len);

    for (guint i = 0; i < page->lines->len; i++) {
        const Line *line = page_text_line(page, i);
        append_line(running, page, line);
        if (page_text_last_word(page, line)->flags & WORD_JOINS_NEXT)
            continue;
        gboolean ends_block = i + 1 < page->lines->len && line[1].block != line->block;
        g_string_append(running->text, ends_block ? "\n\n" : "\n");
    }
    return running;
}

Span running_text_span(const RunningText *running, guint first, guint count)
{
    return (Span){running->words[first].start, running->words[first + count - 1].end};
}

static guint count_units(const char *from, const char *to, Units units)
{
    guint count = 0;
    for (; from < to; from = g_utf8_next_char(from))
        count += units == UNITS_UTF16 && g_utf8_get_char(from) > 0xffff ? 2 : 1;
    return count;
}

Span *running_text_positions(const RunningText *running, const PageText *page, Units units)
{
    const char *text = running->text->str;
    Span *positions = g_new(Span, page->words->len + 1);
    guint byte = 0;
    guint unit = 0;
    for (guint i = 0; i < page->words->len; i++) {
        Span word = running->words[i];
        positions[i].start = unit + count_units(text + byte, text + word.start, units);
        positions[i].end = unit =
            positions[i].start + count_units(text + word.start, text + word.end, units);
        byte = word.end;
    }
    return positions;
}

void running_text_free(RunningText *running)
{
    g_string_free(running->text, TRUE);
    g_free(running->words);
    g_free(running);
}
