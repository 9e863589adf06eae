/* features.h: the spots by which a picture is known again: SIFT, from VLFeat. */
#pragma once

#include "imaging/visual/descriptor.h"
#include "imaging/visual/plane.h"

#define FEATURES_PHOTO_SIDE 1024
#define FEATURES_PRINT_SIDE 2048 /* At less, the words of a newspaper run together. */
#define FEATURES_PRINT_LINES 100 /* A page with so many is such print. */

typedef struct {
    Point position;
    Linear frame; /* Takes the descriptor's own axes to the picture's. */
    Descriptor descriptor;
} Feature;

typedef struct {
    int width, height; /* Of the plane that they were found in. */
    GArray *list;      /* Of Feature. */
} Features;

Features *features_find(const Plane *plane);
/* Adds those that @plane would show from the side, where SIFT alone fails. */
void features_add_tilted(Features *features, const Plane *plane);
void features_free(Features *features);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Features, features_free)

static inline const Feature *features_at(const Features *features, guint index)
{
    return &g_array_index(features->list, Feature, index);
}

/* For those of features_find(). Damaged bytes read as fewer features, or none. */
GBytes *features_pack(const Features *features);
Features *features_unpack(const guint8 *packed, gsize size);
