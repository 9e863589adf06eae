/* geometric-verification.h: whether two pictures show the same thing, by the geometry of their
 * features. */
#pragma once

#include "imaging/visual/features.h"

typedef struct {
    guint inliers; /* Pairs of features that one view of a flat surface explains. */
    double spread; /* How much of what both pictures show those cover, from 0 to about 1. */
    Box region;    /* Where the query lies in the known picture's plane. */
} Verification;

Verification geometric_verification_run(const Features *query, const Features *known);
/* @by_chance is how many features of this query agree with pictures of other things. Among stones
 * or pages in one lettering, that is more than elsewhere. */
gboolean geometric_verification_is_convincing(const Verification *verification, guint by_chance);
