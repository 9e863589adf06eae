/* page-text.h: the text of one page: blocks of lines of words, in reading order, each with its
 * box in the image's pixels. An empty box means that the place is unknown. */
#pragma once
#include "base/box.h"

#define CONFIDENCE_UNKNOWN 255

typedef enum {
    WORD_HYPHEN = 1 << 0,     /* A hyphen is printed after it, which its text lacks. */
    WORD_JOINS_NEXT = 1 << 1, /* The OCR says that it and the next line's first are one word. */
    WORD_FIRST_HALF = 1 << 2, /* Marked as a half, whether or not the other is next to it. */
    WORD_SECOND_HALF = 1 << 3,
    WORD_CORRECTED = 1 << 5, /* Typed by a person. */
} WordFlags;

typedef struct {
    const char *text;     /* As printed; never empty, and without spaces. */
    const char *whole;    /* For half a word, the OCR's reading of all of it; or NULL. */
    const char *language; /* An interned tag, or NULL. */
    Box box;
    guint8 confidence; /* 0 to 100. */
    guint8 flags;
} Word;

typedef enum {
    DIRECTION_LTR,
    DIRECTION_RTL,
    DIRECTION_DOWN
} Direction;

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

/* The line as printed, with its hyphen. */
char *page_text_line_string(const PageText *text, const Line *line);
/* The language of most of the line's words, or NULL. */
const char *page_text_line_language(const PageText *text, const Line *line);
/* Only the lines whose ids are in @ids (of guint), in that order, with those they host. */
PageText *page_text_select(const PageText *text, const GArray *ids);
/* Clears WORD_JOINS_NEXT where the second half no longer follows, after lines have been moved. */
void page_text_check_joins(PageText *text);
