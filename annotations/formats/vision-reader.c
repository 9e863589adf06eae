#include "annotations/formats/vision-reader.h"

#include "annotations/formats/ocr-json.h"
#include "annotations/formats/ocr-word.h"
#include "base/error.h"
#include "base/language.h"
#include "base/log.h"
#include "base/utf8.h"

#include <string.h>

#define LOOKAHEAD_BYTES 256 /* For a word in the whole text; the bound keeps the search linear. */

/* TextAnnotation.DetectedBreak.BreakType, which some client libraries save as its number. */
typedef enum {
    BREAK_NONE,
    BREAK_SPACE,
    BREAK_SURE_SPACE,
    BREAK_EOL_SURE_SPACE,
    BREAK_HYPHEN,
    BREAK_LINE
} Break;

static const char *const break_names[] = {"UNKNOWN",        "SPACE",  "SURE_SPACE",
                                          "EOL_SURE_SPACE", "HYPHEN", "LINE_BREAK"};

static Box read_box(OcrPage *page, const json_t *element)
{
    static const char *const keys[] = {"boundingBox", "boundingPoly", NULL};
    const json_t *polygon = ocr_json_get_any(element, keys);
    const json_t *ratios = ocr_json_get(polygon, "normalizedVertices");
    Box box = ocr_json_box_around(ocr_json_get(polygon, "vertices"), 1, 1);
    if (!box_is_empty(box) || json_array_size(ratios) == 0)
        return box;

    if (page->width < 1 || page->height < 1)
        ocr_page_use_nominal_size(page);
    page->is_in_pixels = FALSE; /* Ratios come with PDFs, whose size is in points. */
    return ocr_json_box_around(ratios, page->width, page->height);
}

static const char *read_language(const json_t *element, const char *inherited)
{
    const json_t *languages = ocr_json_get(ocr_json_get(element, "property"), "detectedLanguages");
    const char *tag = language_tag(ocr_json_string(json_array_get(languages, 0), "languageCode"));
    return tag != NULL ? tag : inherited;
}

static Break read_break(const json_t *element, gboolean is_before)
{
    static const char *const keys[] = {"type", "type_", NULL}; /* The second is Python's. */
    const json_t *found = ocr_json_get(ocr_json_get(element, "property"), "detectedBreak");
    if (found == NULL || json_is_true(ocr_json_get(found, "isPrefix")) != is_before)
        return BREAK_NONE;

    const json_t *type = ocr_json_get_any(found, keys);
    for (Break each = BREAK_SPACE; each <= BREAK_LINE; each++) {
        if (json_number_value(type) == (double)each ||
            g_strcmp0(json_string_value(type), break_names[each]) == 0)
            return each;
    }
    return BREAK_NONE;
}

/* It may be noted on either word, or on the symbol at either's edge. */
static Break find_break_after(const json_t *words, gsize index)
{
    const json_t *word = json_array_get(words, index);
    const json_t *next = json_array_get(words, index + 1);
    const json_t *symbols = ocr_json_get(word, "symbols");
    const Break found[] = {
        read_break(json_array_get(symbols, json_array_size(symbols) - 1), FALSE),
        read_break(word, FALSE),
        read_break(next, TRUE),
        read_break(json_array_get(ocr_json_get(next, "symbols"), 0), TRUE),
    };
    Break strongest = BREAK_NONE;
    for (gsize i = 0; i < G_N_ELEMENTS(found); i++)
        strongest = MAX(strongest, found[i]);
    return strongest;
}

static void add_word(OcrPage *page, OcrWord *printed, const json_t *word, const char *language)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Box around_symbols = {0};
    Word piece = {.box = read_box(page, word),
                  .language = read_language(word, language),
                  .confidence = ocr_json_confidence(word, 1)};
    const json_t *symbols = ocr_json_get(word, "symbols");
    for (gsize i = 0; i < json_array_size(symbols); i++) {
        const json_t *symbol = json_array_get(symbols, i);
        const char *letters = ocr_json_string(symbol, "text");
        g_string_append(text, letters != NULL ? letters : "");
        if (box_is_empty(piece.box))
            around_symbols = box_union(around_symbols, read_box(page, symbol));
    }
    piece.text = text->str;
    piece.box = box_union(piece.box, around_symbols);
    ocr_word_add(printed, page, &piece);
}

/* Adds the line that begins at the word @first, and returns where the next begins. */
static gsize add_line(OcrPage *page, const json_t *words, gsize first, const char *language)
{
    /* The box comes first, because its shape tells whether ideographs run down. */
    Box box = {0};
    Break ending = BREAK_NONE;
    gsize end = first;
    for (; end < json_array_size(words) && ending < BREAK_EOL_SURE_SPACE; end++) {
        box = box_union(box, read_box(page, json_array_get(words, end)));
        ending = find_break_after(words, end);
    }
    ocr_page_start_line(page, box);

    /* Vision makes punctuation a word of its own, with no break before it. */
    g_autoptr(OcrWord) printed = ocr_word_new();
    for (gsize i = first; i < end; i++) {
        add_word(page, printed, json_array_get(words, i), language);
        if (i + 1 == end || find_break_after(words, i) != BREAK_NONE)
            ocr_word_end(printed, page);
    }
    if (ending == BREAK_HYPHEN)
        ocr_page_hyphenate(page);
    ocr_page_end_line(page);
    return end;
}

static void read_page(OcrPage *page, const json_t *source)
{
    page->width = ocr_json_number(source, "width");
    page->height = ocr_json_number(source, "height");
    const char *page_language = read_language(source, NULL);
    const json_t *blocks = ocr_json_get(source, "blocks");
    for (gsize i = 0; i < json_array_size(blocks); i++) {
        const json_t *block = json_array_get(blocks, i);
        const char *block_language = read_language(block, page_language);
        const json_t *paragraphs = ocr_json_get(block, "paragraphs");
        for (gsize j = 0; j < json_array_size(paragraphs); j++) {
            const json_t *paragraph = json_array_get(paragraphs, j);
            const char *language = read_language(paragraph, block_language);
            const json_t *words = ocr_json_get(paragraph, "words");
            ocr_page_start_block(page, read_box(page, paragraph));
            for (gsize next = 0; next < json_array_size(words);)
                next = add_line(page, words, next, language);
        }
    }
}

/* The break between *@rest, a place in the whole text, and @word, which it then steps past. For a
 * word that is not there, it goes by whether the word is level with the one @before. */
static Break step_past(const char **rest, const Word *word, Box before)
{
    const char *found =
        g_strstr_len(*rest, (gssize)(LOOKAHEAD_BYTES + strlen(word->text)), word->text);
    if (found == NULL) {
        int middle = word->box.y + word->box.height / 2;
        return middle >= before.y && middle <= before.y + before.height ? BREAK_SPACE : BREAK_LINE;
    }
    const char *from = *rest;
    *rest = found + strlen(word->text);
    if (memchr(from, '\n', found - from) != NULL)
        return BREAK_LINE;
    return found > from ? BREAK_SPACE : BREAK_NONE;
}

/* The first annotation is the whole text, which alone shows the lines. The rest are its words. */
static void read_annotations(OcrPage *page, const json_t *annotations)
{
    const json_t *whole = json_array_get(annotations, 0);
    const char *rest = ocr_json_string(whole, "description");
    if (rest == NULL)
        rest = "";
    if (json_array_size(annotations) == 1) {
        guint first = page->text->lines->len;
        ocr_page_add_lines(page, rest);
        ocr_page_spread_lines(page, first, read_box(page, whole));
        return;
    }

    g_autoptr(OcrWord) printed = ocr_word_new();
    Word piece = {.language = language_tag(ocr_json_string(whole, "locale"))};
    for (gsize i = 1; i < json_array_size(annotations); i++) {
        const json_t *annotation = json_array_get(annotations, i);
        piece.text = ocr_json_string(annotation, "description");
        if (piece.text == NULL)
            continue;
        Box before = piece.box;
        piece.box = read_box(page, annotation);
        piece.confidence = ocr_json_confidence(annotation, 1);
        Break found = step_past(&rest, &piece, before);
        if (found != BREAK_NONE)
            ocr_word_end(printed, page);
        if (found == BREAK_LINE)
            ocr_page_end_line(page);
        ocr_word_add(printed, page, &piece);
    }
    ocr_word_end(printed, page);
    ocr_page_end_line(page);
}

static void read_response(GPtrArray *pages, const json_t *response)
{
    /* Some programs save only this part. */
    const json_t *full = ocr_json_get(response, "fullTextAnnotation");
    if (full == NULL)
        full = response;
    const json_t *sources = ocr_json_get(full, "pages");
    const json_t *annotations = ocr_json_get(response, "textAnnotations");

    OcrPage *page = ocr_page_append(pages);
    const json_t *context = ocr_json_get(response, "context");
    const char *uri = ocr_json_string(context, "uri");
    /* With a page number, the address is that of a whole document. */
    if (!utf8_is_empty(uri) && ocr_json_number(context, "pageNumber") == 0 &&
        page->image_name == NULL)
        page->image_name = utf8_clean_line(uri);

    if (json_array_size(sources) > 0) {
        for (gsize i = 0; i < json_array_size(sources); i++)
            read_page(i == 0 ? page : ocr_page_append(pages), json_array_get(sources, i));
    } else if (json_array_size(annotations) > 0) {
        read_annotations(page, annotations);
    } else {
        ocr_page_add_lines(page, ocr_json_string(full, "text"));
    }
}

/* @list with each batch replaced by its responses. An empty batch stays, as a blank page. */
static json_t *unwrap(const json_t *list)
{
    json_t *all = json_array();
    for (gsize i = 0; i < json_array_size(list); i++) {
        json_t *member = json_array_get(list, i);
        json_t *responses = ocr_json_get(member, "responses");
        if (json_array_size(responses) > 0)
            json_array_extend(all, responses);
        else
            json_array_append(all, member);
    }
    return all;
}

static json_t *find_responses(json_t *list)
{
    if (ocr_json_get(json_array_get(list, 0), "description") != NULL)
        return json_pack("[{sO}]", "textAnnotations", list);
    /* A batch of files has a response for each file, and in that one for each page. */
    g_autoptr(json_t) files = unwrap(list);
    return unwrap(files);
}

static gboolean is_response(const json_t *value)
{
    static const char *const keys[] = {
        "fullTextAnnotation", "textAnnotations", "responses", "pages", "context", "error", NULL};
    /* For a blank page, Vision answers with an empty object. */
    return json_is_object(value) &&
           (json_object_size(value) == 0 || ocr_json_get_any(value, keys) != NULL);
}

gboolean vision_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    g_autoptr(json_t) list = ocr_json_load(bytes, name, error);
    if (list == NULL)
        return FALSE;

    g_autoptr(json_t) responses = find_responses(list);
    gboolean is_vision = json_array_size(responses) == 0;
    const char *failure = NULL;
    guint failures = 0;
    guint first_failed = 0;
    for (gsize i = 0; i < json_array_size(responses); i++) {
        const json_t *response = json_array_get(responses, i);
        is_vision |= is_response(response);
        read_response(pages, response);
        const char *message = ocr_json_string(ocr_json_get(response, "error"), "message");
        if (!utf8_is_empty(message) && failures++ == 0) {
            failure = message;
            first_failed = pages->len;
        }
    }

    if (!is_vision)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: there is no fullTextAnnotation or textAnnotations; save Google "
                         "Vision's whole response to DOCUMENT_TEXT_DETECTION",
                         name);
    if (failures > 0 && failures == json_array_size(responses))
        return ocr_json_refuse_failure(name, "Google Vision", failure, error);
    if (failures > 0)
        log_warning("%s: Google Vision failed on %u of the pages, first on page %u, so they lack "
                    "text; run the OCR again",
                    name, failures, first_failed);
    if (pages->len == 0)
        ocr_page_append(pages);
    return TRUE;
}
