#include "annotations/page-text.h"

PageText *page_text_new(void)
{
    PageText *text = g_new0(PageText, 1);
    text->blocks = g_array_new(FALSE, TRUE, sizeof(Block));
    text->lines = g_array_new(FALSE, TRUE, sizeof(Line));
    text->words = g_array_new(FALSE, TRUE, sizeof(Word));
    text->strings = g_string_chunk_new(8192);
    return text;
}

void page_text_free(PageText *text)
{
    g_array_unref(text->blocks);
    g_array_unref(text->lines);
    g_array_unref(text->words);
    g_string_chunk_free(text->strings);
    g_free(text);
}

void page_text_add_block(PageText *text, Box box)
{
    Block block = {.box = box, .first_line = text->lines->len};
    g_array_append_val(text->blocks, block);
}

void page_text_add_line(PageText *text, guint id, Box box, Direction direction)
{
    Line line = {.id = id,
                 .box = box,
                 .direction = direction,
                 .block = text->blocks->len - 1,
                 .first_word = text->words->len};
    g_array_append_val(text->lines, line);
    page_text_block(text, line.block)->line_count++;
}

void page_text_add_word(PageText *text, const Word *word)
{
    Word copy = *word;
    copy.text = g_string_chunk_insert(text->strings, word->text);
    if (word->whole != NULL)
        copy.whole = g_string_chunk_insert(text->strings, word->whole);
    g_array_append_val(text->words, copy);
    page_text_line(text, text->lines->len - 1)->word_count++;
}

void page_text_copy_line(PageText *text, const PageText *from, const Line *line)
{
    page_text_add_line(text, line->id, line->box, line->direction);
    page_text_line(text, text->lines->len - 1)->host = line->host;
    for (guint i = 0; i < line->word_count; i++)
        page_text_add_word(text, page_text_word(from, line->first_word + i));
}

const Line *page_text_find_line(const PageText *text, guint id)
{
    for (guint i = 0; i < text->lines->len; i++) {
        if (page_text_line(text, i)->id == id)
            return page_text_line(text, i);
    }
    return NULL;
}

GHashTable *page_text_index_lines(const PageText *text)
{
    GHashTable *lines = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < text->lines->len; i++)
        g_hash_table_insert(lines, GUINT_TO_POINTER(page_text_line(text, i)->id),
                            page_text_line(text, i));
    return lines;
}

char *page_text_line_string(const PageText *text, const Line *line)
{
    GString *string = g_string_sized_new(64);
    const Word *words = page_text_word(text, line->first_word);
    for (guint i = 0; i < line->word_count; i++) {
        if (i > 0 && words_need_space(words[i - 1].text, words[i].text))
            g_string_append_c(string, ' ');
        g_string_append(string, words[i].text);
        if (words[i].flags & WORD_HYPHEN)
            g_string_append_c(string, '-');
    }
    return g_string_free(string, FALSE);
}

const char *page_text_line_language(const PageText *text, const Line *line)
{
    /* Boyer and Moore's majority vote: one pass, and no table. */
    const char *leader = NULL;
    guint lead = 0;
    for (guint i = 0; i < line->word_count; i++) {
        const char *language = page_text_word(text, line->first_word + i)->language;
        if (language == NULL)
            continue;
        if (lead == 0)
            leader = language;
        lead = language == leader ? lead + 1 : lead - 1;
    }
    return leader;
}

void page_text_check_joins(PageText *text)
{
    for (guint i = 0; i < text->lines->len; i++) {
        Word *last = page_text_last_word(text, page_text_line(text, i));
        if (i + 1 == text->lines->len || !(last[1].flags & WORD_SECOND_HALF))
            last->flags &= ~WORD_JOINS_NEXT;
    }
}

PageText *page_text_select(const PageText *text, const GArray *ids)
{
    /* A line and those that it hosts lie together; this has the index after the first of them. */
    g_autoptr(GHashTable) starts = g_hash_table_new(NULL, NULL);
    for (guint i = text->lines->len; i > 0; i--)
        g_hash_table_insert(starts, GUINT_TO_POINTER(line_owner(page_text_line(text, i - 1))),
                            GUINT_TO_POINTER(i));

    PageText *selection = page_text_new();
    const Line *previous = NULL;
    for (guint i = 0; i < ids->len; i++) {
        guint id = g_array_index(ids, guint, i);
        guint start = GPOINTER_TO_UINT(g_hash_table_lookup(starts, GUINT_TO_POINTER(id)));
        g_hash_table_remove(starts, GUINT_TO_POINTER(id));
        for (guint at = start; at > 0 && at <= text->lines->len; at++) {
            const Line *line = page_text_line(text, at - 1);
            if (line_owner(line) != id)
                break;
            if (previous == NULL || previous->block != line->block)
                page_text_add_block(selection, page_text_block(text, line->block)->box);
            page_text_copy_line(selection, text, line);
            previous = line;
        }
    }
    page_text_check_joins(selection);
    return selection;
}
