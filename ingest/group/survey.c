#include "ingest/group/survey.h"

#include "base/file.h"
#include "base/log.h"
#include "base/pattern.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/locate.h"
#include "ingest/group/place.h"

#define LONGEST_TAIL 3 /* As 1871/05/12. */
/* After so many files of a folder that name no image of the delivery, no more of it are parsed. */
#define MOST_VAIN_READS 3
#define ANY_STEM ""

struct Survey {
    GPtrArray *places;
    GHashTable *by_path;
    GHashTable *moved; /* The paths of OCR that has joined another folder. */
};

/* Finds the one place that has an image of some stem without text. A key is a stem with either a
 * scope, which is a folder around that place, or a tail, which is the last names of its path. */
typedef struct {
    GHashTable *stems;  /* Of all such images. */
    GHashTable *by_key; /* NULL where several places have the key. */
} Index;

/* What links an OCR file to an image. */
typedef struct {
    Place *place;
    const char *path;
    char *stem;
    char *named_stem; /* Of the image that it names; or NULL. */
} Clue;

static void clear_clue(gpointer data)
{
    g_free(((Clue *)data)->stem);
    g_free(((Clue *)data)->named_stem);
}

static char *scope_key(const Place *scope, const char *stem)
{
    return g_strdup_printf("%p/%s", (const void *)scope, stem);
}

/* NULL if the path has fewer than @length names. */
static char *tail_key(const Place *place, int length, const char *stem)
{
    g_autoptr(GString) key = g_string_new(stem);
    for (; length > 0; length--, place = place->parent) {
        if (place->parent == NULL)
            return NULL;
        g_string_append_printf(key, "\n%s", file_name(place->path));
    }
    return page_name_fold(key->str);
}

static void add_key(Index *index, char *key, Place *place)
{
    if (key != NULL)
        g_hash_table_insert(index->by_key, key,
                            g_hash_table_contains(index->by_key, key) ? NULL : place);
}

static void index_place(Index *index, Place *place, GHashTable *wanted)
{
    GHashTableIter each;
    gpointer stem = NULL;
    g_hash_table_iter_init(&each, place->bare_stems);
    while (g_hash_table_iter_next(&each, &stem, NULL)) {
        if (!g_hash_table_contains(wanted, stem))
            continue;
        for (const Place *scope = place; scope != NULL; scope = scope->parent)
            add_key(index, scope_key(scope, stem), place);
        for (int length = 1; length <= LONGEST_TAIL; length++)
            add_key(index, tail_key(place, length, stem), place);
    }
}

/* The search goes no further out than a METS file, since the files below that are its own. */
static Place *find_nearest(const Index *index, Place *from, const char *stem)
{
    for (Place *scope = from; scope != NULL; scope = scope->parent) {
        g_autofree char *key = scope_key(scope, stem);
        Place *found = NULL;
        if (g_hash_table_lookup_extended(index->by_key, key, NULL, (gpointer *)&found))
            return found;
        if (place_has_page_list(scope))
            break;
    }
    return NULL;
}

static Place *find_by_tail(const Index *index, Place *from, const char *stem)
{
    Place *found = NULL;
    for (int length = LONGEST_TAIL; length > 0 && found == NULL; length--) {
        g_autofree char *key = tail_key(from, length, stem);
        found = key != NULL ? g_hash_table_lookup(index->by_key, key) : NULL;
    }
    for (Place *scope = from; found != NULL && !place_is_within(found, scope);
         scope = scope->parent) {
        if (place_has_page_list(scope))
            return NULL;
    }
    return found;
}

static gboolean are_of_different_days(Place *a, Place *b)
{
    Date first = place_get_day(a);
    Date second = place_get_day(b);
    return first.day > 0 && second.day > 0 && memcmp(&first, &second, sizeof(Date)) != 0;
}

/* Every work has a page "0001". */
static gboolean is_distinctive(const char *stem)
{
    return !pattern_matches("^\\p{L}{0,5}[-_ ]?\\d{0,8}$", stem);
}

static gboolean is_likely(const Clue *clue, const Place *images, const char *stem)
{
    const Place *texts = clue->place;
    gboolean is_as_many = g_hash_table_size(images->bare_stems) == texts->loose_files->len;
    return is_distinctive(stem) || (stem == clue->named_stem && is_as_many) ||
           (place_is_within(texts, images) && is_as_many);
}

static Place *find_images(const Index *index, const Clue *clue)
{
    const char *stems[] = {clue->named_stem, clue->stem};
    for (gsize i = 0; i < G_N_ELEMENTS(stems); i++) {
        if (stems[i] == NULL)
            continue;
        Place *found = find_by_tail(index, clue->place, stems[i]);
        if (found == NULL) {
            found = find_nearest(index, clue->place, stems[i]);
            found = found != NULL && is_likely(clue, found, stems[i]) ? found : NULL;
        }
        if (found != NULL && !are_of_different_days(found, clue->place))
            return found;
    }
    return NULL;
}

/* The stem of the first image that @file names, if that is one without text. */
static char *read_named_stem(const Index *index, const SourceFile *file)
{
    /* They come again when the file is read for its item. */
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_auto(LogCapture) capture = log_capture(warnings);
    g_autoptr(GBytes) bytes = source_file_read(file, NULL);
    g_autoptr(GPtrArray) pages =
        bytes != NULL ? ocr_file_read(bytes, file->ocr_format, file->path, NULL) : NULL;
    const OcrPage *first = pages != NULL ? pages->pdata[0] : NULL;
    if (first == NULL || first->image_name == NULL)
        return NULL;
    g_autofree char *name = locate_file_name(first->image_name);
    g_autofree char *stem = page_name_of_file(name);
    return g_hash_table_contains(index->stems, stem) ? g_steal_pointer(&stem) : NULL;
}

/* Returns whether @place has OCR, and not merely plain text. */
static gboolean add_clues(const Index *index, Place *place, GArray *clues)
{
    gboolean has_ocr = FALSE;
    guint vain_reads = 0;
    for (guint i = 0; i < place->loose_files->len; i++) {
        g_autoptr(SourceFile) file = source_file_new(place->loose_files->pdata[i]);
        if (file->type != SOURCE_OCR && file->type != SOURCE_UNKNOWN_DATA)
            continue;
        gboolean is_ocr = file->type == SOURCE_OCR && file->ocr_format != OCR_FORMAT_TEXT;
        gboolean is_known = g_hash_table_contains(index->stems, file->stem);
        Clue clue = {place, place->loose_files->pdata[i], g_strdup(file->stem), NULL};
        if (is_ocr && vain_reads < MOST_VAIN_READS && !(is_known && is_distinctive(file->stem))) {
            clue.named_stem = read_named_stem(index, file);
            vain_reads = clue.named_stem != NULL ? 0 : vain_reads + 1;
        }
        has_ocr |= is_ocr;
        g_array_append_val(clues, clue);
    }
    return has_ocr;
}

static void join_files(Survey *survey, Index *index, const GArray *clues)
{
    g_autoptr(GHashTable) wanted = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < clues->len; i++) {
        const Clue *clue = &g_array_index(clues, Clue, i);
        g_hash_table_add(wanted, clue->stem);
        g_hash_table_add(wanted, clue->named_stem != NULL ? clue->named_stem : clue->stem);
    }
    for (guint i = 0; i < survey->places->len; i++)
        index_place(index, survey->places->pdata[i], wanted);
    for (guint i = 0; i < clues->len; i++) {
        const Clue *clue = &g_array_index(clues, Clue, i);
        Place *images = find_images(index, clue);
        if (images != NULL) {
            g_ptr_array_add(images->joined, g_strdup(clue->path));
            g_hash_table_add(survey->moved, (char *)clue->path);
        }
    }
}

static void find_counterparts(const Survey *survey, Index *index, const GPtrArray *ocr_places,
                              const Delivery *delivery)
{
    for (guint i = 0; i < survey->places->len; i++) {
        Place *place = survey->places->pdata[i];
        if (g_hash_table_size(place->bare_stems) == 0 || place->joined->len > 0)
            continue;
        for (const Place *scope = place; scope != NULL; scope = scope->parent)
            add_key(index, scope_key(scope, ANY_STEM), place);
    }
    for (guint i = 0; i < ocr_places->len; i++) {
        Place *texts = ocr_places->pdata[i];
        Place *images = find_nearest(index, texts, ANY_STEM);
        if (images == NULL || are_of_different_days(images, texts))
            continue;
        texts->counterpart = delivery_public_path(delivery, images->path);
        if (images->counterpart == NULL)
            images->counterpart = delivery_public_path(delivery, texts->path);
    }
}

static void add_stem(gpointer stem, gpointer value, gpointer stems)
{
    g_hash_table_add(stems, stem);
}

Survey *survey_new(const Delivery *delivery, const char *excluded)
{
    Survey *survey = g_new(Survey, 1);
    *survey =
        (Survey){place_list_all(delivery, excluded), g_hash_table_new(g_str_hash, g_str_equal),
                 g_hash_table_new(g_str_hash, g_str_equal)};
    g_autoptr(GHashTable) stems = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Index index = {stems, by_key};
    for (guint i = 0; i < survey->places->len; i++) {
        Place *place = survey->places->pdata[i];
        g_hash_table_insert(survey->by_path, place->path, place);
        g_hash_table_foreach(place->bare_stems, add_stem, stems);
    }

    /* Most deliveries have no image without text, and then no file is opened. */
    g_autoptr(GArray) clues = g_array_new(FALSE, FALSE, sizeof(Clue));
    g_autoptr(GPtrArray) ocr_places = g_ptr_array_new();
    g_array_set_clear_func(clues, clear_clue);
    for (guint i = 0; i < survey->places->len && g_hash_table_size(stems) > 0; i++) {
        Place *place = survey->places->pdata[i];
        if (!place->has_pictures && !place_has_page_list(place) && add_clues(&index, place, clues))
            g_ptr_array_add(ocr_places, place);
    }
    join_files(survey, &index, clues);
    find_counterparts(survey, &index, ocr_places, delivery);
    return survey;
}

void survey_free(Survey *survey)
{
    g_hash_table_unref(survey->moved);
    g_hash_table_unref(survey->by_path);
    g_ptr_array_unref(survey->places);
    g_free(survey);
}

void survey_regroup(const Survey *survey, Layout *layout)
{
    layout_remove_paths(layout->files, survey->moved);
    const Place *place = g_hash_table_lookup(survey->by_path, layout->path);
    for (guint i = 0; place != NULL && i < place->joined->len; i++)
        g_ptr_array_add(layout->files, g_strdup(place->joined->pdata[i]));
}

const char *survey_get_counterpart(const Survey *survey, const char *folder)
{
    const Place *place = g_hash_table_lookup(survey->by_path, folder);
    return place != NULL ? place->counterpart : NULL;
}
