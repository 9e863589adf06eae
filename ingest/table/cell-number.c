#include "ingest/table/cell-number.h"

#include <math.h>
#include <string.h>

/* All that a spreadsheet keeps: 1995.1231 is stored as 1995.1231000000000001. */
#define SIGNIFICANT_DIGITS 15
#define SMALLEST_PLAIN_POWER (-10)
#define LARGEST_PLAIN_POWER 20
#define MOST_DENOMINATOR_DIGITS 4
#define LARGEST_WITH_FRACTION 1e14

/* The tokens from `first` up to `end`, and the text made so far. */
typedef struct {
    const CodeSection *section;
    guint first, end;
    GString *shown;
} Run;

/* Returns the power of ten of the first of @digits. */
static int to_digits(double number, char digits[G_ASCII_DTOSTR_BUF_SIZE])
{
    g_ascii_formatd(digits, G_ASCII_DTOSTR_BUF_SIZE, "%.14e", fabs(number));
    int power = (int)g_ascii_strtoll(strchr(digits, 'e') + 1, NULL, 10);
    memmove(digits + 1, digits + 2, SIGNIFICANT_DIGITS - 1);
    digits[SIGNIFICANT_DIGITS] = '\0';
    return power;
}

/* The digits of @number times ten to @shift, without leading zeros before the point or trailing
 * ones after it. Rounding is done on decimal digits, since 1.005 is a little less in binary. */
static void round_to(double number, int shift, int decimals, char **whole, char **fraction)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    int kept = to_digits(number, digits) + shift + 1 + decimals;
    g_autoptr(GString) all = g_string_new(NULL);
    for (int i = MIN(kept - decimals, 0) - 1; i < kept; i++)
        g_string_append_c(all, i >= 0 && i < SIGNIFICANT_DIGITS ? digits[i] : '0');
    if (kept >= 0 && kept < SIGNIFICANT_DIGITS && digits[kept] >= '5') {
        gsize last = all->len - 1;
        for (; all->str[last] == '9'; last--)
            all->str[last] = '0';
        all->str[last]++;
    }
    gsize point = all->len - decimals;
    gsize start = MIN(strspn(all->str, "0"), point);
    while (all->len > point && all->str[all->len - 1] == '0')
        g_string_truncate(all, all->len - 1);
    *whole = g_strndup(all->str + start, point - start);
    *fraction = g_strdup(all->str + point);
}

char *cell_number_general(double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    int power = to_digits(number, digits);
    if (power < SMALLEST_PLAIN_POWER || power > LARGEST_PLAIN_POWER)
        return g_strdup(g_ascii_formatd(digits, sizeof digits, "%.15G", number));
    g_autofree char *whole = NULL;
    g_autofree char *fraction = NULL;
    round_to(number, 0, SIGNIFICANT_DIGITS - SMALLEST_PLAIN_POWER, &whole, &fraction);
    return g_strconcat(number < 0 ? "-" : "", *whole != '\0' ? whole : "0",
                       *fraction != '\0' ? "." : "", fraction, NULL);
}

static Run part_of(Run run, guint first, guint end)
{
    return (Run){run.section, MIN(first, end), end, run.shown};
}

static int count(Run run, CodeType type)
{
    int found = 0;
    for (guint i = run.first; i < run.end; i++)
        found += code_token(run.section, i)->type == type;
    return found;
}

static gboolean is_at(Run run, guint index, CodeType type)
{
    return index >= run.first && index < run.end && code_token(run.section, index)->type == type;
}

/* A comma between digits groups the thousands, and each after the last digit divides by 1000. */
static int count_scaling_commas(Run run)
{
    int found = 0;
    for (guint i = run.first; i < run.end; i++) {
        guint after = i + 1;
        while (is_at(run, i, CODE_DIGIT) && is_at(run, after, CODE_COMMA))
            after++;
        found += is_at(run, after, CODE_DIGIT) ? 0 : (int)(after - i - 1);
    }
    return found;
}

static void append_literal(Run run, guint index)
{
    guint before = index - 1;
    while (is_at(run, index, CODE_COMMA) && is_at(run, before, CODE_COMMA))
        before--;
    if (!is_at(run, index, CODE_COMMA) || !is_at(run, before, CODE_DIGIT))
        g_string_append(run.shown, code_token(run.section, index)->text);
}

static const char *padding_for(const CodeToken *digit)
{
    if (*digit->text == '#')
        return "";
    return *digit->text == '0' ? "0" : " ";
}

/* @place counts from the units, which are 0. */
static void append_digit(Run run, char digit, int place, gboolean is_grouped)
{
    g_string_append_c(run.shown, digit);
    if (is_grouped && place > 0 && place % 3 == 0)
        g_string_append_c(run.shown, ',');
}

/* The digits fill the places from the right, and the first place takes all that are left over. */
static void append_whole(Run run, const char *digits)
{
    gboolean is_grouped = count(run, CODE_COMMA) > count_scaling_commas(run);
    int places = count(run, CODE_DIGIT);
    int left = (int)strlen(digits);
    gboolean is_padded = FALSE;
    for (guint i = run.first; i < run.end; i++) {
        if (!is_at(run, i, CODE_DIGIT)) {
            append_literal(run, i);
            continue;
        }
        const CodeToken *token = code_token(run.section, i);
        is_padded |= *token->text == '0';
        places--;
        if (left <= places && is_padded)
            append_digit(run, '0', places, is_grouped);
        else if (left <= places)
            g_string_append(run.shown, padding_for(token));
        while (left > places)
            append_digit(run, *digits++, --left, is_grouped);
    }
}

static void append_decimals(Run run, const char *digits)
{
    for (guint i = run.first; i < run.end; i++) {
        if (!is_at(run, i, CODE_DIGIT))
            append_literal(run, i);
        else if (*digits != '\0')
            g_string_append_c(run.shown, *digits++);
        else
            g_string_append(run.shown, padding_for(code_token(run.section, i)));
    }
}

/* Returns whether any digit is not zero. */
static gboolean append_fixed(Run run, double number, int shift)
{
    guint point = MIN(code_section_find(run.section, CODE_POINT), run.end);
    /* The full stop of "No. 000" written without quotation marks is no decimal point. */
    if (count(part_of(run, run.first, point), CODE_DIGIT) == 0 &&
        !is_at(run, point + 1, CODE_DIGIT))
        point = run.end;
    Run before = part_of(run, run.first, point);
    Run after = part_of(run, point, run.end);
    g_autofree char *whole = NULL;
    g_autofree char *fraction = NULL;
    round_to(number, shift, count(after, CODE_DIGIT), &whole, &fraction);
    append_whole(before, whole);
    if (count(before, CODE_DIGIT) == 0)
        g_string_append(run.shown, whole);
    append_decimals(after, fraction);
    return *whole != '\0' || *fraction != '\0';
}

static void append_scientific(Run run, double number)
{
    guint mark = code_section_find(run.section, CODE_EXPONENT);
    guint point = MIN(code_section_find(run.section, CODE_POINT), mark);
    int places = MAX(count(part_of(run, 0, point), CODE_DIGIT), 1);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    /* With several places before the point, the power is a multiple of their number. */
    int power = (int)floor((double)to_digits(number, digits) / places) * places;
    g_autofree char *whole = NULL;
    g_autofree char *fraction = NULL;
    round_to(number, -power, count(part_of(run, point, mark), CODE_DIGIT), &whole, &fraction);
    power += (int)strlen(whole) > places ? places : 0;

    append_fixed(part_of(run, 0, mark), number, -power);
    const char *written = code_token(run.section, mark)->text;
    g_string_append_c(run.shown, written[0]);
    if (power < 0 || written[1] == '+')
        g_string_append_c(run.shown, power < 0 ? '-' : '+');
    g_autofree char *exponent = g_strdup_printf("%d", ABS(power));
    append_whole(part_of(run, mark + 1, run.end), exponent);
}

static int nearest_denominator(double part, int places)
{
    int limit = (int)pow(10, MIN(places, MOST_DENOMINATOR_DIGITS));
    int best = 1;
    double least_error = 1;
    for (int each = 1; each < limit; each++) {
        double error = fabs(part - round(part * each) / each);
        if (error < least_error - 1e-12) {
            best = each;
            least_error = error;
        }
    }
    return best;
}

/* What follows the slash: places for the denominator, or the denominator itself. */
static char *read_denominator(Run run, guint slash, guint *end)
{
    GString *written = g_string_new(NULL);
    for (*end = slash + 1; *end < run.end; (*end)++) {
        const char *text = code_token(run.section, *end)->text;
        if (strlen(text) != 1 || strchr("#?" G_CSET_DIGITS, *text) == NULL)
            break;
        g_string_append(written, text);
    }
    return g_string_free(written, FALSE);
}

/* A slash between zeros alone is a literal, as in the accession number 0000/00. */
static gboolean is_fraction(Run run)
{
    guint slash = code_section_find(run.section, CODE_SLASH);
    guint end = 0;
    g_autofree char *below = read_denominator(run, slash, &end);
    return is_at(run, slash - 1, CODE_DIGIT) && below[strspn(below, "0")] != '\0';
}

static void append_fraction(Run run, double number)
{
    guint slash = code_section_find(run.section, CODE_SLASH);
    guint start = slash;
    while (is_at(run, start - 1, CODE_DIGIT))
        start--;
    guint end = 0;
    g_autofree char *below = read_denominator(run, slash, &end);
    double denominator = (double)g_ascii_strtoull(below, NULL, 10);
    if (denominator == 0)
        denominator = nearest_denominator(fmod(number, 1), (int)strlen(below));

    Run before = part_of(run, 0, start);
    double numerator = round(number * denominator);
    gboolean is_mixed = count(before, CODE_DIGIT) > 0;
    double whole = is_mixed ? floor(numerator / denominator) : 0;
    g_autofree char *digits = cell_number_general(whole);
    append_whole(before, whole > 0 || numerator == 0 ? digits : "");
    numerator -= whole * denominator;
    if (numerator > 0 || !is_mixed)
        g_string_append_printf(run.shown, "%.0f/%.0f", numerator, denominator);
    append_decimals(part_of(run, end, run.end), "");
}

static void append_without_places(Run run, double number)
{
    g_autofree char *general = cell_number_general(number);
    for (guint i = run.first; i < run.end; i++) {
        const CodeToken *token = code_token(run.section, i);
        g_string_append(run.shown, token->type == CODE_GENERAL ? general : token->text);
    }
}

char *cell_number_show(const CodeSection *section, double number, gboolean has_sign)
{
    Run run = {section, 0, section->tokens->len, g_string_new(NULL)};
    double size = fabs(number);
    if (count(run, CODE_DIGIT) == 0 || count(run, CODE_GENERAL) > 0)
        append_without_places(run, size);
    else if (count(run, CODE_EXPONENT) > 0)
        append_scientific(run, size);
    else if (is_fraction(run) && size < LARGEST_WITH_FRACTION)
        append_fraction(run, size);
    else if (!append_fixed(run, size, 2 * count(run, CODE_PERCENT) - 3 * count_scaling_commas(run)))
        has_sign = FALSE;
    gsize indent = strspn(run.shown->str, " ");
    if (has_sign && indent < run.shown->len)
        g_string_insert_c(run.shown, (gssize)indent, '-');
    return g_string_free(run.shown, FALSE);
}
