#include "base/dating/date-series.h"

#include "base/dating/term-reader.h"

#include <string.h>

#define MOST_TERMS 40
/* An earlier number among unknown words is as likely a shelf mark, or a year of the Hijra. */
#define EARLIEST_EVIDENT_YEAR 1450
/* Years that are further apart are of two calendars, as in "AH 1320/1902". */
#define LONGEST_OTHER_RANGE 150

typedef enum {
    LINK_NONE,
    LINK_RANGE,
    LINK_SLASH,
    LINK_LIST
} Link;

typedef struct {
    DateTerm term;
    Link link;              /* To the item before it. */
    const DateToken *start; /* After the link. */
    const DateToken *end;
} Item;

typedef struct {
    Item items[MOST_TERMS];
    int count;
} Items;

/* "1900--1912" has one long dash, and "-300--250" a dash and a minus sign. */
static Link take_link(const DateToken **at, const DateTerm *previous)
{
    if (date_take_sign(at, "/"))
        return LINK_SLASH;
    gboolean has_dash = date_take_sign(at, "-~×");
    if (date_take_word(at, WORD_TO, NULL) || has_dash) {
        if (!previous->is_signed)
            date_take_sign(at, "-");
        return LINK_RANGE;
    }
    gboolean has_sign = date_take_sign(at, ",;&+|、");
    if (date_token_means(*at, WORD_THAT_IS))
        return LINK_NONE;
    gboolean leads =
        date_token_means(*at, WORD_COPYRIGHT | WORD_CIRCA) || date_token_is_sign(*at, "©℗");
    return date_take_word(at, WORD_AND, NULL) || has_sign || leads ? LINK_LIST : LINK_NONE;
}

/* "1900-", "1900 to date" and "1900-9999". */
static gboolean take_open_end(const DateToken **at)
{
    if (date_token_is_number(*at, 4, 4) && (*at)->value == DATE_OPEN_YEAR) {
        (*at)++;
        return TRUE;
    }
    return date_take_word(at, WORD_PRESENT | WORD_UNDATED, NULL) || (*at)->kind == TOKEN_END ||
           date_token_is_sign(*at, ",;");
}

/* A dash before the first date is a minus sign if the year is too early to end a journal's run. */
static gboolean take_open_start(const DateToken **at)
{
    const DateToken *next = *at + 1;
    gboolean is_minus = next->is_glued && next->kind == TOKEN_NUMBER &&
                        (next->value < EARLIEST_EVIDENT_YEAR || next[1].kind != TOKEN_END);
    return !is_minus && date_take_sign(at, "-");
}

static void read_items(const DateToken *at, gboolean stays_in_brackets, Items *list)
{
    int depth = stays_in_brackets ? at->depth : G_MININT;
    gboolean has_open_start = take_open_start(&at);
    Link link = LINK_NONE;
    for (list->count = 0; list->count < MOST_TERMS;) {
        Item *item = &list->items[list->count];
        item->link = link;
        item->start = at;
        if (!term_reader_read(&at, list->count > 0 ? &item[-1].term : NULL, &item->term))
            break;
        if (list->count++ == 0 && has_open_start)
            item->term.bound = BOUND_BEFORE;
        item->end = at;
        link = at->depth >= depth ? take_link(&at, &item->term) : LINK_NONE;
        if (link == LINK_NONE && item->term.bound == BOUND_AFTER &&
            date_token_means(at, WORD_BOUND_BEFORE))
            link = LINK_RANGE;
        if (link == LINK_NONE)
            break;
        if (link != LINK_LIST && take_open_end(&at)) {
            item->term.bound = BOUND_AFTER;
            item->end = at;
            break;
        }
    }
}

static gboolean shares_era(const DateTerm *giver, const DateTerm *taker)
{
    if (taker->era != ERA_UNSTATED || giver->is_signed)
        return FALSE;
    if (giver->era != ERA_OTHER)
        return TRUE;
    return taker->digits <= 2 || ABS(giver->number - taker->number) < LONGEST_OTHER_RANGE;
}

/* An era after the last year, or before the first, is that of them all. */
static void share_eras(Items *list)
{
    for (int i = list->count - 1; i > 0; i--) {
        const DateTerm *right = &list->items[i].term;
        DateTerm *left = &list->items[i - 1].term;
        if (!right->is_era_first && shares_era(right, left)) {
            left->era = right->era;
            left->is_era_shared = TRUE;
        }
    }
    for (int i = 1; i < list->count; i++) {
        const DateTerm *left = &list->items[i - 1].term;
        DateTerm *right = &list->items[i].term;
        /* "300 BC-250" stays before Christ, which "44 BC-120" cannot. */
        gboolean may_follow = left->era != ERA_BC || left->is_era_first ||
                              (right->number < left->number && right->month == 0);
        if (may_follow && shares_era(left, right)) {
            right->era = left->era;
            right->is_era_first = left->is_era_first;
            right->is_era_shared = TRUE;
        }
    }
}

static gboolean is_small(const DateTerm *term)
{
    return date_term_is_bare(term) && term->digits <= 2;
}

static gboolean may_be_day(const DateTerm *term)
{
    return is_small(term) && term->number <= 31 &&
           (term->era == ERA_UNSTATED || term->is_era_shared);
}

static void turn_into_day(DateTerm *term)
{
    term->day = term->number;
    term->number = term->digits = 0;
    term->is_ordinal = FALSE;
}

static void copy_year(const DateTerm *from, DateTerm *to)
{
    to->number = from->number;
    to->digits = from->digits;
    to->years = from->years;
    to->is_ordinal = from->is_ordinal;
    to->is_year_first = from->is_year_first;
    to->era = from->era;
}

/* "12-14 May 1871", "May-June 1871", "2nd-3rd century" and "early to mid 1890s". */
static void complete_from_right(DateTerm *term, const DateTerm *right)
{
    if (is_small(term) && right->years > 0 && right->is_ordinal) {
        term->years = right->years;
        term->is_ordinal = TRUE;
    } else if (may_be_day(term) && !right->is_year_first && right->month > 0 &&
               right->months == 0) {
        if (right->day > 0) {
            turn_into_day(term);
        } else if (term->number < right->month) {
            term->month = term->number;
            term->digits = 0;
        }
    }
    if (term->day > 0 && term->month == 0)
        term->month = right->month;
    if (term->digits > 0 || right->digits == 0 || right->is_year_first)
        return;
    copy_year(right, term);
    /* "December-January 1872" begins in 1871. */
    if (right->month > 0 && term->month > right->month)
        term->number += term->era == ERA_BC ? 1 : -1;
}

/* "1871 May 12-14", "May 12-14, 1871", "s. XIV-XV" and "1914-18". */
static void complete_from_left(DateTerm *term, const DateTerm *left)
{
    if (is_small(term) && left->years > 0 && left->is_ordinal) {
        term->years = left->years;
        term->is_ordinal = TRUE;
    } else if (may_be_day(term) && left->day > 0 && (left->is_year_first || left->digits == 0)) {
        turn_into_day(term);
    }
    if (term->day > 0 && term->month == 0)
        term->month = left->month;
    if (term->digits == 0 && term->parts > 0 && left->is_part_last)
        copy_year(left, term);
    if (term->digits == 0 && left->is_year_first) {
        copy_year(left, term);
        if (term->month > 0 && term->month < left->month)
            term->number += term->era == ERA_BC ? -1 : 1;
    }
    gboolean is_shortened = term->digits > 0 && term->digits < MIN(left->digits, 4) &&
                            left->digits <= 4 && !term->is_ordinal && term->month == 0;
    if (is_shortened && left->era != ERA_BC && term->era != ERA_BC) {
        term->number = date_term_expand_year(left->number, term->number, term->digits);
        term->digits = left->digits;
    }
}

static void complete(Items *list)
{
    for (int i = 1; i < list->count; i++) {
        DateTerm *term = &list->items[i].term;
        /* Most numbers after a comma are volumes or pages, and no shortened years. */
        gboolean may_be_other = list->items[i].link == LINK_LIST && term->digits != 2 &&
                                date_term_is_bare(term) && list->items[i - 1].term.day == 0 &&
                                date_token_is_sign(list->items[i].start - 1, ",;") &&
                                list->items[i - 1].term.digits == 4;
        if (may_be_other && term->digits < 4 && term->era == ERA_UNSTATED)
            term->number = 0;
        else
            complete_from_left(term, &list->items[i - 1].term);
    }
    for (int i = list->count - 1; i > 0; i--)
        complete_from_right(&list->items[i - 1].term, &list->items[i].term);
}

static gboolean is_other_calendar(const DateTerm *term)
{
    return term->era == ERA_OTHER ||
           (term->era == ERA_UNSTATED && term->digits == 4 && term->number > DATE_LATEST_YEAR);
}

/* Two digits are mostly a year without its century, as in "12 May 71", or no year at all. */
static gboolean lacks_century(const DateTerm *term)
{
    return term->era == ERA_UNSTATED && term->number < 100 && term->digits < 4 && !term->is_ordinal;
}

static gboolean may_be_early_year(const Items *list, const Item *item)
{
    gboolean is_joined =
        list->count == 1 || (list->count == 2 && list->items[1].link == LINK_RANGE);
    gboolean is_padded = item->term.digits > (item->term.number < 10 ? 1 : 2);
    const DateTerm *last = &list->items[list->count - 1].term;
    return is_joined && !is_padded && date_term_is_bare(&item->term) && last->digits < 4;
}

static gboolean is_evident(const Item *item)
{
    const DateTerm *term = &item->term;
    if (term->is_ordinal) /* "12 s." is more often pages. */
        return item->end - item->start > 2 || strlen(item->end[-1].word) > 1;
    if (term->is_roman) /* Initials spell short numerals. */
        return term->has_cue || term->month > 0 || item->end - item->start > 2 ||
               strlen(item->start->word) > 3;
    if (term->era != ERA_UNSTATED) /* "Vancouver BC 1900" */
        return !(term->era == ERA_BC && term->is_era_first && term->digits == 4);
    return term->number >= EARLIEST_EVIDENT_YEAR ||
           (term->digits == 4 && (term->has_cue || term->month > 0 || term->years > 0));
}

/* "After" and "before" take in the date that they name, since the event that is meant is in it.
 * In "after 1850, before 1900" and "from 1850 to 1900" the other date closes the span. */
static void apply_bound(const Items *list, int index, DateSpan *span)
{
    const Item *item = &list->items[index];
    gboolean ends_range =
        index > 0 && (item->link != LINK_LIST || item[-1].term.bound == BOUND_AFTER);
    gboolean starts_range = index + 1 < list->count &&
                            (item[1].link != LINK_LIST || item[1].term.bound == BOUND_BEFORE);
    if (item->term.bound == BOUND_BEFORE && !ends_range)
        span->start = (Date){0};
    if (item->term.bound == BOUND_AFTER && !starts_range &&
        !(ends_range && date_token_means(item->start, WORD_BOUND_BEFORE)))
        span->end = (Date){0};
}

static gboolean add_item(const Items *list, int index, DateSeries *series)
{
    const Item *item = &list->items[index];
    DateTerm term = item->term;
    if (lacks_century(&term)) {
        if (!may_be_early_year(list, item))
            return FALSE;
        series->is_guess = TRUE;
    }
    DateSpan span;
    if (!date_term_get_span(&term, &span)) {
        term.month = term.day = term.months = 0;
        series->is_guess = TRUE;
        if (term.digits != 4 || !date_term_get_span(&term, &span))
            return FALSE;
    }
    if (item->link != LINK_LIST && date_is_before(span.end, series->span.start))
        return FALSE;
    apply_bound(list, index, &span);
    /* The date of publication outweighs that of the copyright, in "1995, c1950". */
    if (!term.is_copyright || item->link != LINK_LIST || list->items[0].term.is_copyright)
        series->span = date_term_join_spans(series->span, span);
    series->is_ambiguous |= term.is_ambiguous;
    series->is_evident |= is_evident(item);
    return TRUE;
}

static gboolean resolve(Items list, DateSeries *series)
{
    complete(&list);
    const DateTerm *first = &list.items[0].term;
    *series =
        (DateSeries){.is_plain = list.count == 1 && first->digits == 4 && !first->is_qualified &&
                                 first->era == ERA_UNSTATED && first->bound == BOUND_NONE};
    for (int i = 0; i < list.count; i++) {
        const DateTerm *term = &list.items[i].term;
        if (!is_other_calendar(term) && !add_item(&list, i, series))
            return FALSE;
        /* "1234-5678" may well be no date at all. */
        if (is_other_calendar(term) && term->era != ERA_OTHER && list.items[i].link == LINK_RANGE)
            series->is_guess = TRUE;
    }
    return TRUE;
}

gboolean date_series_read(const DateToken **at, gboolean stays_in_brackets, DateSeries *series)
{
    Items list;
    read_items(*at, stays_in_brackets, &list);
    share_eras(&list);
    int count = list.count;
    gboolean is_long = count > MOST_TERMS / 4;
    for (; list.count > 0; list.count--) {
        *at = list.items[list.count - 1].end;
        if (resolve(list, series) && (!is_long || series->is_evident || list.count == count))
            return TRUE;
    }
    /* A long run of numbers that is no date is not worth trying again from each of them. */
    if (is_long)
        *at = list.items[count / 2].end;
    return FALSE;
}
