#include "imaging/visual/features.h"

#include "base/process/parallel.h"
#include "imaging/visual/scale-space.h"

#include <math.h>

#define LEVELS_AN_OCTAVE 3
#define LEAST_CONTRAST 0.5
#define SMALLEST_SIDE 16
#define MOST_ENLARGEMENT 2
#define PIXELS_A_SPOT 900 /* In the first octave; each next one may have two thirds as many. */
#define LEAST_SPOTS 600
#define TILTED_SPOTS 350

typedef struct {
    const VlSiftKeypoint *point;
    float contrast;
} Spot;

/* A plane in which features are looked for, and the way back to the picture itself. */
typedef struct {
    const Plane *plane;
    Transform back;
    int width, height; /* Of the picture. */
    guint spots;
    GArray *found;
} View;

static Features *features_new(int width, int height)
{
    Features *features = g_new(Features, 1);
    *features = (Features){width, height, g_array_new(FALSE, FALSE, sizeof(Feature))};
    return features;
}

void features_free(Features *features)
{
    g_array_unref(features->list);
    g_free(features);
}

static int compare_spots(gconstpointer a, gconstpointer b)
{
    float difference = ((const Spot *)b)->contrast - ((const Spot *)a)->contrast;
    return (difference > 0) - (difference < 0);
}

/* The strongest first. */
static GArray *list_spots(const View *view, const VlSiftFilt *sift)
{
    GArray *spots = g_array_new(FALSE, FALSE, sizeof(Spot));
    for (int i = 0; i < vl_sift_get_nkeypoints(sift); i++) {
        const VlSiftKeypoint *point = &vl_sift_get_keypoints(sift)[i];
        gsize row = (gsize)(point->is - sift->s_min) * sift->octave_height + point->iy;
        Spot spot = {point, fabsf(sift->dog[row * sift->octave_width + point->ix])};
        Point position = transform_apply(&view->back, (Point){point->x, point->y});
        if (MIN(position.x, position.y) > 0 && position.x < view->width &&
            position.y < view->height)
            g_array_append_val(spots, spot);
    }
    g_array_sort(spots, compare_spots);
    return spots;
}

static void describe(View *view, VlSiftFilt *sift, const VlSiftKeypoint *point, double angle)
{
    float values[DESCRIPTOR_SIZE] = {0};
    vl_sift_calc_keypoint_descriptor(sift, values, point, angle);
    float sum = 0;
    for (int i = 0; i < DESCRIPTOR_SIZE; i++)
        sum += values[i];
    if (sum <= 0)
        return;

    Point position = {point->x, point->y};
    Linear frame = {point->sigma * cos(angle), -point->sigma * sin(angle),
                    point->sigma * sin(angle), point->sigma * cos(angle)};
    Feature feature = {.position = transform_apply(&view->back, position),
                       .frame = linear_multiply(transform_near(&view->back, position), frame)};
    for (int i = 0; i < DESCRIPTOR_SIZE; i++)
        feature.descriptor.values[i] = (guint8)MIN(512 * sqrtf(values[i] / sum), 255);
    g_array_append_val(view->found, feature);
}

static void search_view(View *view)
{
    const Plane *plane = view->plane;
    if (MIN(plane->width, plane->height) < SMALLEST_SIDE)
        return;
    VlSiftFilt *sift = vl_sift_new(plane->width, plane->height, -1, LEVELS_AN_OCTAVE, 0);
    vl_sift_set_peak_thresh(sift, LEAST_CONTRAST);

    guint most = view->spots;
    for (gboolean has_octave = scale_space_begin(sift, plane->pixels); has_octave;
         has_octave = scale_space_next(sift), most = most * 2 / 3) {
        vl_sift_detect(sift);
        g_autoptr(GArray) spots = list_spots(view, sift);
        for (guint i = 0; i < MIN(spots->len, most); i++) {
            const VlSiftKeypoint *point = g_array_index(spots, Spot, i).point;
            double angles[4];
            int count = vl_sift_calc_keypoint_orientations(sift, angles, point);
            for (int j = 0; j < MIN(count, 2); j++)
                describe(view, sift, point, angles[j]);
        }
    }
    vl_sift_delete(sift);
}

/* SIFT passes over the finest detail of what it is given, which in a small picture is most. */
static double enlargement(const Plane *plane)
{
    return CLAMP((double)FEATURES_PHOTO_SIDE / MAX(plane->width, plane->height), 1,
                 MOST_ENLARGEMENT);
}

Features *features_find(const Plane *plane)
{
    Features *features = features_new(plane->width, plane->height);
    View view = {.back = {{1, 0, 0, 0, 1, 0, 0, 0, 1}},
                 .width = plane->width,
                 .height = plane->height,
                 .spots = MAX(plane->width * plane->height / PIXELS_A_SPOT, LEAST_SPOTS),
                 .found = features->list};
    g_autoptr(Plane) enlarged =
        enlargement(plane) > 1 ? plane_tilt(plane, 1, 0, enlargement(plane), &view.back) : NULL;
    view.plane = enlarged != NULL ? enlarged : plane;
    search_view(&view);
    return features;
}

/* SIFT bears a tilt of about 1.7 by itself, so with these it reaches a surface that is turned some
 * 75 degrees away. Each view is stretched one way as much as it is shortened the other: shortening
 * alone would wipe out small lettering, which the slant has already narrowed. */
#define TILT 2.2
#define DIRECTIONS 6

typedef struct {
    const Plane *plane;
    GArray *found[DIRECTIONS];
} Tilting;

static void search_tilted(guint index, gpointer data)
{
    Tilting *tilting = data;
    const Plane *plane = tilting->plane;
    View view = {.width = plane->width,
                 .height = plane->height,
                 .spots = TILTED_SPOTS,
                 .found = g_array_new(FALSE, FALSE, sizeof(Feature))};
    g_autoptr(Plane) tilted = plane_tilt(plane, TILT, index * G_PI / DIRECTIONS,
                                         MAX(sqrt(TILT), enlargement(plane)), &view.back);
    view.plane = tilted;
    search_view(&view);
    tilting->found[index] = view.found;
}

void features_add_tilted(Features *features, const Plane *plane)
{
    Tilting tilting = {.plane = plane};
    parallel_for(DIRECTIONS, search_tilted, &tilting);
    for (gsize i = 0; i < DIRECTIONS; i++) {
        g_autoptr(GArray) found = tilting.found[i];
        g_array_append_vals(features->list, found->data, found->len);
    }
}

/* The packed form, which docs/storage.md describes. */
#define POSITION_STEPS 16.0
#define SCALE_STEPS 64.0
#define ANGLE_STEPS (65535 / (2 * G_PI))
#define HEAD_BYTES 4
#define FEATURE_BYTES (8 + DESCRIPTOR_SIZE)

static void put_number(GByteArray *packed, double number)
{
    guint16 rounded = GUINT16_TO_LE((guint16)CLAMP(rint(number), 0, G_MAXUINT16));
    g_byte_array_append(packed, (const guint8 *)&rounded, sizeof rounded);
}

static int get_number(const guint8 *packed, gsize index)
{
    return packed[2 * index] | packed[2 * index + 1] << 8;
}

GBytes *features_pack(const Features *features)
{
    GByteArray *packed = g_byte_array_new();
    put_number(packed, features->width);
    put_number(packed, features->height);
    for (guint i = 0; i < features->list->len; i++) {
        const Feature *feature = features_at(features, i);
        put_number(packed, feature->position.x * POSITION_STEPS);
        put_number(packed, feature->position.y * POSITION_STEPS);
        put_number(packed, hypot(feature->frame.a, feature->frame.c) * SCALE_STEPS);
        put_number(packed, (atan2(feature->frame.c, feature->frame.a) + G_PI) * ANGLE_STEPS);
        g_byte_array_append(packed, feature->descriptor.values, DESCRIPTOR_SIZE);
    }
    return g_byte_array_free_to_bytes(packed);
}

Features *features_unpack(const guint8 *packed, gsize size)
{
    if (size < HEAD_BYTES)
        return features_new(1, 1);
    Features *features = features_new(MAX(get_number(packed, 0), 1), MAX(get_number(packed, 1), 1));
    for (gsize at = HEAD_BYTES; at + FEATURE_BYTES <= size; at += FEATURE_BYTES) {
        const guint8 *own = packed + at;
        double scale = MAX(get_number(own, 2), 1) / SCALE_STEPS;
        double angle = get_number(own, 3) / ANGLE_STEPS - G_PI;
        Feature feature = {
            .position = {get_number(own, 0) / POSITION_STEPS, get_number(own, 1) / POSITION_STEPS},
            .frame = {scale * cos(angle), -scale * sin(angle), scale * sin(angle),
                      scale * cos(angle)}};
        memcpy(feature.descriptor.values, own + FEATURE_BYTES - DESCRIPTOR_SIZE, DESCRIPTOR_SIZE);
        g_array_append_val(features->list, feature);
    }
    return features;
}
