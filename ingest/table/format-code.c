#include "ingest/table/format-code.h"

#include "base/pattern.h"

#include <string.h>

#define MOST_SECTIONS 4
/* Excel allows 255 characters. The bound keeps the work for each cell small. */
#define LONGEST_CODE_BYTES 1024

struct FormatCode {
    CodeSection sections[MOST_SECTIONS];
    guint count;
};

/* Formats 5 to 8, 42 and 44 have the currency of the reader's own system, which is left out. From
 * 27 to 36 and from 50 on they differ between the East Asian languages and Thai; where only some of
 * those show a whole date, it is taken whole. */
static const struct {
    guint first, last;
    const char *code;
} built_in[] = {
    {1, 1, "0"},
    {2, 2, "0.00"},
    {3, 3, "#,##0"},
    {4, 4, "#,##0.00"},
    {5, 6, "#,##0;(#,##0)"},
    {7, 8, "#,##0.00;(#,##0.00)"},
    {9, 9, "0%"},
    {10, 10, "0.00%"},
    {11, 11, "0.00E+00"},
    {12, 12, "# ?/?"},
    {13, 13, "# ?\?/??"},
    {14, 15, "yyyy-mm-dd"},
    {16, 16, "d-mmm"},
    {17, 17, "mmm-yy"},
    {18, 18, "h:mm AM/PM"},
    {19, 19, "h:mm:ss AM/PM"},
    {20, 20, "h:mm"},
    {21, 21, "h:mm:ss"},
    {22, 22, "yyyy-mm-dd h:mm"},
    {27, 31, "yyyy-mm-dd"},
    {32, 32, "h:mm"},
    {33, 33, "h:mm:ss"},
    {34, 36, "yyyy-mm-dd"},
    {37, 38, "#,##0;(#,##0)"},
    {39, 40, "#,##0.00;(#,##0.00)"},
    {41, 42, "#,##0;(#,##0);-"},
    {43, 44, "#,##0.00;(#,##0.00);-"},
    {45, 45, "mm:ss"},
    {46, 46, "[h]:mm:ss"},
    {47, 47, "mm:ss.0"},
    {48, 48, "##0.0E+0"},
    {49, 49, "@"},
    {50, 58, "yyyy-mm-dd"},
    {71, 72, "yyyy-mm-dd"},
    {81, 81, "yyyy-mm-dd"},
};

/* Tried in order. The group is the token's text. */
static const struct {
    const char *pattern;
    CodeType type;
} syntax[] = {
    {"^\"([^\"]*)\"?", CODE_LITERAL},
    {"^\\\\(.)", CODE_LITERAL},
    {"^\\*.()", CODE_LITERAL}, /* It fills the column's width. */
    {"^\\[\\$([^]-]*)[^]]*\\]", CODE_LITERAL},
    {"^\\[(h+|m+|s+)\\]", CODE_ELAPSED},
    {"^\\[[^]]*\\]()", CODE_LITERAL}, /* A colour, or a kind of numerals. */
    {"^(General|G/標準|G/通用格式|G/표준)", CODE_GENERAL},
    {"^(AM/PM|A/P|上午/下午)", CODE_AM_PM},
    {"^(e[-+])", CODE_EXPONENT},
    {"^([0#?])", CODE_DIGIT},
    {"^(\\.)", CODE_POINT},
    {"^(,)", CODE_COMMA},
    {"^(%)", CODE_PERCENT},
    {"^(/)", CODE_SLASH},
    {"^(@)", CODE_TEXT},
    {"^(g+|b[12])", CODE_ERA},
    {"^(y+|e+|b{2,})", CODE_YEAR},
    {"^(m+)", CODE_MONTH},
    {"^(d{3,}|a{3,})", CODE_WEEKDAY},
    {"^(d+)", CODE_DAY},
    {"^(h+)", CODE_HOUR},
    {"^(s+)", CODE_SECOND},
    {"(?s)^(.)", CODE_LITERAL},
};

const char *format_code_built_in(guint64 id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(built_in); i++) {
        if (id >= built_in[i].first && id <= built_in[i].last)
            return built_in[i].code;
    }
    return "General";
}

static void clear_token(gpointer token)
{
    g_free(((CodeToken *)token)->text);
}

static CodeSection *add_section(FormatCode *format)
{
    CodeSection *section = &format->sections[format->count++];
    section->tokens = g_array_new(FALSE, FALSE, sizeof(CodeToken));
    g_array_set_clear_func(section->tokens, clear_token);
    return section;
}

static void add_token(CodeSection *section, CodeType type, const char *text)
{
    CodeToken token = {type, g_strdup(text)};
    g_array_append_val(section->tokens, token);
}

static const char *after_match(const GMatchInfo *match)
{
    int end = 0;
    g_match_info_fetch_pos(match, 0, NULL, &end);
    return g_match_info_get_string(match) + end;
}

/* Returns what follows the token or condition at @at. */
static const char *read_token(CodeSection *section, const char *at)
{
    /* It leaves as much room as the next character would take. */
    if (at[0] == '_' && at[1] != '\0') {
        add_token(section, CODE_LITERAL, " ");
        return g_utf8_next_char(at + 1);
    }
    g_autoptr(GMatchInfo) condition = NULL;
    if (g_regex_match(pattern_get("^\\[([<>=]{1,2})([^]]*)\\]"), at, 0, &condition)) {
        g_autofree char *comparison = g_match_info_fetch(condition, 1);
        g_autofree char *operand = g_match_info_fetch(condition, 2);
        g_strlcpy(section->comparison, comparison, sizeof section->comparison);
        section->operand = g_ascii_strtod(operand, NULL);
        return after_match(condition);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(syntax); i++) {
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(pattern_get(syntax[i].pattern), at, 0, &match))
            continue;
        g_autofree char *text = g_match_info_fetch(match, 1);
        add_token(section, syntax[i].type, text);
        return after_match(match);
    }
    return at + strlen(at);
}

static gboolean is_unit(const CodeToken *token, CodeType type, char letter)
{
    return token != NULL && (token->type == type || (token->type == CODE_ELAPSED &&
                                                     g_ascii_tolower(*token->text) == letter));
}

/* m and mm are minutes straight after hours or before seconds. */
static void find_minutes(CodeSection *section)
{
    CodeToken *previous = NULL;
    for (guint i = 0; i < section->tokens->len; i++) {
        CodeToken *token = &g_array_index(section->tokens, CodeToken, i);
        if (token->type < CODE_ERA)
            continue;
        if (token->type == CODE_MONTH && strlen(token->text) <= 2 &&
            is_unit(previous, CODE_HOUR, 'h'))
            token->type = CODE_MINUTE;
        if (is_unit(token, CODE_SECOND, 's') && previous != NULL && previous->type == CODE_MONTH &&
            strlen(previous->text) <= 2)
            previous->type = CODE_MINUTE;
        previous = token;
    }
}

/* Programs write 0.0 m or MS-0000 without quotation marks. No date has such digits. */
static void keep_letters_beside_digits(CodeSection *section)
{
    if (!code_section_has(section, CODE_DIGIT))
        return;
    guint digit = code_section_find(section, CODE_DIGIT);
    if (digit >= 2 && code_token(section, digit - 1)->type == CODE_POINT &&
        is_unit(code_token(section, digit - 2), CODE_SECOND, 's'))
        return;
    for (guint i = 0; i < section->tokens->len; i++) {
        CodeToken *token = &g_array_index(section->tokens, CodeToken, i);
        if (token->type >= CODE_ERA)
            token->type = CODE_LITERAL;
    }
}

FormatCode *format_code_parse(const char *code)
{
    FormatCode *format = g_new0(FormatCode, 1);
    CodeSection *section = add_section(format);
    const char *at = *code != '\0' && strlen(code) <= LONGEST_CODE_BYTES ? code : "General";
    while (*at != '\0' && !(*at == ';' && format->count == MOST_SECTIONS)) {
        if (*at == ';') {
            section = add_section(format);
            at++;
        } else {
            at = read_token(section, at);
        }
    }
    for (guint i = 0; i < format->count; i++) {
        keep_letters_beside_digits(&format->sections[i]);
        find_minutes(&format->sections[i]);
    }
    return format;
}

void format_code_free(FormatCode *format)
{
    for (guint i = 0; i < format->count; i++)
        g_array_unref(format->sections[i].tokens);
    g_free(format);
}

guint code_section_find(const CodeSection *section, CodeType type)
{
    guint index = 0;
    while (index < section->tokens->len && code_token(section, index)->type != type)
        index++;
    return index;
}

gboolean code_section_has(const CodeSection *section, CodeType type)
{
    return code_section_find(section, type) < section->tokens->len;
}

gboolean code_section_is_date(const CodeSection *section)
{
    for (guint i = 0; i < section->tokens->len; i++) {
        if (code_token(section, i)->type > CODE_ERA)
            return TRUE;
    }
    return FALSE;
}

static const CodeSection *find_text_section(const FormatCode *format)
{
    const CodeSection *last = &format->sections[format->count - 1];
    return format->count == MOST_SECTIONS || code_section_has(last, CODE_TEXT) ? last : NULL;
}

static gboolean meets_condition(const CodeSection *section, double number)
{
    if (number == section->operand)
        return strchr(section->comparison, '=') != NULL;
    return strchr(section->comparison, number < section->operand ? '<' : '>') != NULL;
}

/* Such a section says in its own way that the number is negative. */
static gboolean is_only_for_negatives(const CodeSection *section)
{
    return strchr(section->comparison, '>') == NULL && !meets_condition(section, 0) &&
           section->operand <= 0;
}

const CodeSection *format_code_for_number(const FormatCode *format, double number,
                                          gboolean *has_sign)
{
    guint count = format->count - (find_text_section(format) != NULL);
    *has_sign = number < 0;
    for (guint i = 0; i < count; i++) {
        CodeSection section = format->sections[i];
        /* Without conditions, the sections are for positive numbers, negative ones and zero. */
        if (*section.comparison == '\0' && i + 1 < count)
            g_strlcpy(section.comparison, i == 1 ? "<" : (count == 2 ? ">=" : ">"), 3);
        if (*section.comparison != '\0' && !meets_condition(&section, number))
            continue;
        if (*section.comparison != '\0')
            *has_sign &= !is_only_for_negatives(&section);
        else if (count == 2 && *format->sections[0].comparison == '\0')
            *has_sign = FALSE;
        return &format->sections[i];
    }
    return NULL;
}

char *format_code_show_text(const FormatCode *format, const char *text)
{
    const CodeSection *section = find_text_section(format);
    if (section == NULL)
        return g_strdup(text);
    GString *shown = g_string_new(NULL);
    /* Only once, so that a short format cannot multiply a long text. */
    const char *waiting = text;
    for (guint i = 0; i < section->tokens->len; i++) {
        const CodeToken *token = code_token(section, i);
        gboolean is_place = token->type == CODE_TEXT || token->type == CODE_GENERAL;
        g_string_append(shown, is_place ? waiting : token->text);
        waiting = is_place ? "" : waiting;
    }
    return g_string_free(shown, FALSE);
}
