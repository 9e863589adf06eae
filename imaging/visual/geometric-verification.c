/* Each pair of features, with their sizes and directions, suggests a whole transform. The most
 * promising are refined, and the one that most pairs then agree with wins. Nothing is random. */
#include "imaging/visual/geometric-verification.h"

#include <math.h>

#define DISTINCTION 0.85  /* Of the nearest descriptor's distance to the next one's. */
#define SAME_POSITION 5.0 /* Pixels. */
#define MOST_PAIRS 1500
#define SEEDS 200
#define REFINED_SEEDS 12
#define LEAST_FOR_PERSPECTIVE 9
#define MOST_SCALE_ERROR 1.6
#define MOST_ANGLE_TANGENT 0.47 /* 25 degrees. */
#define OVERLAP_GRID 48
/* docs/pictures.md says how these were chosen. */
#define LEAST_AGREEING 15
#define LEAST_SPREAD 0.05
#define SHARED_LETTERING 5
#define TIMES_CHANCE 2.5
#define MOST_BY_CHANCE 12

typedef struct {
    Point from, to;
    Linear local; /* What the two frames say that the transform does there. */
    Linear undo;  /* Its inverse. */
    double doubt;
    guint support;
} Pair;

static double distance_between(Point a, Point b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* A rival at the same position is the same spot, found twice. */
static void add_pair(GArray *pairs, const Feature *feature, const Features *known, int *distances)
{
    guint nearest = descriptor_nearest(distances, known->list->len);
    const Feature *partner = features_at(known, nearest);
    int least = distances[nearest];
    guint rival = nearest;
    while (distances[rival] != G_MAXINT && distance_between(features_at(known, rival)->position,
                                                            partner->position) < SAME_POSITION) {
        distances[rival] = G_MAXINT;
        rival = descriptor_nearest(distances, known->list->len);
    }
    if (least >= DISTINCTION * distances[rival])
        return;
    Linear local = linear_multiply(partner->frame, linear_invert(feature->frame));
    Pair pair = {feature->position,
                 partner->position,
                 local,
                 linear_invert(local),
                 (double)least / distances[rival],
                 0};
    g_array_append_val(pairs, pair);
}

static int compare_doubt(gconstpointer a, gconstpointer b)
{
    double difference = ((const Pair *)a)->doubt - ((const Pair *)b)->doubt;
    return (difference > 0) - (difference < 0);
}

/* The surest first. */
static GArray *find_pairs(const Features *query, const Features *known)
{
    guint count = known->list->len;
    g_autofree Descriptor *descriptors = g_new(Descriptor, count);
    g_autofree int *distances = g_new(int, count);
    for (guint i = 0; i < count; i++)
        descriptors[i] = features_at(known, i)->descriptor;

    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    for (guint i = 0; count > 0 && i < query->list->len; i++) {
        descriptor_measure(&features_at(query, i)->descriptor, descriptors, count, distances);
        add_pair(pairs, features_at(query, i), known, distances);
    }
    g_array_sort(pairs, compare_doubt);
    return g_array_set_size(pairs, MIN(pairs->len, MOST_PAIRS));
}

/* This also rules out a transform that mirrors or collapses the plane. */
static gboolean frames_agree(const Pair *pair, Linear local)
{
    Linear rest = linear_multiply(local, pair->undo);
    double area = linear_determinant(rest);
    return area > 1 / (MOST_SCALE_ERROR * MOST_SCALE_ERROR) &&
           area < MOST_SCALE_ERROR * MOST_SCALE_ERROR &&
           fabs(rest.c - rest.b) < MOST_ANGLE_TANGENT * (rest.a + rest.d);
}

typedef struct {
    Transform transform;
    Point from[MOST_PAIRS], to[MOST_PAIRS];
    guint count;
} Agreement;

/* Otherwise many spots of the query would all count for one of a picture that has few. */
static gboolean is_taken(const Agreement *agreement, const Pair *pair)
{
    for (guint i = 0; i < agreement->count; i++) {
        if (distance_between(agreement->to[i], pair->to) < SAME_POSITION ||
            distance_between(agreement->from[i], pair->from) < SAME_POSITION)
            return TRUE;
    }
    return FALSE;
}

/* A pair may be @tolerance pixels off, and more by @slack times its distance from @seed. */
static void gather(Agreement *agreement, const GArray *pairs, double tolerance, const Pair *seed,
                   double slack)
{
    agreement->count = 0;
    for (guint i = 0; i < pairs->len; i++) {
        const Pair *pair = &g_array_index(pairs, Pair, i);
        double miss =
            distance_between(transform_apply(&agreement->transform, pair->from), pair->to);
        if (miss < tolerance + slack * distance_between(seed->to, pair->to) &&
            frames_agree(pair, transform_near(&agreement->transform, pair->from)) &&
            !is_taken(agreement, pair)) {
            agreement->from[agreement->count] = pair->from;
            agreement->to[agreement->count++] = pair->to;
        }
    }
}

static void start_from(Agreement *agreement, const GArray *pairs, const Pair *seed)
{
    agreement->transform = transform_around(seed->from, seed->local, seed->to);
    gather(agreement, pairs, 8, seed, 0.25);
}

static void refine(Agreement *agreement, const GArray *pairs, const Pair *seed)
{
    static const double tolerances[] = {40, 24, 16, 12, 10, 8, 8};
    start_from(agreement, pairs, seed);
    for (gsize i = 0; i < G_N_ELEMENTS(tolerances) && agreement->count > 0; i++) {
        gboolean has_perspective = i > 0 && agreement->count >= LEAST_FOR_PERSPECTIVE;
        if (transform_fit(&agreement->transform, agreement->from, agreement->to, agreement->count,
                          has_perspective))
            gather(agreement, pairs, tolerances[i], seed, 0);
        else
            agreement->count = 0;
    }
}

static int compare_support(gconstpointer a, gconstpointer b)
{
    return (int)((const Pair *)b)->support - (int)((const Pair *)a)->support;
}

static void find_best(Agreement *best, const GArray *pairs)
{
    g_autofree Agreement *trial = g_new(Agreement, 1);
    g_autoptr(GArray) seeds = g_array_new(FALSE, FALSE, sizeof(Pair));
    for (guint i = 0; i < MIN(pairs->len, SEEDS); i++) {
        Pair seed = g_array_index(pairs, Pair, i);
        start_from(trial, pairs, &seed);
        seed.support = trial->count;
        g_array_append_val(seeds, seed);
        /* No chance gives so many, and a true match would make the rest slow. */
        if (seed.support > SEEDS / 2)
            break;
    }
    g_array_sort(seeds, compare_support);
    for (guint i = 0; i < MIN(seeds->len, REFINED_SEEDS); i++) {
        refine(trial, pairs, &g_array_index(seeds, Pair, i));
        if (trial->count > best->count)
            *best = *trial;
    }
}

/* Of a rectangle over which the points would be spread as widely. */
static Linear measure_variance(const Point *points, guint count, Point *mean)
{
    Linear variance = {1, 0, 0, 1};
    *mean = (Point){0, 0};
    for (guint i = 0; i < count; i++)
        *mean = (Point){mean->x + points[i].x / count, mean->y + points[i].y / count};
    for (guint i = 0; i < count; i++) {
        Point offset = {points[i].x - mean->x, points[i].y - mean->y};
        variance.a += offset.x * offset.x / count;
        variance.b += offset.x * offset.y / count;
        variance.d += offset.y * offset.y / count;
    }
    variance.c = variance.b;
    return variance;
}

/* Of a rectangle over which the points would be spread as widely. The outermost third is left out:
 * or else one shared line of words, with a few strays, would pass for a whole picture. */
static double area_covered(const Point *all, guint count)
{
    g_autofree Point *points = g_memdup2(all, count * sizeof *all);
    Point mean;
    for (guint kept = count - count / 3; count > kept; count--) {
        Linear weights = linear_invert(measure_variance(points, count, &mean));
        guint outermost = 0;
        double most = 0;
        for (guint i = 0; i < count; i++) {
            Point p = {points[i].x - mean.x, points[i].y - mean.y};
            double remoteness =
                weights.a * p.x * p.x + 2 * weights.b * p.x * p.y + weights.d * p.y * p.y;
            outermost = remoteness > most ? i : outermost;
            most = MAX(most, remoteness);
        }
        points[outermost] = points[count - 1];
    }
    return 12 * sqrt(linear_determinant(measure_variance(points, count, &mean)));
}

/* By a grid over the query, since its corners may lie beyond the horizon. */
static void locate(Verification *verification, const Agreement *agreement, const Features *query,
                   const Features *known)
{
    Box whole = {0, 0, known->width, known->height};
    guint inside = 1;
    for (int row = 0; row <= OVERLAP_GRID; row++) {
        for (int column = 0; column <= OVERLAP_GRID; column++) {
            Point from = {(double)query->width * column / OVERLAP_GRID,
                          (double)query->height * row / OVERLAP_GRID};
            Point to = transform_apply(&agreement->transform, from);
            if (!(to.x > -0.05 * whole.width && to.x < 1.05 * whole.width &&
                  to.y > -0.05 * whole.height && to.y < 1.05 * whole.height))
                continue;
            inside++;
            verification->region =
                box_union(verification->region, (Box){(int)to.x, (int)to.y, 1, 1});
        }
    }
    verification->region = box_intersect(verification->region, whole);
    double shared = (double)query->width * query->height * inside / (OVERLAP_GRID * OVERLAP_GRID);
    verification->spread = area_covered(agreement->from, agreement->count) / shared;
}

Verification geometric_verification_run(const Features *query, const Features *known)
{
    g_autoptr(GArray) pairs = find_pairs(query, known);
    g_autofree Agreement *best = g_new0(Agreement, 1);
    find_best(best, pairs);
    Verification verification = {.inliers = best->count};
    if (best->count > 0)
        locate(&verification, best, query, known);
    return verification;
}

gboolean geometric_verification_is_convincing(const Verification *verification, guint by_chance)
{
    /* An object before a changing background rightly covers little. A shared phrase does too, but
     * then the query agrees somewhat with many pictures. */
    gboolean may_be_a_phrase = by_chance >= SHARED_LETTERING && verification->spread < LEAST_SPREAD;
    return verification->inliers >=
               MAX(LEAST_AGREEING, TIMES_CHANCE * MIN(by_chance, MOST_BY_CHANCE)) &&
           !may_be_a_phrase && !box_is_empty(verification->region);
}
