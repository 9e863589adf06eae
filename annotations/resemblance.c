#include "annotations/resemblance.h"

#define MOST_LETTERS 256
#define FNV_OFFSET 2166136261U
#define FNV_PRIME 16777619U

/* The least share of their shingles that two readings of one page have in common. */
#define LEAST_SHARED 0.2
/* A page of so few words, such as a caption, has those for its shingles. */
#define FEW_SHINGLES 2

/* 0 for a character that does not count. Upper case, since that also makes a long s an S. */
static gunichar fold(gunichar c)
{
    if (c < 0x80)
        return g_ascii_isalnum(c) ? (gunichar)g_ascii_toupper((char)c) : 0;
    gunichar base = c;
    if (!words_is_ideographic(c) && g_unichar_get_script(c) != G_UNICODE_SCRIPT_HANGUL)
        g_unichar_fully_decompose(c, FALSE, &base, 1);
    return g_unichar_isalnum(base) ? g_unichar_toupper(base) : 0;
}

GArray *resemblance_letters(const char *text)
{
    GArray *letters = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (; *text != '\0' && letters->len < MOST_LETTERS; text = g_utf8_next_char(text)) {
        gunichar letter = fold(g_utf8_get_char(text));
        if (letter != 0)
            g_array_append_val(letters, letter);
    }
    return letters;
}

/* Levenshtein's, a row at a time. */
static guint edit_distance(const gunichar *a, guint a_length, const gunichar *b, guint b_length)
{
    guint row[MOST_LETTERS + 1];
    for (guint j = 0; j <= b_length; j++)
        row[j] = j;
    for (guint i = 0; i < a_length; i++) {
        guint diagonal = row[0]++;
        for (guint j = 0; j < b_length; j++) {
            guint replaced = diagonal + (a[i] != b[j]);
            diagonal = row[j + 1];
            row[j + 1] = MIN(replaced, MIN(row[j], diagonal) + 1);
        }
    }
    return row[b_length];
}

double resemblance_of_letters(const GArray *a, const GArray *b)
{
    if (a->len == 0 || b->len == 0)
        return a->len == b->len;
    /* Most lines are read alike, or nearly, and a common beginning costs no edit. */
    const gunichar *first = (const gunichar *)a->data;
    const gunichar *second = (const gunichar *)b->data;
    guint same = 0;
    while (same < MIN(a->len, b->len) && first[same] == second[same])
        same++;
    guint distance = edit_distance(first + same, a->len - same, second + same, b->len - same);
    return 1 - (double)distance / MAX(a->len, b->len);
}

static void end_word(guint32 *hash, GArray *hashes)
{
    if (*hash != FNV_OFFSET)
        g_array_append_val(hashes, *hash);
    *hash = FNV_OFFSET;
}

void resemblance_hash_words(const char *text, GArray *hashes)
{
    guint32 hash = FNV_OFFSET;
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        gunichar letter = fold(c);
        gboolean stands_alone = c >= 0x80 && words_is_ideographic(c);
        if (c == ' ' || stands_alone)
            end_word(&hash, hashes);
        if (letter != 0)
            hash = (hash ^ letter) * FNV_PRIME;
        if (stands_alone)
            end_word(&hash, hashes);
    }
    end_word(&hash, hashes);
}

static int compare_hashes(gconstpointer a, gconstpointer b)
{
    guint32 first = *(const guint32 *)a;
    guint32 second = *(const guint32 *)b;
    return (first > second) - (first < second);
}

GArray *resemblance_shingles(const PageText *text)
{
    GArray *shingles = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (guint i = 0; i < text->words->len; i++)
        resemblance_hash_words(page_text_word(text, i)->text, shingles);
    if (shingles->len == 0)
        return shingles;
    guint32 *hashes = (guint32 *)shingles->data;
    if (shingles->len > FEW_SHINGLES) {
        for (guint i = 0; i + 1 < shingles->len; i++)
            hashes[i] = hashes[i] * FNV_PRIME + hashes[i + 1];
        g_array_set_size(shingles, shingles->len - 1);
    }
    g_array_sort(shingles, compare_hashes);

    guint count = 1;
    for (guint i = 1; i < shingles->len; i++) {
        if (hashes[i] != hashes[count - 1])
            hashes[count++] = hashes[i];
    }
    return g_array_set_size(shingles, count);
}

guint resemblance_count_shared(const GArray *a, const GArray *b)
{
    guint shared = 0;
    for (guint i = 0, j = 0; i < a->len && j < b->len;) {
        int order = compare_hashes(&g_array_index(a, guint32, i), &g_array_index(b, guint32, j));
        shared += order == 0;
        i += order <= 0;
        j += order >= 0;
    }
    return shared;
}

gboolean resemblance_is_enough(guint shared, const GArray *a, const GArray *b)
{
    if (shared == a->len && shared == b->len)
        return shared > 0;
    /* One pair of words, such as "of the", is in common by chance even on the shortest pages. */
    return shared > 1 && 2.0 * (shared - 1) >= LEAST_SHARED * (a->len + b->len);
}

gboolean resemblance_is_of_few_words(guint shared, const GArray *a, const GArray *b)
{
    return shared > 0 && MAX(a->len, b->len) <= FEW_SHINGLES;
}
