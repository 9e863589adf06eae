#include "search/word-search.h"

#include "base/error.h"
#include "base/limits.h"
#include "search/proximity.h"

#include <stdlib.h>

/* A fuzzy or stemmed search ranks the word as it was typed above its variants. */
#define VARIANT_WEIGHT 0.25f
#define DOCUMENTS_A_CHECK 256

typedef struct {
    Index *index;
    const Query *query;
    const char *field;
    GArray *matches;
} WordSearch;

static gboolean next_term(TermWalk *walk)
{
    if (!term_walk_next(walk))
        return FALSE;
    return walk->found <= LIMIT_QUERY_EXPANSIONS ||
           error_set(&walk->index->error, RECTO_ERROR_INVALID,
                     "\"%s\" stands for more than the limit of %d different words; give more of it",
                     walk->pattern->text, LIMIT_QUERY_EXPANSIONS);
}

static void add_match(WordSearch *search, guint32 document, float count)
{
    Match match = {document, count, TRUE};
    g_array_append_val(search->matches, match);
}

/* The usual case, in which the postings are the answer. Each takes at least a byte. */
static void find_one_term(WordSearch *search, SegmentReader *reader, const TermPattern *pattern)
{
    TermWalk walk = {search->index, reader, search->field, pattern, NULL, 0};
    if (!term_walk_next(&walk))
        return;
    Postings postings = segment_reader_postings(reader);
    guint count = search->matches->len;
    g_array_set_size(search->matches, count + (postings.bytes.end - postings.bytes.at));
    Match *matches = (Match *)search->matches->data;
    const Index index = *search->index; /* A copy, which the compiler can keep in registers. */
    while (postings_next(&postings)) {
        if (index_has(&index, postings.posting.document))
            matches[count++] = (Match){postings.posting.document, postings.posting.count, TRUE};
    }
    g_array_set_size(search->matches, count);
}

static void find_any_term(WordSearch *search, SegmentReader *reader, const GPtrArray *patterns)
{
    guint32 first = reader->segment.first_document;
    g_autofree float *counts = g_new0(float, reader->segment.last_document - first + 1);
    for (guint i = 0; i < patterns->len; i++) {
        const TermPattern *pattern = patterns->pdata[i];
        TermWalk walk = {search->index, reader, search->field, pattern, NULL, 0};
        while (next_term(&walk)) {
            gboolean is_typed =
                pattern->match == TERM_PREFIX || g_str_equal(walk.term, pattern->text);
            Postings postings = segment_reader_postings(reader);
            while (postings_next(&postings))
                counts[postings.posting.document - first] +=
                    postings.posting.count * (is_typed ? 1 : VARIANT_WEIGHT);
        }
    }
    for (guint32 document = first; document <= reader->segment.last_document; document++) {
        if (counts[document - first] > 0 && index_has(search->index, document))
            add_match(search, document, counts[document - first]);
    }
}

/* One word of a phrase, in one segment. It has its own reader so that its positions are read in
 * order. */
typedef struct {
    SegmentReader *reader;
    GArray
        *postings; /* By document; a document has several if the word stands for several terms. */
    guint at;
    GArray *positions;
} PhraseWord;

static int compare_numbers(const void *a, const void *b)
{
    guint32 first = *(const guint32 *)a;
    guint32 second = *(const guint32 *)b;
    return (first > second) - (first < second);
}

static int compare_postings(const void *a, const void *b)
{
    return compare_numbers(&((const Posting *)a)->document, &((const Posting *)b)->document);
}

static void read_postings(WordSearch *search, PhraseWord *word, const GPtrArray *patterns)
{
    guint terms = 0;
    for (guint i = 0; i < patterns->len; i++) {
        TermWalk walk = {search->index, word->reader, search->field, patterns->pdata[i], NULL, 0};
        for (; next_term(&walk); terms++) {
            Postings postings = segment_reader_postings(word->reader);
            while (postings_next(&postings)) {
                if (index_has(search->index, postings.posting.document))
                    g_array_append_val(word->postings, postings.posting);
            }
        }
    }
    if (terms > 1)
        g_array_sort(word->postings, compare_postings);
}

static const Posting *posting_at(const PhraseWord *word)
{
    return word->at < word->postings->len ? &g_array_index(word->postings, Posting, word->at)
                                          : NULL;
}

/* Moves every word to the next document that has them all. 0 if there is none. */
static guint32 align(PhraseWord *words, guint count)
{
    guint32 document = 0;
    for (guint i = 0, agreed = 0; agreed < count; i = i + 1 < count ? i + 1 : 0) {
        const Posting *posting = posting_at(&words[i]);
        for (; posting != NULL && posting->document < document; posting = posting_at(&words[i]))
            words[i].at++;
        if (posting == NULL)
            return 0;
        agreed = posting->document == document ? agreed + 1 : 1;
        document = posting->document;
    }
    return document;
}

static Occurrences read_positions(PhraseWord *word, guint32 document)
{
    guint count = 0;
    guint terms = 0;
    for (; posting_at(word) != NULL && posting_at(word)->document == document;
         word->at++, terms++) {
        VarintReader bytes = segment_reader_positions(word->reader, posting_at(word));
        g_array_set_size(word->positions, count + (bytes.end - bytes.at));
        Position *positions = (Position *)word->positions->data;
        for (Position position = 0; bytes.at < bytes.end;)
            positions[count++] = position += varint_get(&bytes);
    }
    if (terms > 1 && count > 0)
        qsort(word->positions->data, count, sizeof(Position), compare_numbers);
    return (Occurrences){(const Position *)word->positions->data, count, 0};
}

static void match_phrase(WordSearch *search, PhraseWord *words, guint count)
{
    g_autofree Occurrences *occurrences = g_new(Occurrences, count);
    guint32 document = 0;
    for (guint step = 1; (document = align(words, count)) != 0; step++) {
        if (step % DOCUMENTS_A_CHECK == 0 && !index_check_time(search->index))
            return;
        for (guint i = 0; i < count; i++)
            occurrences[i] = read_positions(&words[i], document);
        guint found = 0;
        while (proximity_next(occurrences, count, search->query->slop, found == 0))
            found++;
        if (found > 0)
            add_match(search, document, found);
    }
}

static void find_phrase(WordSearch *search, SegmentReader *reader)
{
    const GPtrArray *wanted = search->query->words;
    g_autofree PhraseWord *words = g_new0(PhraseWord, wanted->len);
    guint count = 0;
    gboolean has_all = TRUE;
    for (; count < wanted->len && has_all; count++) {
        words[count] = (PhraseWord){segment_reader_new(reader->store, &reader->segment),
                                    g_array_new(FALSE, FALSE, sizeof(Posting)), 0,
                                    g_array_new(FALSE, FALSE, sizeof(Position))};
        read_postings(search, &words[count], wanted->pdata[count]);
        has_all = words[count].postings->len > 0;
    }
    if (has_all)
        match_phrase(search, words, count);
    for (guint i = 0; i < count; i++) {
        reader->is_damaged |= words[i].reader->is_damaged;
        segment_reader_free(words[i].reader);
        g_array_unref(words[i].postings);
        g_array_unref(words[i].positions);
    }
}

GArray *word_search(Index *index, const Query *query, const char *field)
{
    WordSearch search = {index, query, field, matches_new(0)};
    const GPtrArray *patterns = query->words->pdata[0];
    const TermPattern *first = patterns->pdata[0];
    for (guint i = 0; i < index->readers->len; i++) {
        SegmentReader *reader = index->readers->pdata[i];
        if (query->words->len > 1)
            find_phrase(&search, reader);
        else if (patterns->len == 1 && first->match == TERM_EXACT)
            find_one_term(&search, reader, first);
        else
            find_any_term(&search, reader, patterns);
    }
    return search.matches;
}
