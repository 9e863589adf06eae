/* format-code.h: a spreadsheet's number format, parsed (ECMA-376 Part 1, 18.8.30 and 18.8.31). */
#pragma once
#include <glib.h>

typedef enum {
    CODE_LITERAL,
    CODE_DIGIT, /* 0, # or ? */
    CODE_POINT,
    CODE_COMMA,
    CODE_PERCENT,
    CODE_EXPONENT, /* E+ or E- */
    CODE_SLASH,
    CODE_GENERAL,
    CODE_TEXT, /* @ */
    /* All that follow make a format one of dates or times. */
    CODE_ERA,
    CODE_YEAR,
    CODE_MONTH,
    CODE_DAY,
    CODE_WEEKDAY,
    CODE_HOUR,
    CODE_MINUTE,
    CODE_SECOND,
    CODE_ELAPSED, /* [h], [m] or [s], without the brackets. */
    CODE_AM_PM,
} CodeType;

typedef struct {
    CodeType type;
    char *text;
} CodeToken;

/* What stands between two semicolons. */
typedef struct {
    GArray *tokens;     /* Of CodeToken. */
    char comparison[3]; /* Of a condition such as [>=100]; or empty. */
    double operand;
} CodeSection;

typedef struct FormatCode FormatCode;

/* Any text is accepted: what has no meaning is a literal. @code must be valid UTF-8. */
FormatCode *format_code_parse(const char *code);
void format_code_free(FormatCode *format);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FormatCode, format_code_free)

/* The code of a format that a workbook may use without defining it; else "General". */
const char *format_code_built_in(guint64 id);

/* The section that shows @number, or NULL if none does. @has_sign tells whether that needs a minus
 * sign before it. Borrowed. */
const CodeSection *format_code_for_number(const FormatCode *format, double number,
                                          gboolean *has_sign);
/* @text as a cell of this format shows it. */
char *format_code_show_text(const FormatCode *format, const char *text);

static inline const CodeToken *code_token(const CodeSection *section, guint index)
{
    return &g_array_index(section->tokens, CodeToken, index);
}

/* The index of the first token of @type, or the number of tokens. */
guint code_section_find(const CodeSection *section, CodeType type);
gboolean code_section_has(const CodeSection *section, CodeType type);
gboolean code_section_is_date(const CodeSection *section);
