#include "annotations/formats/azure-reader.h"

#include "annotations/formats/ocr-json.h"
#include "base/error.h"
#include "base/language.h"
#include "base/utf8.h"

#define UNITS_IN_AN_INCH 300 /* A whole inch is too coarse a unit for OCR_SUBUNITS. */

/* Document Intelligence lists words, lines and paragraphs side by side. What relates them is the
 * span that each has of the document's text. */
typedef struct {
    double offset;
    const json_t *element; /* NULL once it has been used. */
} Start;

typedef struct {
    OcrPage *page;
    double scale;
    const char *language;
    GArray *words, *paragraphs; /* Of Start, in order. */
} Reader;

static double offset_of(const json_t *element)
{
    const json_t *span = ocr_json_get(element, "span");
    if (span == NULL)
        span = json_array_get(ocr_json_get(element, "spans"), 0);
    return ocr_json_number(span, "offset");
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    double first = ((const Start *)a)->offset;
    double second = ((const Start *)b)->offset;
    return (first > second) - (first < second);
}

static GArray *list_starts(const json_t *elements)
{
    GArray *starts = g_array_new(FALSE, FALSE, sizeof(Start));
    for (gsize i = 0; i < json_array_size(elements); i++) {
        const json_t *element = json_array_get(elements, i);
        Start start = {offset_of(element), element};
        g_array_append_val(starts, start);
    }
    g_array_sort(starts, compare_starts);
    return starts;
}

/* The index of the first that is not before @offset. */
static guint find_start(const GArray *starts, double offset)
{
    guint low = 0;
    guint high = starts->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (g_array_index(starts, Start, middle).offset < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Box read_box(const Reader *reader, const json_t *element)
{
    static const char *const keys[] = {"polygon", "boundingPolygon", "boundingBox", NULL};
    const json_t *outline = ocr_json_get_any(element, keys);
    if (!json_is_string(outline))
        return ocr_json_box_around(outline, reader->scale, reader->scale);

    /* The oldest service writes "left,top,width,height". */
    g_auto(GStrv) numbers = g_strsplit(json_string_value(outline), ",", 5);
    if (g_strv_length(numbers) != 4)
        return (Box){0};
    return ocr_box(ocr_number(numbers[0]), ocr_number(numbers[1]), ocr_number(numbers[2]),
                   ocr_number(numbers[3]));
}

static void add_text(const Reader *reader, const json_t *element, Box box)
{
    static const char *const keys[] = {"text", "content", NULL};
    Word word = {.text = json_string_value(ocr_json_get_any(element, keys)),
                 .language = reader->language,
                 .box = box,
                 .confidence = ocr_json_confidence(element, 1)};
    if (word.text != NULL)
        ocr_page_add_words(reader->page, &word);
}

static void add_words_between(Reader *reader, double from, double to)
{
    for (guint i = find_start(reader->words, from); i < reader->words->len; i++) {
        Start *start = &g_array_index(reader->words, Start, i);
        /* Stopping at a used word keeps spans that overlap from costing quadratic time. */
        if (start->offset >= to || start->element == NULL)
            return;
        add_text(reader, start->element, read_box(reader, start->element));
        start->element = NULL;
    }
}

static gboolean starts_paragraph(const Reader *reader, const json_t *line)
{
    double offset = offset_of(line);
    guint index = find_start(reader->paragraphs, offset);
    return index < reader->paragraphs->len &&
           g_array_index(reader->paragraphs, Start, index).offset == offset;
}

static void add_line(Reader *reader, const json_t *line)
{
    if (starts_paragraph(reader, line))
        ocr_page_start_block(reader->page, (Box){0});
    ocr_page_start_line(reader->page, read_box(reader, line));

    const json_t *words = ocr_json_get(line, "words");
    for (gsize i = 0; i < json_array_size(words); i++) {
        const json_t *word = json_array_get(words, i);
        add_text(reader, word, read_box(reader, word));
    }
    const json_t *spans = ocr_json_get(line, "spans");
    for (gsize i = 0; i < json_array_size(spans); i++) {
        const json_t *span = json_array_get(spans, i);
        double offset = ocr_json_number(span, "offset");
        add_words_between(reader, offset, offset + ocr_json_number(span, "length"));
    }
    if (ocr_page_last_word(reader->page) == NULL)
        add_text(reader, line, (Box){0});
    ocr_page_end_line(reader->page);
}

static void add_block(Reader *reader, const json_t *block)
{
    ocr_page_start_block(reader->page, read_box(reader, block));
    const json_t *lines = ocr_json_get(block, "lines");
    for (gsize i = 0; i < json_array_size(lines); i++) {
        const json_t *line = json_array_get(lines, i);
        add_line(reader, line);
    }
}

/* @measures has the size and the unit, which is @source itself in all but Image Analysis. */
static void read_page(OcrPage *page, const json_t *source, const json_t *measures,
                      GArray *paragraphs)
{
    static const char *const inches[] = {"inch", NULL};
    static const char *const block_keys[] = {"blocks", "regions", NULL};
    g_autoptr(GArray) words = list_starts(ocr_json_get(source, "words"));
    page->is_in_pixels = !utf8_is_one_of(ocr_json_string(measures, "unit"), inches);
    Reader reader = {.page = page,
                     .scale = page->is_in_pixels ? 1 : UNITS_IN_AN_INCH,
                     .language = language_tag(ocr_json_string(source, "language")),
                     .words = words,
                     .paragraphs = paragraphs};
    page->width = ocr_json_number(measures, "width") * reader.scale;
    page->height = ocr_json_number(measures, "height") * reader.scale;

    add_block(&reader, source);
    const json_t *blocks = ocr_json_get_any(source, block_keys);
    for (gsize i = 0; i < json_array_size(blocks); i++) {
        const json_t *block = json_array_get(blocks, i);
        add_block(&reader, block);
    }
    /* Office documents get words but no lines. */
    if (page->text->words->len == 0)
        add_words_between(&reader, -G_MAXDOUBLE, G_MAXDOUBLE);
    ocr_page_end_line(page);
}

/* FALSE if @response is none of Azure's. */
static gboolean read_response(GPtrArray *pages, const json_t *response)
{
    static const char *const wrappers[] = {"analyzeResult", "readResult", "recognitionResult",
                                           NULL};
    static const char *const lists[] = {"readResults", "recognitionResults", "pages", NULL};
    static const char *const contents[] = {"blocks", "regions", "lines", NULL};
    const json_t *result = ocr_json_get_any(response, wrappers);
    if (result == NULL)
        result = response;

    g_autoptr(GArray) paragraphs = list_starts(ocr_json_get(result, "paragraphs"));
    const json_t *sources = ocr_json_get_any(result, lists);
    if (json_is_array(sources)) {
        for (gsize i = 0; i < json_array_size(sources); i++) {
            const json_t *source = json_array_get(sources, i);
            read_page(ocr_page_append(pages), source, source, paragraphs);
        }
        return TRUE;
    }
    if (!json_is_array(ocr_json_get_any(result, contents)))
        return FALSE;
    const json_t *metadata = ocr_json_get(response, "metadata");
    read_page(ocr_page_append(pages), result, metadata != NULL ? metadata : result, paragraphs);
    return TRUE;
}

/* What Azure said in place of a result, or NULL. */
static const char *find_failure(const json_t *response)
{
    static const char *const unfinished[] = {"failed", "running", "notStarted", "canceled", NULL};
    const char *message = ocr_json_string(ocr_json_get(response, "error"), "message");
    const char *status = ocr_json_string(response, "status");
    if (message != NULL)
        return message;
    return utf8_is_one_of(status, unfinished) ? status : NULL;
}

gboolean azure_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    g_autoptr(json_t) responses = ocr_json_load(bytes, name, error);
    if (responses == NULL)
        return FALSE;

    for (gsize i = 0; i < json_array_size(responses); i++) {
        const json_t *response = json_array_get(responses, i);
        const char *failure = find_failure(response);
        if (failure != NULL)
            return ocr_json_refuse_failure(name, "Azure", failure, error);
        if (!read_response(pages, response))
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: there are no pages, readResults, readResult or regions; save "
                             "Azure's whole response to a request to read text",
                             name);
    }
    if (pages->len == 0)
        ocr_page_append(pages);
    return TRUE;
}
