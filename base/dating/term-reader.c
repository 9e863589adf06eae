#include "base/dating/term-reader.h"

#include "base/dating/calendar-forms.h"

#include <string.h>

#define LONGEST_REIGN 150 /* The Republic of China's years are counted so too. */
#define LATEST_CENTURY 21
#define EARLIEST_PHONOGRAM 1900

#define LEADING_WORDS                                                                              \
    (WORD_WEEKDAY | WORD_SEASON | WORD_UNIT_BEFORE | WORD_DECADE_BEFORE | WORD_ERA_BEFORE |        \
     WORD_REIGN | WORD_BOUND_BEFORE | WORD_CIRCA | WORD_COPYRIGHT | WORD_FILLER_BEFORE |           \
     WORD_UNDATED)
#define TRAILING_WORDS                                                                             \
    (WORD_ERA_AFTER | WORD_BOUND_AFTER | WORD_CIRCA | WORD_FILLER_AFTER | WORD_SEASON |            \
     WORD_UNDATED)

/* What the words before a number say, as far as that depends on the number. */
typedef struct {
    guint roles;
    int unit;
    int season;
} Context;

/* "late", "second half" or "letztes Viertel". */
static gboolean take_part(const DateToken **at, DateTerm *term)
{
    const DateToken *next = *at;
    DateTerm count = {0};
    int parts = 0;
    gboolean is_last = date_take_word(&next, WORD_LAST, NULL) != 0;
    if ((is_last || calendar_forms_read_count(&next, &count)) &&
        date_take_word(&next, WORD_FRACTION, &parts) && count.number <= parts) {
        term->part = is_last ? parts : count.number;
        term->parts = parts;
        *at = next;
        return TRUE;
    }
    if (!date_take_word(at, WORD_THIRD, &term->part))
        return FALSE;
    term->parts = 3;
    return TRUE;
}

/* That of "mid-19th" and "pre-1900" is neither a range's nor a minus sign. */
static void skip_hyphen(const DateToken **at)
{
    const DateToken *token = *at;
    if (date_token_is_sign(token, "-") && token->is_glued &&
        (token[1].kind == TOKEN_NUMBER || date_token_means(token + 1, WORD_ORDINAL | WORD_MONTH)))
        (*at)++;
}

/* "AM 1700" is a year of the Martyrs or of the world, but German has "am" before a day. */
static gboolean is_filler_before_day(const DateToken *word, const DateToken *next)
{
    if (!date_token_means(word, WORD_FILLER_BEFORE))
        return FALSE;
    if (!date_token_is_number(next, 4, 4))
        return TRUE;
    return date_token_is_sign(next + 1, "-") && date_token_is_number(next + 2, 1, 2);
}

static gboolean take_leading_word(const DateToken **at, Context *context, DateTerm *term)
{
    const DateToken *word = *at;
    int value = 0;
    guint role = date_take_word(at, LEADING_WORDS, &value);
    if (role == WORD_ERA_BEFORE && value == ERA_OTHER && is_filler_before_day(word, *at))
        role = WORD_FILLER_BEFORE;
    context->roles |= role;
    if (role == WORD_ERA_BEFORE) {
        term->era = value;
        term->is_era_first = TRUE;
    } else if (role == WORD_BOUND_BEFORE) {
        term->bound = value;
    } else if (role == WORD_UNIT_BEFORE) {
        context->unit = value;
    } else if (role == WORD_SEASON) {
        context->season = value;
    }
    /* "c1900" is a copyright's year, "C19" a century, and "c.1900" circa. */
    gboolean is_c =
        role == WORD_CIRCA && g_str_equal(word->word, "c") && !word->has_dot && (*at)->is_glued;
    if (is_c && date_token_is_number(*at, 2, 2) && (*at)->value <= LATEST_CENTURY)
        context->unit = 100;
    term->is_copyright |= role == WORD_COPYRIGHT || is_c;
    if (role == WORD_WEEKDAY || role == WORD_UNDATED || role == WORD_SEASON)
        date_take_sign(at, ",;");
    if (role == WORD_UNDATED)
        date_take_word(at, WORD_AND, NULL);
    if (role != 0 && role != WORD_SEASON)
        skip_hyphen(at);
    date_take_sign(at, role != 0 ? ":" : "");
    return role != 0;
}

/* "p2000" is a recording's copyright, and "p. 2000" a page. */
static gboolean take_phonogram_sign(const DateToken **at)
{
    const DateToken *token = *at;
    if (!g_str_equal(token->word, "p") || token->has_dot || !token[1].is_glued ||
        token[1].value < EARLIEST_PHONOGRAM)
        return FALSE;
    (*at)++;
    return TRUE;
}

static gboolean ends_leading_words(const DateToken *token, const Context *context)
{
    /* The "to" of "early to mid" is no bound, and the A of "A1871" no word. */
    gboolean is_link = (context->roles & (WORD_FRACTION | WORD_SEASON)) != 0 &&
                       date_token_means(token, WORD_TO) &&
                       date_token_means(token + 1, WORD_THIRD | WORD_SEASON);
    gboolean is_siglum = token[1].kind == TOKEN_NUMBER && token[1].is_glued && !token->has_dot &&
                         strlen(token->word) <= 2 &&
                         date_token_means(token, WORD_FILLER_BEFORE | WORD_WEEKDAY);
    return is_link || is_siglum || date_token_means(token, WORD_MONTH);
}

static void read_leading_words(const DateToken **at, Context *context, DateTerm *term)
{
    for (;;) {
        if (term->parts == 0 && take_part(at, term)) {
            context->roles |= WORD_FRACTION;
            skip_hyphen(at);
        } else if (date_take_sign(at, "©℗") || take_phonogram_sign(at)) {
            context->roles |= WORD_COPYRIGHT;
            term->is_copyright = TRUE;
        } else if (date_take_sign(at, "~≈±")) {
            context->roles |= WORD_CIRCA;
        } else if (ends_leading_words(*at, context) || !take_leading_word(at, context, term)) {
            return;
        }
    }
}

static void read_unit(const DateToken **at, const Context *context, DateTerm *term)
{
    if (!date_term_is_bare(term) || term->digits > 2)
        return;
    const DateToken *next = *at;
    int unit = context->unit;
    date_take_sign(&next, next->is_glued ? "-" : "");
    /* "20s" are no century, nor is the "c." of "12-c. 14". */
    gboolean is_plural = next->is_glued && !term->is_ordinal && g_str_equal(next->word, "s");
    gboolean is_circa = date_token_means(next, WORD_CIRCA) && next[1].kind == TOKEN_NUMBER;
    if (unit == 0 && !is_plural && !is_circa && date_take_word(&next, WORD_UNIT_AFTER, &unit))
        *at = next;
    /* Papyrologists write "III BC", and the French "XIXe". */
    gboolean is_implied = term->is_roman && (date_token_means(*at, WORD_ERA_AFTER) ||
                                             g_str_has_suffix((*at)[-1].word, "e"));
    if (unit == 0 && is_implied)
        unit = 100;
    term->years = unit;
    term->is_ordinal |= unit > 0;
}

/* "The 1800s" may be ten years or a hundred, and the hundred hold both. */
static void read_decade(const DateToken **at, const Context *context, DateTerm *term)
{
    if (!date_term_is_bare(term) || term->number % 10 != 0 || term->digits > 4 || term->is_roman)
        return;
    const DateToken *next = *at;
    date_take_sign(&next, next->is_glued && next[1].is_glued ? "-" : "");
    gboolean is_alone =
        !date_token_is_sign(*at, "-/") && !date_token_means(*at, WORD_TO | WORD_AND);
    if (next->is_glued && date_take_word(&next, WORD_DECADE_AFTER, NULL))
        *at = next;
    else if ((context->roles & WORD_DECADE_BEFORE) == 0 || !is_alone)
        return;
    gboolean is_century = term->number % 100 == 0 && term->number != 2000 && term->digits > 2 &&
                          (context->roles & WORD_DECADE_BEFORE) == 0;
    term->years = is_century ? 100 : 10;
    term->is_ordinal = FALSE;
    term->is_qualified = TRUE;
}

static gboolean take_trailing_word(const DateToken **at, Context *context, DateTerm *term)
{
    const DateToken *next = *at;
    int value = 0;
    guint role = date_take_word(&next, TRAILING_WORDS, &value);
    /* These belong to the next date in "1900 c1899", "1900 a c. 1910" and "1902 AH 1320". */
    gboolean may_lead = role == WORD_CIRCA || date_token_means(*at, WORD_TO) ||
                        (date_token_means(*at, WORD_ERA_BEFORE) &&
                         (term->era != ERA_UNSTATED || (*at)->depth > (*at)[-1].depth));
    gboolean leads = may_lead && next->kind == TOKEN_NUMBER && next->depth == (*at)->depth;
    if (role == 0 || leads ||
        (role == WORD_BOUND_AFTER && next->kind != TOKEN_END && next->kind != TOKEN_SIGN &&
         next->depth == (*at)->depth))
        return FALSE;
    if (role == WORD_ERA_AFTER) {
        /* "1500 (Hs.)" is a German manuscript. "1320 (H.)" stays unread, as too early a guess. */
        if (value == ERA_OTHER && (*at)->depth > (*at)[-1].depth)
            return FALSE;
        gboolean is_one_word = next == *at + 1;
        term->era = value != ERA_EITHER ? (DateEra)value : is_one_word ? ERA_BC : ERA_AD;
        term->is_era_first = FALSE;
    } else if (role == WORD_BOUND_AFTER) {
        term->bound = value;
    } else if (role == WORD_SEASON) {
        context->season = value;
        term->is_year_first = TRUE;
    }
    context->roles |= role;
    *at = next;
    return TRUE;
}

/* Palaeographers write "s. xv in." for its start, "s. xv2" for its second half, and "s. xv 3/4". */
static gboolean take_palaeographic_part(const DateToken **at, DateTerm *term)
{
    const DateToken *token = *at;
    if (g_str_equal(token->word, "in") && (token->has_dot || token[1].kind == TOKEN_END)) {
        term->part = 1;
        term->parts = 3;
        (*at)++;
        return TRUE;
    }
    if (!date_token_is_number(token, 1, 1))
        return FALSE;
    gboolean is_fraction =
        date_token_is_sign(token + 1, "/⁄") && date_token_is_number(token + 2, 1, 1);
    term->part = token->value;
    term->parts = is_fraction ? token[2].value : 2;
    *at += is_fraction ? 3 : 1;
    return (is_fraction || token->is_glued) && term->part > 0 && term->part <= term->parts;
}

static gboolean starts_date(const DateToken *token)
{
    skip_hyphen(&token);
    while (date_take_word(&token, WORD_FILLER_BEFORE | WORD_UNIT_BEFORE, NULL))
        continue;
    return calendar_forms_read(&token, NULL, &(DateTerm){0});
}

/* "19. Jh., 2. Hälfte", but not "18th century, late 19th century". */
static gboolean take_trailing_part(const DateToken **at, DateTerm *term)
{
    if (term->years == 0 || term->parts > 0)
        return FALSE;
    const DateToken *next = *at;
    DateTerm tried = *term;
    date_take_sign(&next, ",");
    if (!take_part(&next, &tried) && !(term->is_roman && take_palaeographic_part(&next, &tried)))
        return FALSE;
    if (next->depth == next[-1].depth && starts_date(next))
        return FALSE;
    *term = tried;
    term->is_part_last = TRUE;
    *at = next;
    return TRUE;
}

static void read_trailing_words(const DateToken **at, Context *context, DateTerm *term)
{
    const DateToken *next = *at;
    date_take_sign(&next, ",");
    if (next->kind == TOKEN_TIME && (term->day > 0 || term->is_ambiguous))
        *at = next + 1;
    if (date_token_is_sign(*at, "±") && date_token_is_number(*at + 1, 1, 4)) {
        context->roles |= WORD_CIRCA;
        *at += 2;
    }
    while (take_trailing_word(at, context, term) || take_trailing_part(at, term))
        continue;
    if (date_token_is_sign(*at, "~") && (*at)[1].kind == TOKEN_END) {
        context->roles |= WORD_CIRCA;
        (*at)++;
    }
}

static void apply_context(const Context *context, DateTerm *term)
{
    if ((context->roles & WORD_SEASON) != 0 && context->season > 0 && term->month == 0) {
        term->month = context->season;
        term->months = 3;
    }
    gboolean is_small = term->digits > 0 && term->number < LONGEST_REIGN && term->years == 0;
    if ((context->roles & WORD_REIGN) != 0 && is_small && term->era == ERA_UNSTATED) {
        term->era = ERA_OTHER;
        term->is_era_first = TRUE;
    }
    /* ISO 8601 has a year 0. */
    if (term->is_signed) {
        term->era = ERA_BC;
        term->number++;
    }
    guint silent = term->day > 0 ? WORD_WEEKDAY : 0;
    term->is_qualified |= (context->roles & ~silent) != 0;
    term->has_cue = (context->roles & ~(guint)(WORD_WEEKDAY | WORD_UNIT_BEFORE)) != 0;
}

gboolean term_reader_read(const DateToken **at, const DateTerm *previous, DateTerm *term)
{
    const DateToken *next = *at;
    Context context = {0};
    *term = (DateTerm){0};
    read_leading_words(&next, &context, term);
    if (date_token_is_sign(next, "-") && next[1].is_glued && date_token_is_number(next + 1, 1, 9)) {
        term->is_signed = TRUE;
        next++;
    }
    if (calendar_forms_read(&next, previous, term)) {
        read_decade(&next, &context, term);
        read_unit(&next, &context, term);
        /* "S. 345" is a page. */
        if (context.unit > 0 && term->years == 0)
            return FALSE;
        read_trailing_words(&next, &context, term);
    } else if (term->parts == 0 && (context.roles & WORD_SEASON) == 0) {
        return FALSE;
    }
    apply_context(&context, term);
    *at = next;
    return TRUE;
}
