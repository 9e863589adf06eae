/* codebook.h: visual words, learnt from a collection's own features as a tree of two levels.
 *
 * A feature is filed under its word with a signature, which says where it lies around the word's
 * centre. Threads may share a codebook. */
#pragma once

#include "imaging/visual/features.h"

#define CODEBOOK_SAMPLE 300000 /* More descriptors than these teach it little. */

typedef struct Codebook Codebook;

typedef struct {
    guint16 word;
    guint64 signature;
} VisualWord;

/* @sample is of Descriptor, in no particular order, and may be empty. */
Codebook *codebook_train(const GArray *sample);
GBytes *codebook_pack(const Codebook *codebook);
/* NULL if @packed is damaged. */
Codebook *codebook_unpack(GBytes *packed);
void codebook_free(Codebook *codebook);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Codebook, codebook_free)

guint codebook_size(const Codebook *codebook);
/* Of VisualWord: the @choices nearest for each feature, since a query may just miss the word. */
GArray *codebook_look_up(const Codebook *codebook, const Features *features, guint choices);

GBytes *visual_words_pack(const GArray *words);
GArray *visual_words_unpack(const guint8 *packed, gsize size);
