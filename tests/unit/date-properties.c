#include "base/dating/date-parser.h"

#define SEED 18710512
#define ROUNDS 2000

static Date random_date(GRand *random, int earliest, int latest)
{
    Date date = {.year = date_year_from_iso(g_rand_int_range(random, earliest, latest + 1))};
    int precision = g_rand_int_range(random, 0, 3);
    if (precision > 0)
        date.month = g_rand_int_range(random, 1, 13);
    if (precision > 1)
        date.day = g_rand_int_range(random, 1, date_days_in_month(date.year, date.month) + 1);
    return date;
}

static DateSpan random_span(GRand *random)
{
    static const int years[][2] = {{-150, 150}, {-3000, 2025}, {1400, 2025}, {-200000, 2025}};
    const int *range = years[g_rand_int_range(random, 0, G_N_ELEMENTS(years))];
    Date a = random_date(random, range[0], range[1]);
    Date b = random_date(random, range[0], range[1]);
    const DateSpan shapes[] = {{a, a}, {.start = a}, {.end = a}, {a, b}, {b, a}};
    int shape = g_rand_int_range(random, 0, a.year == b.year ? 3 : 4);
    return shapes[shape == 3 && a.year > b.year ? 4 : shape];
}

static void check_span(const char *text, DateSpan expected)
{
    DateSpan span;
    date_parse(text, &span);
    g_autofree char *found = date_span_format(span);
    g_autofree char *wanted = date_span_format(expected);
    if (!g_str_equal(found, wanted)) {
        g_test_message("\"%s\" is %s, not %s", text, found, wanted);
        g_test_fail();
    }
}

static void test_what_is_written_is_read_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < ROUNDS; round++) {
        DateSpan span = random_span(random);
        g_autofree char *coded = date_span_format(span);
        g_autofree char *words = date_span_in_words(span);
        check_span(coded, span);
        check_span(words, span);
    }
}

static char *fill_in(const char *form, const char *first, const char *last)
{
    GString *text = g_string_new(form);
    g_string_replace(text, "{1}", first, 0);
    g_string_replace(text, "{2}", last, 0);
    return g_string_free(text, FALSE);
}

static void test_every_wording_gives_the_same_span(void)
{
    static const char *const forms[] = {
        "{1}-{2}",
        "{1} – {2}",
        "[{1}?]-[{2}?]",
        "ca. {1}-ca. {2}",
        "between {1} and {2}",
        "from {1} to {2}",
        "{1} bis {2}",
        "entre {1} et {2}",
        "{2}; {1}",
        "after {1}, before {2}",
        "Harbour views, {1}-{2} (album)",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < ROUNDS; round++) {
        int middle = g_rand_int_range(random, 1500, 2000);
        DateSpan span = {random_date(random, 1450, middle), random_date(random, middle + 1, 2025)};
        if (round % 4 == 0)
            span = (DateSpan){random_date(random, -3000, -middle), random_date(random, -1400, 0)};
        g_autofree char *first = date_in_words(span.start);
        g_autofree char *last = date_in_words(span.end);
        g_autofree char *text = fill_in(forms[round % G_N_ELEMENTS(forms)], first, last);
        check_span(text, span);
    }
}

static void check_is_sound(const char *text)
{
    DateSpan span;
    DateReading reading = date_parse(text, &span);
    gboolean is_sound =
        date_span_is_known(span) == (reading != DATE_NONE && reading != DATE_UNDATED);
    is_sound &= span.start.year == 0 || date_exists(span.start);
    is_sound &= span.end.year == 0 || date_exists(span.end);
    if (is_sound && span.start.year != 0 && span.end.year != 0)
        is_sound = date_compare(date_first_day(span.start), date_last_day(span.end)) <= 0;
    if (reading == DATE_EXACT)
        is_sound &= date_span_is_single(span) && span.start.year > 0;
    if (!is_sound) {
        g_test_message("\"%s\" gives an unsound span (reading %d)", text, reading);
        g_test_fail();
    }
}

static void test_any_text_gives_a_sound_span(void)
{
    static const char *const pieces[] = {
        "1871", "1900",      "0",      "1",   "02",      "12",    "24",   "30",     "189",
        "9999", "999999999", "-",      "-",   "/",       " ",     " ",    " ",      ".",
        "..",   ",",         "[",      "]",   "?",       "X",     "Y",    "s",      "May",
        "Feb",  "BC",        "AD",     "AH",  "century", "early", "half", "before", "after",
        "or",   "i.e.",      "spring", "MDC", "年",      "10:00",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int round = 0; round < 20 * ROUNDS; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        for (int count = g_rand_int_range(random, 1, 10); count > 0; count--)
            g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        check_is_sound(text->str);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dates/what-is-written-is-read-back", test_what_is_written_is_read_back);
    g_test_add_func("/dates/every-wording-gives-the-same-span",
                    test_every_wording_gives_the_same_span);
    g_test_add_func("/dates/any-text-gives-a-sound-span", test_any_text_gives_a_sound_span);
    return g_test_run();
}
