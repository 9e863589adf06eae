#include "base/dating/day-finder.h"

static void test_a_day_is_found_in_a_name(void)
{
    static const char *const names[][2] = {
        {"post_1887030302", "1887-03-03"},
        {"0-Post-1871-05-12", "1871-05-12"},
        {"31-02-1871-05-12", "1871-05-12"},
        {"0-Post-1871-05-12_1872-01-01", "1872-01-01"},
        {"Courier 12 Septem 1871", "1871-09-12"},
        {"Febuary 12, 1871", "1871-02-12"},
        {"12. Maerz 1871", "1871-03-12"},
        {"Marathon 12 1896", ""},
        {"12 Marsh 1896", ""},
        {"Omar 12 1896", ""},
        {"0020653817A", ""},
        {"1667522809_J_0025", ""},
        {"01-02-1882", ""},
    };
    DateMatch match;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *day =
            date_find_day(names[i][0], &match) ? date_format(match.date) : g_strdup("");
        g_assert_cmpstr(day, ==, names[i][1]);
    }
    g_assert_true(date_find_day("post_1887030302", &match));
    g_assert_true(match.date.month == 3 && match.edition == 2 && match.start == 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dates/a-day-is-found-in-a-name", test_a_day_is_found_in_a_name);
    return g_test_run();
}
