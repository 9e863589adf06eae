#include "imaging/visual/codebook.h"

#include <math.h>
#include <vl/kmeans.h>

#define MOST_BRANCHES 128
#define DESCRIPTORS_A_WORD 16
#define DESCRIPTORS_A_BRANCH 200 /* To learn the first level from. */
#define ITERATIONS 8
#define SIGNATURE_BITS 64
#define WORD_BYTES 10

struct Codebook {
    guint branches;
    Descriptor *centres; /* Those of the first level, then those below each of them. */
};

static Descriptor *leaves_of(const Codebook *codebook, guint branch)
{
    return codebook->centres + (gsize)codebook->branches * (1 + branch);
}

guint codebook_size(const Codebook *codebook)
{
    return codebook->branches * codebook->branches;
}

static void cluster(const Descriptor *sample, guint count, Descriptor *centres, guint wanted)
{
    if (count <= wanted) {
        for (guint i = 0; i < count; i++)
            centres[i] = sample[i];
        return;
    }
    gsize length = (gsize)count * DESCRIPTOR_SIZE;
    g_autofree float *values = g_new(float, length);
    for (gsize i = 0; i < count; i++) {
        for (gsize j = 0; j < DESCRIPTOR_SIZE; j++)
            values[i * DESCRIPTOR_SIZE + j] = sample[i].values[j];
    }

    VlKMeans *means = vl_kmeans_new(VL_TYPE_FLOAT, VlDistanceL2);
    vl_kmeans_set_max_num_iterations(means, ITERATIONS);
    vl_kmeans_init_centers_with_rand_data(means, values, DESCRIPTOR_SIZE, count, wanted);
    vl_kmeans_refine_centers(means, values, count);
    const float *found = vl_kmeans_get_centers(means);
    for (gsize i = 0; i < (gsize)wanted * DESCRIPTOR_SIZE; i++)
        centres[i / DESCRIPTOR_SIZE].values[i % DESCRIPTOR_SIZE] = (guint8)lrintf(found[i]);
    vl_kmeans_delete(means);
}

static Codebook *codebook_new(guint branches)
{
    Codebook *codebook = g_new(Codebook, 1);
    *codebook = (Codebook){branches, g_new0(Descriptor, (gsize)branches * (1 + branches))};
    return codebook;
}

Codebook *codebook_train(const GArray *sample)
{
    guint branches = (guint)CLAMP(sqrt((double)sample->len / DESCRIPTORS_A_WORD), 1, MOST_BRANCHES);
    Codebook *codebook = codebook_new(branches);
    const Descriptor *all = (const Descriptor *)sample->data;
    g_autoptr(GArray) some = g_array_new(FALSE, FALSE, sizeof(Descriptor));
    for (guint i = 0; i < sample->len; i += 1 + sample->len / (branches * DESCRIPTORS_A_BRANCH))
        g_array_append_val(some, all[i]);
    cluster((const Descriptor *)some->data, some->len, codebook->centres, branches);

    g_autofree guint8 *branch_of = g_new(guint8, sample->len);
    for (guint i = 0; i < sample->len; i++) {
        int distances[MOST_BRANCHES];
        descriptor_measure(&all[i], codebook->centres, branches, distances);
        branch_of[i] = descriptor_nearest(distances, branches);
    }
    for (guint branch = 0; branch < branches; branch++) {
        g_array_set_size(some, 0);
        for (guint i = 0; i < sample->len; i++) {
            if (branch_of[i] == branch)
                g_array_append_val(some, all[i]);
        }
        cluster((const Descriptor *)some->data, some->len, leaves_of(codebook, branch), branches);
    }
    return codebook;
}

GBytes *codebook_pack(const Codebook *codebook)
{
    return g_bytes_new(codebook->centres,
                       sizeof(Descriptor) * (codebook->branches + codebook_size(codebook)));
}

Codebook *codebook_unpack(GBytes *packed)
{
    gsize count = g_bytes_get_size(packed) / sizeof(Descriptor);
    gsize branches = (gsize)sqrt((double)count);
    if (branches < 1 || branches > MOST_BRANCHES || branches * (1 + branches) != count)
        return NULL;
    Codebook *codebook = codebook_new(branches);
    memcpy(codebook->centres, g_bytes_get_data(packed, NULL), count * sizeof(Descriptor));
    return codebook;
}

void codebook_free(Codebook *codebook)
{
    g_free(codebook->centres);
    g_free(codebook);
}

/* The signs of the offset from the centre, after a fixed rotation that makes them independent:
 * some axes are turned over, and Hadamard's transform mixes them all. */
static guint64 sign(const Descriptor *descriptor, const Descriptor *centre)
{
    static const guint64 turned[] = {0x9e3779b97f4a7c15, 0xd1b54a32d192ed03};
    int offset[DESCRIPTOR_SIZE];
    for (int i = 0; i < DESCRIPTOR_SIZE; i++) {
        int difference = descriptor->values[i] - centre->values[i];
        offset[i] = (turned[i / 64] >> (i % 64)) & 1 ? -difference : difference;
    }
    for (int span = 1; span < DESCRIPTOR_SIZE; span *= 2) {
        for (int start = 0; start < DESCRIPTOR_SIZE; start += 2 * span) {
            for (int i = start; i < start + span; i++) {
                int other = offset[i + span];
                offset[i + span] = offset[i] - other;
                offset[i] += other;
            }
        }
    }
    guint64 signature = 0;
    for (int i = 0; i < SIGNATURE_BITS; i++)
        signature |= (guint64)(offset[i] > 0) << i;
    return signature;
}

static void look_up(const Codebook *codebook, const Descriptor *descriptor, guint choices,
                    GArray *words)
{
    guint branches = codebook->branches;
    int to_branches[MOST_BRANCHES];
    int to_leaves[MOST_BRANCHES];
    descriptor_measure(descriptor, codebook->centres, branches, to_branches);
    for (guint i = 0; i < MIN(choices, branches); i++) {
        guint branch = descriptor_nearest(to_branches, branches);
        to_branches[branch] = G_MAXINT;
        descriptor_measure(descriptor, leaves_of(codebook, branch), branches, to_leaves);
        for (guint j = 0; j < MIN(choices - i, branches); j++) {
            guint leaf = descriptor_nearest(to_leaves, branches);
            to_leaves[leaf] = G_MAXINT;
            VisualWord word = {branch * branches + leaf,
                               sign(descriptor, &leaves_of(codebook, branch)[leaf])};
            g_array_append_val(words, word);
        }
    }
}

GArray *codebook_look_up(const Codebook *codebook, const Features *features, guint choices)
{
    GArray *words = g_array_new(FALSE, FALSE, sizeof(VisualWord));
    for (guint i = 0; i < features->list->len; i++)
        look_up(codebook, &features_at(features, i)->descriptor, choices, words);
    return words;
}

GBytes *visual_words_pack(const GArray *words)
{
    GByteArray *packed = g_byte_array_new();
    for (guint i = 0; i < words->len; i++) {
        guint16 word = GUINT16_TO_LE(g_array_index(words, VisualWord, i).word);
        guint64 signature = GUINT64_TO_LE(g_array_index(words, VisualWord, i).signature);
        g_byte_array_append(packed, (const guint8 *)&word, sizeof word);
        g_byte_array_append(packed, (const guint8 *)&signature, sizeof signature);
    }
    return g_byte_array_free_to_bytes(packed);
}

GArray *visual_words_unpack(const guint8 *packed, gsize size)
{
    GArray *words = g_array_sized_new(FALSE, FALSE, sizeof(VisualWord), size / WORD_BYTES);
    for (gsize at = 0; at + WORD_BYTES <= size; at += WORD_BYTES) {
        VisualWord word = {.word = packed[at] | packed[at + 1] << 8};
        memcpy(&word.signature, packed + at + sizeof word.word, sizeof word.signature);
        word.signature = GUINT64_FROM_LE(word.signature);
        g_array_append_val(words, word);
    }
    return words;
}
