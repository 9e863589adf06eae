#include "search/text/run-pattern.h"

#include "search/text/edit-distance.h"
#include "search/text/unspaced.h"
#include "search/text/wildcard.h"

#include <stdlib.h>
#include <string.h>

/* What a reader takes for one word may be several to the dictionary, or several ideographs. */
#define MOST_WORDS_IN_A_STAR 3

/* A term as the letters @from to @to of the run. */
typedef struct {
    guint from, to;
    int edits;
    guint8 skipped, left; /* As in Extent. */
} Step;

/* The last row of terms that matched the run up to some letter. */
typedef struct {
    guint letters;
    int edits;
    Extent extent;
} Path;

struct RunPattern {
    const gunichar *letters; /* Without a star at either end. */
    guint count;
    gboolean has_first_star, has_last_star;
    gboolean begins_anywhere, ends_anywhere; /* It was cut from within a cluster. */
    int edits;

    GArray *steps;
    GArray *step_ends; /* For each term by number, how many steps there are up to its last. */
    Path *paths;       /* By their letters. */
    GArray *longer;    /* Of Path: those that the present token makes. */
};

RunPattern *run_pattern_new(const TermPattern *pattern)
{
    RunPattern *run = g_new0(RunPattern, 1);
    run->has_first_star = pattern->letters[0] == '*';
    run->has_last_star = pattern->letters[pattern->letter_count - 1] == '*';
    run->letters = pattern->letters + run->has_first_star;
    run->count = pattern->letter_count - run->has_first_star - run->has_last_star;
    run->begins_anywhere = run->has_first_star || !unspaced_can_begin(run->letters[0]);
    run->ends_anywhere = !unspaced_can_end(run->letters[run->count - 1]);
    run->edits = pattern->edits;
    run->steps = g_array_new(FALSE, FALSE, sizeof(Step));
    run->step_ends = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint)), 1);
    run->paths = g_new0(Path, run->count);
    run->longer = g_array_new(FALSE, FALSE, sizeof(Path));
    return run;
}

void run_pattern_free(RunPattern *run)
{
    g_array_unref(run->steps);
    g_array_unref(run->step_ends);
    g_array_unref(run->longer);
    g_free(run->paths);
    g_free(run);
}

static void add_step(RunPattern *run, Step step)
{
    g_array_append_val(run->steps, step);
}

/* @at is what remains of a term after @skipped letters. */
static void add_exact_steps(RunPattern *run, guint from, const char *at, guint8 skipped)
{
    Wildcard rest = {run->letters + from, MIN(run->count - from, WILDCARD_MOST_LETTERS)};
    gboolean reaches_end = from + rest.count == run->count;
    WildcardStates states = wildcard_begin(rest);
    while (*at != '\0' && states != 0) {
        states = wildcard_step(rest, states, g_utf8_get_char(at));
        at = g_utf8_next_char(at);
        if (!reaches_end || !wildcard_has_matched(states, rest.count))
            continue;
        if (*at == '\0' || run->has_last_star)
            add_step(run, (Step){from, run->count, 0, skipped, 0});
        else if (run->ends_anywhere || unspaced_can_break(at))
            add_step(run, (Step){from, run->count, 0, skipped, (guint8)g_utf8_strlen(at, -1)});
    }
    /* A step stops before a star, so that the next may take its share of it. */
    for (guint i = 1; states != 0 && i < rest.count; i++) {
        if (wildcard_has_matched(states, i) && rest.letters[i - 1] != '*')
            add_step(run, (Step){from, from + i, 0, skipped, 0});
    }
}

static gboolean can_begin(const RunPattern *run, guint from, const char *at)
{
    return wildcard_is_sign(run->letters[from]) || run->letters[from] == g_utf8_get_char(at);
}

static void add_all_exact_steps(RunPattern *run, const char *term)
{
    for (guint from = 0; from < run->count; from++) {
        if (can_begin(run, from, term))
            add_exact_steps(run, from, term, 0);
    }
    guint8 skipped = 1;
    for (const char *at = g_utf8_next_char(term); *at != '\0'; at = g_utf8_next_char(at)) {
        if (can_begin(run, 0, at) && (run->begins_anywhere || unspaced_can_break(at)))
            add_exact_steps(run, 0, at, run->has_first_star ? 0 : skipped);
        skipped++;
    }
}

/* Of whole terms only: with a mistake allowed, a short run is within nearly any word. */
static void add_fuzzy_steps(RunPattern *run, const char *term)
{
    guint longest = MIN(g_utf8_strlen(term, -1) + run->edits, TERM_MOST_BYTES);
    for (guint from = 0; from < run->count; from++) {
        EditTable table;
        guint hopeless = 0;
        guint length = MIN(run->count - from, longest);
        const int *edits = edit_distance_to_beginnings(&table, run->letters + from, (int)length,
                                                       term, run->edits, &hopeless);
        for (guint i = from == 0 ? 1 : 0; edits != NULL && i <= length; i++) {
            if (edits[i] <= run->edits)
                add_step(run, (Step){from, from + i, edits[i], 0, 0});
        }
    }
}

guint32 run_pattern_add_term(RunPattern *run, const char *term)
{
    guint before = run->steps->len;
    if (*term == '\0' || !g_utf8_validate(term, -1, NULL))
        return 0;
    if (run->edits > 0)
        add_fuzzy_steps(run, term);
    else
        add_all_exact_steps(run, term);
    if (run->steps->len == before)
        return 0;
    g_array_append_val(run->step_ends, run->steps->len);
    return run->step_ends->len - 1;
}

/* Just after the last step of @term, and so the first of the next. */
static const Step *end_of_steps(const RunPattern *run, guint32 term)
{
    return &g_array_index(run->steps, Step, g_array_index(run->step_ends, guint, term));
}

guint64 run_pattern_letters_of(const RunPattern *run, guint32 term)
{
    guint64 letters = 0;
    for (const Step *step = end_of_steps(run, term - 1); step < end_of_steps(run, term); step++) {
        for (guint i = step->from; i < step->to; i++)
            letters |= (guint64)1 << i % 64;
    }
    return letters;
}

gboolean run_pattern_is_covered(const RunPattern *run, guint64 letters)
{
    return letters == (run->count < 64 ? ((guint64)1 << run->count) - 1 : G_MAXUINT64);
}

static gboolean leads_to(const RunPattern *run, const Path *path, Extent word)
{
    guint32 most_between = run->letters[path->letters] == '*' ? MOST_WORDS_IN_A_STAR : 0;
    return path->letters > 0 && path->extent.end <= word.start &&
           word.start - path->extent.end <= most_between;
}

static void take_step(RunPattern *run, const Step *step, Extent word, GArray *extents)
{
    Path path = {.extent = {.start = word.start, .skipped = step->skipped}};
    if (step->from > 0) {
        path = run->paths[step->from];
        if (!leads_to(run, &path, word))
            return;
    }
    path.letters = step->to;
    path.edits += step->edits;
    path.extent.end = word.end;
    path.extent.left = step->left;
    path.extent.is_variant = path.edits > 0 || path.extent.skipped > 0 || step->left > 0;
    if (path.edits > run->edits)
        return;
    if (path.letters == run->count)
        g_array_append_val(extents, path.extent);
    else
        g_array_append_val(run->longer, path);
}

static void keep_longer_paths(RunPattern *run)
{
    for (guint i = 0; i < run->longer->len; i++) {
        const Path *path = &g_array_index(run->longer, Path, i);
        Path *kept = &run->paths[path->letters];
        if (kept->extent.end != path->extent.end || kept->edits > path->edits)
            *kept = *path;
    }
    g_array_set_size(run->longer, 0);
}

static int compare_tokens(const void *a, const void *b)
{
    guint32 first = position_start(((const RunToken *)a)->position);
    guint32 second = position_start(((const RunToken *)b)->position);
    return (first > second) - (first < second);
}

void run_pattern_match(RunPattern *run, RunToken *tokens, guint count, GArray *extents)
{
    if (count == 0)
        return;
    qsort(tokens, count, sizeof *tokens, compare_tokens);
    memset(run->paths, 0, run->count * sizeof(Path));
    for (guint i = 0; i < count; i++) {
        const Step *end = end_of_steps(run, tokens[i].term);
        for (const Step *step = end_of_steps(run, tokens[i].term - 1); step < end; step++)
            take_step(run, step, position_extent(tokens[i].position), extents);
        keep_longer_paths(run);
    }
}
