/* page-text.h: the text of one page: blocks of lines of words, in reading order, each with its
 * box in the image's pixels. An empty box means that the place is unknown. */
#pragma once
#include "annotations/words.h"

typedef struct {
    guint id; /* Counts from 1, and is never reused on the page. */
    Box box;
    Direction direction;
    guint block;
    guint first_word, word_count; /* A line is never empty. */
    guint
        host; /* For a line that a person added: the id of the one whose article it is in; or 0. */
} Line;

/* The id by which an article holds @line. */
static inline guint line_owner(const Line *line)
{
    return line->host != 0 ? line->host : line->id;
}

typedef struct {
    Box box;
    guint first_line, line_count;
} Block;

/* Threads may share one that nobody is adding to. */
typedef struct {
    GArray *blocks;
    GArray *lines;
    GArray *words;
    GStringChunk *strings;
} PageText;

PageText *page_text_new(void);
void page_text_free(PageText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PageText, page_text_free)

/* Each adds to the last block or line. The word's strings are copied. */
void page_text_add_block(PageText *text, Box box);
void page_text_add_line(PageText *text, guint id, Box box, Direction direction);
void page_text_add_word(PageText *text, const Word *word);
/* Adds a copy of @line of @from, with its words. */
void page_text_copy_line(PageText *text, const PageText *from, const Line *line);

static inline Block *page_text_block(const PageText *text, guint index)
{
    return &g_array_index(text->blocks, Block, index);
}

static inline Line *page_text_line(const PageText *text, guint index)
{
    return &g_array_index(text->lines, Line, index);
}

static inline Word *page_text_word(const PageText *text, guint index)
{
    return &g_array_index(text->words, Word, index);
}

static inline Word *page_text_last_word(const PageText *text, const Line *line)
{
    return page_text_word(text, line->first_word + line->word_count - 1);
}

/* NULL if there is no line with that id. */
const Line *page_text_find_line(const PageText *text, guint id);
/* The lines by their ids, for looking up many. It is good until a line is added. */
GHashTable *page_text_index_lines(const PageText *text);

/* The line as printed, with its hyphen. */
char *page_text_line_string(const PageText *text, const Line *line);
/* The language of most of the line's words, or NULL. */
const char *page_text_line_language(const PageText *text, const Line *line);
/* Only the lines whose ids are in @ids (of guint), in that order, with those they host. */
PageText *page_text_select(const PageText *text, const GArray *ids);
/* Clears WORD_JOINS_NEXT where the second half no longer follows, after lines have been moved. */
void page_text_check_joins(PageText *text);
