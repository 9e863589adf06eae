#include "base/dating/date-parser.h"

#include "base/dating/date-series.h"
#include "base/dating/date-term.h"
#include "base/dating/edtf.h"
#include "base/limits.h"

#include <string.h>

#define SLACK_YEARS 2 /* Calendars begin their years on different days. */

/* Whether @other could be the Gregorian @year in a calendar that imprints use. */
static gboolean is_same_year(int other, int year)
{
    /* Solar Hijri, Rumi, Bengali, Saka, Vikram, Coptic, Burmese, Kollam, the Hebrew year without
     * its thousands, and the Republic of China's. */
    static const int offsets[] = {621, 584, 593, 78, -57, 284, 638, 825, 1240, 1911};
    if (other < 1 || other > 9999 || year < 1 || year > 9999)
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(offsets); i++) {
        if (ABS(other + offsets[i] - year) <= 1)
            return TRUE;
    }
    int from_hijra = 622 + other * 97 / 100; /* Its years are lunar. */
    return ABS(from_hijra - year) <= SLACK_YEARS;
}

/* In "1871-1875 [i.e. 1876]" only the end is corrected. */
static void correct(DateSeries *series, DateSeries correction)
{
    DateSpan wrong = series->span;
    gboolean is_end = wrong.start.year != 0 && wrong.end.year > wrong.start.year &&
                      date_span_is_single(correction.span) &&
                      correction.span.start.year > wrong.start.year &&
                      !is_same_year(wrong.start.year, correction.span.start.year);
    *series = correction;
    if (is_end)
        series->span.start = wrong.start;
}

/* Two dates for one thing, as in "5650 [1890]", of which the Gregorian one is wanted. */
static void reconcile(DateSeries *series, DateSeries gloss)
{
    int year = date_span_anchor(series->span).year;
    int glossed = date_span_anchor(gloss.span).year;
    if (glossed == 0 || (!gloss.is_evident && is_same_year(glossed, year)))
        return;
    if (year == 0 || is_same_year(year, glossed) || (!series->is_evident && gloss.is_evident)) {
        /* "1850 (1928)" may be a year of the Saka era, or a reprint. */
        gloss.is_guess |= series->is_evident && year != 0;
        *series = gloss;
        return;
    }
    /* A vaguer gloss adds nothing: "1450 (15th century)", or "15th century (after 1446)". */
    gboolean is_wider = gloss.span.start.year < year && gloss.span.end.year > series->span.end.year;
    if (is_wider || gloss.span.start.year == 0 || gloss.span.end.year == 0)
        return;
    gboolean overlap =
        series->span.end.year >= glossed - SLACK_YEARS && gloss.span.end.year >= year - SLACK_YEARS;
    if (overlap)
        series->span = date_term_join_spans(series->span, gloss.span);
    series->is_guess |= gloss.is_guess || !overlap;
}

/* A series, with the corrections and glosses that follow it. */
static gboolean read_glossed(const DateToken **at, DateSeries *series)
{
    if (!date_series_read(at, FALSE, series))
        return FALSE;
    for (;;) {
        const DateToken *next = *at;
        date_take_sign(&next, ",");
        gboolean corrects = date_take_word(&next, WORD_THAT_IS, NULL) != 0;
        date_take_sign(&next, corrects ? "," : "");
        gboolean glosses = date_take_sign(&next, "=") || next->depth != (*at)[-1].depth ||
                           !date_span_is_known(series->span) ||
                           date_token_means(next, WORD_ERA_BEFORE);
        DateSeries other;
        if ((!corrects && !glosses) || date_token_is_sign(next, "-") ||
            !date_series_read(&next, TRUE, &other) || (other.is_guess && !other.is_evident))
            return TRUE;
        if (corrects && date_span_is_known(other.span))
            correct(series, other);
        else
            reconcile(series, other);
        series->is_plain = FALSE;
        *at = next;
    }
}

/* Several of those, as in "5650 [1890]-5655 [1895]". */
static gboolean read_statement(const DateToken **at, DateSeries *series)
{
    if (!read_glossed(at, series))
        return FALSE;
    for (;;) {
        const DateToken *next = *at;
        gboolean is_range = date_take_sign(&next, "-");
        gboolean follows_gloss = (*at)->depth < (*at)[-1].depth;
        gboolean has_comma = !is_range && date_take_sign(&next, ",;&");
        if (!is_range && !date_take_word(&next, WORD_AND, NULL) && !has_comma)
            return TRUE;
        DateSeries more;
        if (is_range && next->kind == TOKEN_END && series->span.start.year != 0)
            series->span.end = (Date){0};
        else if (follows_gloss && read_glossed(&next, &more) && more.is_evident && !more.is_guess)
            series->span = date_term_join_spans(series->span, more.span);
        else if (next->kind != TOKEN_END && !date_take_word(&next, WORD_UNDATED, NULL))
            return TRUE;
        series->is_plain = FALSE;
        *at = next;
    }
}

/* As the 1871 of "A1871", "12/1871/3", "MS-1871" and "No. 1871". */
static gboolean follows_code(const DateToken *token)
{
    const DateToken *before = token - 1;
    if (token->kind != TOKEN_NUMBER)
        return FALSE;
    if (date_token_is_sign(before, "#$£€§"))
        return TRUE;
    gboolean is_linked = date_token_is_sign(before, "-/_:") && before->is_glued;
    if (is_linked)
        before--;
    if (date_token_means(before, WORD_LABEL) && before->depth == token->depth)
        return TRUE;
    if (!token->is_glued || before->kind == TOKEN_SIGN)
        return FALSE;
    /* Scripts without spaces glue every word to a number. */
    gboolean is_latin = g_ascii_isalpha(before->word[0]);
    gboolean is_siglum = strlen(before->word) <= 3 || (!is_linked && !before->has_dot);
    return before->kind == TOKEN_NUMBER || (is_latin && is_siglum);
}

/* As the 1985 of "1985.123.4", "1985A" and "1985 mm". @token is the one after it. */
static gboolean precedes_code(const DateToken *token)
{
    if (token[-1].kind != TOKEN_NUMBER)
        return FALSE;
    if (date_token_means(token, WORD_MEASURE) && !token[-1].has_dot &&
        token->depth == token[-1].depth)
        return TRUE;
    if (date_token_is_sign(token, "-/_") && token->is_glued && token[1].is_glued)
        return date_token_is_number(token + 1, 3, G_MAXINT) &&
               (token[1].value < 1000 || token[1].digits > 4);
    gboolean is_letter = g_ascii_isalpha(token->word[0]) && !token[-1].has_dot;
    return token->is_glued && (token->kind == TOKEN_NUMBER || is_letter);
}

/* "1850-1800" is more likely BC than AD, and else a slip in one of the two. */
static gboolean runs_backwards(const DateToken *token)
{
    return date_token_is_number(token, 3, 4) && date_token_is_sign(token + 1, "-/") &&
           date_token_is_number(token + 2, token->digits, token->digits) &&
           token[2].value < token->value;
}

/* The first date among other words. */
static gboolean pick_out(const DateToken *token, DateSeries *series)
{
    while (token->kind != TOKEN_END) {
        const DateToken *end = token;
        gboolean may_start = token->kind != TOKEN_SIGN && !follows_code(token);
        gboolean is_read = may_start && read_statement(&end, series) && series->is_evident;
        if (is_read && runs_backwards(end - 1))
            return FALSE;
        if (is_read && !precedes_code(end))
            return TRUE;
        token = MAX(end, token + 1);
    }
    return FALSE;
}

/* Also "?", "[----]" and "0000-00-00". */
static gboolean says_undated(const DateToken *token)
{
    while (token->kind != TOKEN_END) {
        gboolean is_blank = date_token_is_sign(token, "-_/,;") ||
                            (date_token_is_number(token, 1, 8) && token->value == 0);
        if (is_blank)
            token++;
        else if (!date_take_word(&token, WORD_UNDATED, NULL))
            return FALSE;
    }
    return TRUE;
}

static DateReading read_words(const char *text, DateSpan *span)
{
    gboolean is_plain = FALSE;
    g_autoptr(GArray) tokens = date_lexer_split(text, &is_plain);
    const DateToken *first = &g_array_index(tokens, DateToken, 1);
    if (says_undated(first))
        return DATE_UNDATED;

    const DateToken *end = first;
    DateSeries series = {0};
    gboolean is_whole = read_statement(&end, &series) && end->kind == TOKEN_END;
    if ((!is_whole && !pick_out(first, &series)) || !date_span_is_known(series.span))
        return DATE_NONE;
    *span = series.span;
    if (!is_whole || series.is_guess)
        return DATE_WITHIN;
    if (series.is_ambiguous)
        return DATE_AMBIGUOUS;
    return is_plain && series.is_plain ? DATE_EXACT : DATE_SPAN;
}

DateReading date_parse(const char *text, DateSpan *span)
{
    gboolean is_plain = FALSE;
    if (edtf_parse(text, span, &is_plain)) {
        if (!date_span_is_known(*span))
            return DATE_UNDATED;
        /* ISO 8601 means 1 BC by it, and many databases mean nothing. */
        if (g_str_equal(text, "0000"))
            return DATE_WITHIN;
        return is_plain ? DATE_EXACT : DATE_SPAN;
    }
    *span = (DateSpan){0};
    gboolean is_empty = text[strspn(text, " \t\r\n")] == '\0';
    if (is_empty || strlen(text) > LIMIT_DATE_BYTES || !g_utf8_validate(text, -1, NULL))
        return DATE_NONE;
    return read_words(text, span);
}
