#include "base/dating/calendar-forms.h"

#include "base/dating/roman.h"

#include <string.h>

#define LARGEST_ROMAN_COUNT 39
#define EARLIEST_ROMAN_YEAR 1100 /* "MIX" and "MLI" are more often something else. */
#define LONGEST_ROMAN_YEAR 8     /* Words, as in "M. D. C. LXX. II." */

/* The state of one attempt, which is thrown away if it fails. */
typedef struct {
    const DateToken *at;
    const DateTerm *previous;
    DateTerm term;
} Form;

static gboolean take_ending(const DateToken **at)
{
    const DateToken *next = *at;
    /* The hyphen is Russian's, as in "19-й". */
    if (date_token_is_sign(next, "-") && (guchar)next[1].word[0] >= 0x80)
        next++;
    if (!next->is_glued || next[-1].has_dot ||
        date_token_means(next, WORD_ERA_AFTER | WORD_MONTH) ||
        !date_take_word(&next, WORD_ORDINAL_ENDING, NULL))
        return FALSE;
    *at = next;
    return TRUE;
}

static gboolean read_roman_count(const DateToken *token, DateTerm *term)
{
    /* The last three are palaeographers' superscripts for early, middle and late. */
    static const struct {
        const char *letters;
        int third;
    } endings[] = {{"", 0},  {"e", 0},  {"eme", 0}, {"ieme", 0}, {"er", 0},
                   {"o", 0}, {"th", 0}, {"in", 1},  {"med", 2},  {"ex", 3}};
    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++) {
        const char *ending = endings[i].letters;
        if (!g_str_has_suffix(token->word, ending))
            continue;
        g_autofree char *numeral = g_strndup(token->word, strlen(token->word) - strlen(ending));
        int value = numeral[0] != 'j' ? roman_parse(numeral) : 0;
        if (value < 1 || value > LARGEST_ROMAN_COUNT)
            continue;
        term->number = value;
        term->is_roman = TRUE;
        if (endings[i].third > 0) {
            term->part = endings[i].third;
            term->parts = 3;
        }
        return TRUE;
    }
    return FALSE;
}

gboolean calendar_forms_read_count(const DateToken **at, DateTerm *term)
{
    if (date_token_is_number(*at, 1, 2)) {
        term->number = (*at)->value;
        term->digits = (*at)++->digits;
        term->is_ordinal = take_ending(at) != FALSE;
        return TRUE;
    }
    if ((*at)->kind != TOKEN_WORD)
        return FALSE;
    if (read_roman_count(*at, term))
        (*at)++;
    else if (!date_take_word(at, WORD_ORDINAL, &term->number))
        return FALSE;
    term->digits = term->number < 10 ? 1 : 2;
    term->is_ordinal = TRUE;
    return TRUE;
}

/* Printers part a numeral with dots and spaces, so the most words that make one are taken. */
static gboolean take_roman_year(Form *form)
{
    g_autoptr(GString) letters = g_string_new(NULL);
    const DateToken *first = form->at;
    for (int i = 0; i < LONGEST_ROMAN_YEAR && first[i].word[0] != '\0'; i++) {
        g_string_append(letters, first[i].word);
        int value = roman_parse(letters->str);
        if (value >= EARLIEST_ROMAN_YEAR && value <= DATE_LATEST_YEAR) {
            form->term.number = value;
            form->term.digits = 4;
            form->term.is_roman = form->term.is_qualified = TRUE;
            form->at = first + i + 1;
        }
    }
    return form->at != first;
}

static void set_year(Form *form, const DateToken *token)
{
    form->term.number = token->value;
    form->term.digits = token->digits;
    if (token->is_arabic && token->value < 1500 && form->term.era == ERA_UNSTATED)
        form->term.era = ERA_OTHER;
}

/* After a day or month, a number of one or two digits is a year only if it has an era. */
static gboolean take_year(Form *form)
{
    const DateToken *at = form->at;
    int era = (int)form->term.era;
    gboolean has_era = date_take_word(&at, WORD_ERA_BEFORE, &era) != 0;
    if (!has_era)
        date_take_word(&at, WORD_REIGN, NULL);
    gboolean is_year =
        date_token_is_number(at, 3, 9) ||
        (date_token_is_number(at, 1, 2) && (has_era || date_token_means(at + 1, WORD_ERA_AFTER)));
    Form tried = *form;
    tried.at = at;
    tried.term.era = era;
    if (is_year)
        set_year(&tried, tried.at++);
    else if (!take_roman_year(&tried))
        return FALSE;
    if (at != form->at)
        tried.term.is_qualified = TRUE;
    *form = tried;
    return TRUE;
}

/* In "12 February 1712/13", the second year is the one that began in January. */
static void take_dual_year(Form *form)
{
    const DateToken *at = form->at;
    DateTerm *term = &form->term;
    if (term->month > 3 || term->digits != 4 || term->number > 1752 || !date_take_sign(&at, "/") ||
        !date_token_is_number(at, 1, 4))
        return;
    int year =
        at->digits == 4 ? at->value : date_term_expand_year(term->number, at->value, at->digits);
    if (year == term->number + 1) {
        term->number = year;
        term->is_qualified = TRUE;
        form->at = at + 1;
    }
}

/* The year that ends a date, if it is there. */
static gboolean take_last_year(Form *form)
{
    Form tried = *form;
    /* In "1871 May 5-1872 June 3" the dash is a range's. */
    if (!date_take_sign(&tried.at, ",_") && tried.at->is_glued && !tried.at->is_long_dash)
        date_take_sign(&tried.at, "-/");
    date_take_word(&tried.at, WORD_OF, NULL);
    if (!take_year(&tried))
        return FALSE;
    /* In "1963 July-November, 1965 February" the year begins the next date. */
    if (form->previous != NULL && date_token_means(tried.at, WORD_MONTH))
        return FALSE;
    take_dual_year(&tried);
    *form = tried;
    return TRUE;
}

static gboolean take_day(Form *form)
{
    const DateToken *at = form->at;
    DateTerm count = {0};
    if (!calendar_forms_read_count(&at, &count) || count.is_roman || count.number < 1 ||
        count.number > 31 || date_token_means(at, WORD_ERA_AFTER))
        return FALSE;
    form->term.day = count.number;
    form->at = at;
    return TRUE;
}

static gboolean take_month_name(Form *form)
{
    guint role = date_take_word(&form->at, WORD_MONTH | WORD_OTHER_MONTH, &form->term.month);
    if (role == WORD_OTHER_MONTH)
        form->term.era = ERA_OTHER;
    return role != 0;
}

/* What stands between two numbers of a date: a sign, a dot or a space. */
static gunichar take_separator(Form *form)
{
    const DateToken *at = form->at;
    if (date_token_is_sign(at, "-/_:") && at->is_glued && at[1].is_glued) {
        form->at++;
        return at->sign;
    }
    return at[-1].has_dot ? '.' : ' ';
}

static gboolean take_small_number(Form *form, int *value)
{
    if (!date_token_is_number(form->at, 1, 2))
        return FALSE;
    *value = form->at++->value;
    return TRUE;
}

static gboolean take_roman_month(Form *form)
{
    int month = form->at->kind == TOKEN_WORD ? roman_parse(form->at->word) : 0;
    if (month < 1 || month > 12)
        return FALSE;
    form->term.month = month;
    form->term.is_qualified = TRUE;
    form->at++;
    return TRUE;
}

/* "18451228" and "1995.1231". */
static gboolean read_compact(Form *form)
{
    const DateToken *at = form->at;
    int value = at->value;
    if (date_token_is_number(at, 4, 4) && at->has_dot && at[1].is_glued &&
        date_token_is_number(at + 1, 4, 4))
        value = value * 10000 + (++at)->value;
    else if (!date_token_is_number(at, 8, 8))
        return FALSE;
    Date date = {value / 10000, value / 100 % 100, value % 100};
    if (date.year < 1000 || !date_exists(date) || date_token_means(at + 1, WORD_ERA_AFTER))
        return FALSE;
    form->term.number = date.year;
    form->term.digits = 4;
    form->term.month = date.month;
    form->term.day = date.day;
    form->term.is_qualified |= date.day == 0;
    form->at = at + 1;
    return TRUE;
}

static gboolean take_first_year(Form *form)
{
    if (!date_token_is_number(form->at, 3, 4))
        return FALSE;
    set_year(form, form->at++);
    form->term.is_year_first = TRUE;
    return TRUE;
}

/* "1871-05-12", "1871. V. 12." and "1871-May-12". */
static gboolean read_year_month_day(Form *form)
{
    DateTerm *term = &form->term;
    if (!take_first_year(form))
        return FALSE;
    gunichar first = take_separator(form);
    if (!take_small_number(form, &term->month) && !take_roman_month(form) && !take_month_name(form))
        return FALSE;
    gunichar second = take_separator(form);
    if (term->month > 12 || (first == ' ') != (second == ' ') ||
        !take_small_number(form, &term->day))
        return FALSE;
    term->is_qualified |= term->day == 0;
    /* "1901/02-03" and "1901-02/03" are years. */
    return first == second || (first != '/' && second != '/');
}

/* "1871年5月12日". */
static gboolean read_counted(Form *form)
{
    int *const fields[] = {&form->term.number, &form->term.month, &form->term.day};
    const DateToken *first = form->at;
    for (int field = COUNTS_YEAR; field <= COUNTS_DAY; field++) {
        const DateToken *next = form->at + 1;
        int counter = 0;
        if (!date_token_is_number(form->at, 1, 4) || date_token_means(next, WORD_DECADE_AFTER) ||
            !date_take_word(&next, WORD_COUNTER, &counter) || counter != field)
            continue;
        *fields[field] = form->at->value;
        if (field == COUNTS_YEAR)
            form->term.digits = form->at->digits;
        form->at = next;
    }
    form->term.is_year_first = TRUE;
    return form->at != first;
}

/* "1871 May 12", "1871, 12 May" and "1871 May". */
static gboolean read_year_and_name(Form *form)
{
    if (!take_first_year(form))
        return FALSE;
    gboolean has_comma = date_take_sign(&form->at, ",");
    gboolean has_day = take_day(form);
    if (!take_month_name(form))
        return FALSE;
    if (!has_day)
        take_day(form);
    /* "1871, May 1872" is a list. */
    Form further = *form;
    return !has_comma || !take_last_year(&further) || date_token_means(further.at, WORD_MONTH);
}

/* Dots put the day first wherever they are used. Slashes and hyphens go both ways. */
static void order_day_and_month(DateTerm *term)
{
    int first = term->day;
    int second = term->month;
    if (first != second && MAX(first, second) <= 12 && MIN(first, second) > 0) {
        term->is_ambiguous = TRUE;
        term->month = term->day = 0;
    } else {
        term->month = MIN(first, second);
        term->day = MAX(first, second);
    }
}

/* "12.5.1871", "13/02/1882", "12 V 1871", and the "12.5." of "12.5.-14.6.1871". */
static gboolean read_day_month_year(Form *form)
{
    DateTerm *term = &form->term;
    if (!take_small_number(form, &term->day))
        return FALSE;
    gunichar first = take_separator(form);
    gboolean is_roman = take_roman_month(form);
    if (!is_roman && (first == ' ' || first == ':' || !take_small_number(form, &term->month)))
        return FALSE;
    if (first == '.' && form->at[-1].has_dot && form->at->kind != TOKEN_NUMBER)
        return TRUE;
    gunichar second = take_separator(form);
    /* "5-6/1871" and "5.-6. 1871" are months or numbers of a journal. */
    if (!date_token_is_number(form->at, 2, 4) || (first != second && !is_roman && first != '.'))
        return FALSE;
    set_year(form, form->at++);
    term->is_qualified |= term->day == 0;
    if (!is_roman && first != '.')
        order_day_and_month(term);
    return !term->is_ambiguous || term->digits == 4;
}

/* "12 May 1871", "1er août", "12-May-1871" and "3 de mayo de 1808". */
static gboolean read_day_and_name(Form *form)
{
    if (!take_day(form))
        return FALSE;
    Form hyphenated = *form;
    if (take_separator(&hyphenated) != ' ' && take_month_name(&hyphenated) &&
        (hyphenated.at->kind != TOKEN_NUMBER || hyphenated.at->digits > 2)) {
        *form = hyphenated;
    } else {
        date_take_word(&form->at, WORD_OF, NULL);
        if (!take_month_name(form))
            return FALSE;
    }
    take_last_year(form);
    return TRUE;
}

/* "May 12, 1871", "May 1871" and "May". */
static gboolean read_name_first(Form *form)
{
    if (!take_month_name(form))
        return FALSE;
    Form with_day = *form;
    take_separator(&with_day);
    /* In "May-12 June 1871" the day is June's. */
    if (take_day(&with_day) && !date_token_means(with_day.at, WORD_MONTH))
        *form = with_day;
    take_last_year(form);
    return TRUE;
}

/* The "14, 1871" of "May 12-14, 1871". */
static gboolean read_day_and_year(Form *form)
{
    const DateTerm *previous = form->previous;
    return previous != NULL && previous->digits <= 2 && !previous->is_year_first &&
           (previous->day > 0 || previous->is_ordinal || date_term_is_bare(previous)) &&
           previous->era == ERA_UNSTATED && take_day(form) && !form->at[-1].has_dot &&
           !date_token_is_sign(form->at, "-/") && take_last_year(form);
}

/* "05/1871", "5.1871" and "V.1871". */
static gboolean read_month_year(Form *form)
{
    if (!take_small_number(form, &form->term.month) && !take_roman_month(form))
        return FALSE;
    gunichar separator = take_separator(form);
    form->term.is_qualified |= separator == '-';
    if (form->term.month < 1 || form->term.month > 12 || separator == ' ' || separator == ':' ||
        !date_token_is_number(form->at, 4, 4))
        return FALSE;
    set_year(form, form->at++);
    /* "12/1871/3" is a shelf mark. */
    return separator != '/' || !date_token_is_sign(form->at, "/") ||
           date_token_is_sign(form->at + 2, "/");
}

/* "1871-05" and "1871/5", where the second number is not the end of a range of years. */
static gboolean read_year_month(Form *form)
{
    DateTerm *term = &form->term;
    if (!take_first_year(form) || term->digits != 4)
        return FALSE;
    gunichar separator = take_separator(form);
    const DateToken *month = form->at;
    if (separator == ' ' || !take_small_number(form, &term->month) || term->month > 12 ||
        term->month < 1 || date_token_means(form->at, WORD_MONTH | WORD_ERA_AFTER))
        return FALSE;
    if (month[-1].is_long_dash && month->digits == 1)
        return FALSE;
    term->is_qualified |= separator != '-';
    if (separator != '-' && separator != '/')
        return !month->has_dot || !month[1].is_glued;
    gboolean has_end =
        (date_token_is_sign(form->at, "-/") || date_token_means(form->at, WORD_TO)) &&
        month->digits == 2 && separator == '-';
    gboolean follows_month = form->previous != NULL && form->previous->month > 0;
    return has_end || follows_month ||
           date_term_expand_year(term->number, term->month, month->digits) == 0;
}

/* "xx.05.1871", "xx.xx.1871", and a spreadsheet's "1871.0". */
static gboolean read_with_blank_fields(Form *form)
{
    const DateToken *first = form->at;
    form->term.is_qualified = TRUE;
    if (date_token_is_number(first, 4, 4)) {
        take_first_year(form);
        int month = 0;
        return first->has_dot && form->at->is_glued && take_small_number(form, &month) &&
               month == 0;
    }
    while (form->at < first + 2 && g_str_equal(form->at->word, "xx")) {
        form->at++;
        if (take_separator(form) == ' ')
            return FALSE;
    }
    Form with_month = *form;
    if (form->at == first + 1 && read_month_year(&with_month)) {
        *form = with_month;
        return TRUE;
    }
    return form->at == first + 2 && take_first_year(form);
}

/* "189-" and "18uu". */
static gboolean read_blanked_year(Form *form)
{
    const DateToken *token = form->at;
    if (token->blanks == 0)
        return FALSE;
    form->at++;
    set_year(form, token);
    form->term.is_qualified = TRUE;
    /* In "150? BC" the year is in doubt, and not its last digit. */
    if (token->is_query &&
        (form->term.era != ERA_UNSTATED || date_token_means(form->at, WORD_ERA_AFTER)))
        return TRUE;
    form->term.years = 1;
    for (int i = 0; i < token->blanks; i++)
        form->term.years *= 10;
    form->term.number *= form->term.years;
    form->term.digits = 4;
    return TRUE;
}

static gboolean read_number(Form *form)
{
    if (!date_token_is_number(form->at, 3, 9))
        return take_roman_year(form) || calendar_forms_read_count(&form->at, &form->term);
    set_year(form, form->at++);
    return TRUE;
}

gboolean calendar_forms_read(const DateToken **at, const DateTerm *previous, DateTerm *term)
{
    /* A form comes before any that would read only its start. */
    static gboolean (*const readers[])(Form *) = {
        read_compact,        read_counted,      read_year_month_day,    read_year_and_name,
        read_day_month_year, read_day_and_name, read_name_first,        read_day_and_year,
        read_month_year,     read_year_month,   read_with_blank_fields, read_blanked_year,
        read_number,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(readers) && (*at)->kind != TOKEN_END; i++) {
        Form form = {*at, previous, *term};
        if (readers[i](&form)) {
            *at = form.at;
            *term = form.term;
            return TRUE;
        }
    }
    return FALSE;
}
