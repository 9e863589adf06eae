/* TEI is read as a tree, since its pointers lead forwards as well as back, and since a reading can
 * be chosen only when all have been seen. libxml2 bounds the depth, and so the recursion. */
#include "annotations/formats/tei-reader.h"

#include "annotations/formats/ocr-word.h"
#include "annotations/formats/tei-pages.h"
#include "base/error.h"
#include "base/language.h"
#include "base/log.h"
#include "base/utf8.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"

#include <string.h>

/* What an element passes on to those inside it. */
typedef struct {
    const char *language;
    Box box;          /* Of the words. */
    gboolean in_line; /* Of a sourceDoc. */
    gboolean in_zone;
    gboolean in_note;
} Context;

typedef struct {
    const xmlNode *element;
    const char *language;
} Note;

typedef struct {
    TeiPages *pages;
    TeiPage *page; /* NULL until there is a pb or some text. */
    OcrWord *word;
    const char *language; /* Of the whole document. */
    GArray *notes; /* Held back to the end of the page, so that they cut no sentence in two. */
    gboolean in_source_doc;
    gboolean has_source_text;
    gboolean joins_next; /* The last line ended within a word. */

    const char *edition;        /* Whose pages these are, where the pbs of several are mixed. */
    const xmlNode *first_break; /* If its page was begun before it. */
    gboolean pairs_by_order;    /* Nothing links the pbs to the surfaces but their number. */
    guint breaks_passed;
} Reader;

static const char *const block_elements[] = {
    "p",        "ab",       "div",      "head",      "lg",        "list",       "table",
    "fw",       "note",     "sp",       "opener",    "closer",    "trailer",    "byline",
    "figure",   "argument", "epigraph", "titlePage", "titlePart", "docImprint", "postscript",
    "castList", "entry",    "u",        "front",     "body",      "back",       "div1",
    "div2",     "div3",     "cb",       NULL,
};
static const char *const line_elements[] = {
    "l",        "line",   "item",   "row",      "cell",      "speaker", "addrLine",
    "dateline", "salute", "signed", "castItem", "docAuthor", NULL,
};
/* What editors say about the page, as opposed to what stands on it. */
static const char *const unread_elements[] = {
    "teiHeader", "standOff",     "facsimile", "sourceDoc", "desc",      "figDesc",   "gap",
    "graphic",   "binaryObject", "index",     "interp",    "interpGrp", "certainty", "witDetail",
    "wit",       "listWit",      "metamark",  "fs",        NULL,
};

static void read_element(Reader *reader, const xmlNode *element, Context context);
static void read_division(Reader *reader, const xmlNode *element, gboolean is_block,
                          Context context);

/* NULL where text is dropped, because a sourceDoc has given it already. */
static OcrPage *page_for_text(const Reader *reader)
{
    if (reader->page == NULL || (reader->page->has_transcription && !reader->in_source_doc))
        return NULL;
    return reader->page->ocr;
}

static void end_word(Reader *reader)
{
    if (reader->page != NULL)
        ocr_word_end(reader->word, reader->page->ocr);
}

static void end_line(Reader *reader)
{
    end_word(reader);
    if (reader->page != NULL)
        ocr_page_end_line(reader->page->ocr);
}

static void end_page(Reader *reader)
{
    /* They are taken out first, since a note's zone may turn the page again. */
    gsize count = 0;
    g_autofree Note *notes = g_array_steal(reader->notes, &count);
    for (gsize i = 0; i < count; i++) {
        const Note *note = &notes[i];
        reader->joins_next = FALSE;
        read_division(reader, note->element, TRUE,
                      (Context){.language = note->language, .in_note = TRUE});
    }
    end_line(reader);
    reader->joins_next = FALSE;
}

static void go_to_page(Reader *reader, TeiPage *page)
{
    if (page == NULL || page == reader->page)
        return;
    if (reader->page != NULL)
        end_page(reader);
    reader->page = page;
    ocr_page_start_block(page->ocr, (Box){0});
}

/* The box of @element. A zone on another page turns to that page, with or without a pb. */
static Box go_to_place(Reader *reader, const xmlNode *element)
{
    TeiPlace place = tei_pages_locate(reader->pages, element);
    if (reader->in_source_doc) {
        Box own = tei_page_read_box(reader->page, element);
        return box_is_empty(own) && place.page == reader->page ? place.box : own;
    }
    if (!box_is_empty(place.box) || xml_attribute(element, "facs") != NULL)
        go_to_page(reader, place.page);
    return place.box;
}

static void add_text(Reader *reader, const char *text, Context context)
{
    gboolean is_blank = text[strspn(text, " \t\r\n")] == '\0';
    if (reader->page == NULL && !is_blank && !reader->has_source_text)
        go_to_page(reader, tei_pages_add(reader->pages, NULL, NULL));
    OcrPage *page = page_for_text(reader);
    if (page == NULL)
        return;

    if (reader->joins_next && !is_blank) {
        if (page->text->words->len > 0)
            page_text_word(page->text, page->text->words->len - 1)->flags |= WORD_FIRST_HALF;
        reader->joins_next = FALSE;
    }
    Word piece = {.text = text,
                  .language = context.language,
                  .box = context.box,
                  .confidence = CONFIDENCE_UNKNOWN};
    ocr_word_add(reader->word, page, &piece);
}

static void read_children(Reader *reader, const xmlNode *parent, Context context)
{
    for (const xmlNode *child = parent->children; child != NULL; child = child->next) {
        if (child->type == XML_ELEMENT_NODE) {
            read_element(reader, child, context);
        } else if (child->type != XML_COMMENT_NODE && child->type != XML_PI_NODE) {
            g_autoptr(xmlChar) text = xmlNodeGetContent(child);
            add_text(reader, text != NULL ? (const char *)text : "", context);
        }
    }
}

/* The page's own reading rather than the editor's, since it is shown with the page's image. */
static const xmlNode *choose_reading(const xmlNode *parent)
{
    static const char *const preferred[] = {"lem", "orig", "sic", "abbr", "am", NULL};
    static const char *const no_readings[] = {"note", "wit", "witDetail", NULL};
    const xmlNode *first = NULL;
    xml_for_each (child, parent, NULL) {
        if (utf8_is_one_of(xml_name(child), preferred))
            return child;
        if (xml_is(child, "rdgGrp") && xml_child(child, "lem") != NULL)
            return child;
        if (first == NULL && !utf8_is_one_of(xml_name(child), no_readings))
            first = child;
    }
    return first;
}

static void read_substitution(Reader *reader, const xmlNode *subst, Context context)
{
    xml_for_each (child, subst, NULL) {
        if (!xml_is(child, "del")) {
            read_element(reader, child, context);
        } else {
            /* What was struck out may still have run over the end of a line or page. */
            xml_for_each (inner, child, NULL) {
                if (xml_is(inner, "lb") || xml_is(inner, "pb"))
                    read_element(reader, inner, context);
            }
        }
    }
}

static const char *edition_of(const xmlNode *element)
{
    const char *edition = xml_attribute(element, "ed");
    return edition != NULL ? edition : xml_attribute(element, "edRef");
}

static void read_page_break(Reader *reader, const xmlNode *pb)
{
    if (reader->in_source_doc || g_strcmp0(edition_of(pb), reader->edition) != 0)
        return;
    reader->breaks_passed++;
    TeiPage *page = reader->pairs_by_order
                        ? tei_pages_get_surface(reader->pages, reader->breaks_passed)
                        : tei_pages_find_break(reader->pages, pb);
    if (page == NULL && pb == reader->first_break)
        page = reader->page;
    if (page == NULL && reader->has_source_text)
        return;
    if (page == NULL)
        page = tei_pages_add(reader->pages, pb, reader->page);
    tei_page_label(page, pb);
    end_line(reader);
    go_to_page(reader, page);
}

gboolean tei_breaks_word(const xmlNode *node)
{
    /* The types are what EpiDoc used before TEI had the attribute. */
    static const char *const types[] = {"inWord", "worddiv", NULL};
    if (!xml_is(node, "lb") && !xml_is(node, "cb") && !xml_is(node, "pb"))
        return FALSE;
    return xml_attribute_is(node, "break", "no") ||
           utf8_is_one_of(xml_attribute(node, "type"), types);
}

static void read_line_break(Reader *reader, const xmlNode *lb)
{
    end_line(reader);
    reader->joins_next |= tei_breaks_word(lb);
    Box box = go_to_place(reader, lb);
    if (reader->page != NULL)
        ocr_page_start_line(reader->page->ocr, box);
}

/* A block or a line. Its zone gives boxes to the lines in it, if they have none of their own. */
static void read_division(Reader *reader, const xmlNode *element, gboolean is_block,
                          Context context)
{
    end_word(reader);
    Box box = go_to_place(reader, element);
    TeiPage *page = reader->page;
    guint first_line = 0;
    if (page != NULL) {
        /* An lb may stand just before the element that holds its line's text. */
        Box waiting = page->ocr->is_line_started ? (Box){0} : page->ocr->line.box;
        if (is_block)
            ocr_page_start_block(page->ocr, box);
        ocr_page_start_line(page->ocr, waiting);
        first_line = page->ocr->text->lines->len;
    }

    context.box = (Box){0};
    read_children(reader, element, context);

    end_line(reader);
    if (page != NULL)
        ocr_page_spread_lines(page->ocr, first_line, box);
    if (is_block && reader->page != NULL)
        ocr_page_start_block(reader->page->ocr, (Box){0});
}

static void read_phrase(Reader *reader, const xmlNode *element, Context context)
{
    /* Tokenised text often has no spaces between its words. */
    gboolean is_token = xml_is(element, "w") || xml_is(element, "zone");
    gboolean follows_token = xml_is(element->prev, xml_name(element)) ||
                             (xml_is(element->prev, "pc") && xml_is(element->prev->prev, "w"));
    if ((is_token && follows_token) || xml_is(element, "space"))
        end_word(reader);

    Box box = go_to_place(reader, element);
    /* The zone of a phrase that runs over several lines is no box for each of its words. */
    if (!box_is_empty(box) && xml_child(element, "lb") == NULL)
        context.box = box;
    read_children(reader, element, context);
}

static void read_zone(Reader *reader, const xmlNode *zone, Context context)
{
    gboolean is_block = !context.in_zone;
    context.in_zone = TRUE;
    if (context.in_line || xml_attribute_is(zone, "type", "word"))
        read_phrase(reader, zone, context);
    else
        read_division(reader, zone, is_block, context);
}

static void hold_note(Reader *reader, const xmlNode *element, Context context)
{
    Note note = {element, context.language};
    if (!xml_attribute_is(element, "type", "editorial"))
        g_array_append_val(reader->notes, note);
}

static const char *read_language(const xmlNode *element, const char *inherited)
{
    const char *code = xml_attribute(element, "lang");
    return code != NULL ? language_tag(code) : inherited;
}

static void read_element(Reader *reader, const xmlNode *element, Context context)
{
    static const char *const choices[] = {"choice", "app", "rdgGrp", NULL};
    const char *name = xml_name(element);
    if (element == NULL || utf8_is_one_of(name, unread_elements))
        return;
    if (xml_is(element, "label") && reader->in_source_doc && !context.in_line)
        return; /* The name of a surface or zone. */
    context.language = read_language(element, context.language);
    context.in_line |= xml_is(element, "line");
    reader->joins_next |= xml_is(element, "cb") && tei_breaks_word(element);

    if (xml_is(element, "lb"))
        read_line_break(reader, element);
    else if (xml_is(element, "pb"))
        read_page_break(reader, element);
    else if (utf8_is_one_of(name, choices))
        read_element(reader, choose_reading(element), context);
    else if (xml_is(element, "subst"))
        read_substitution(reader, element, context);
    else if (xml_is(element, "note") && !context.in_note && xml_find(element, "pb") == NULL)
        hold_note(reader, element, context);
    else if (xml_is(element, "zone") || xml_is(element, "surface"))
        read_zone(reader, element, context);
    else if (utf8_is_one_of(name, block_elements))
        read_division(reader, element, TRUE, context);
    else if (utf8_is_one_of(name, line_elements))
        read_division(reader, element, FALSE, context);
    else
        read_phrase(reader, element, context);
}

static void read_source_doc(Reader *reader, const xmlNode *source_doc)
{
    g_autoptr(GPtrArray) surfaces = xml_find_all(source_doc, "surface");
    const char *language = read_language(source_doc, reader->language);
    reader->in_source_doc = TRUE;
    for (guint i = 0; i < surfaces->len; i++) {
        const xmlNode *surface = surfaces->pdata[i];
        TeiPage *page = tei_pages_find_surface(reader->pages, surface);
        /* A facsimile may have lines too, but its other text only describes the pictures. */
        if (page == NULL || (xml_is(source_doc, "facsimile") && xml_find(surface, "line") == NULL))
            continue;
        if (page->has_transcription && xml_is(source_doc, "facsimile"))
            continue;
        go_to_page(reader, page);
        read_children(reader, surface, (Context){.language = read_language(surface, language)});
        end_page(reader);
        page->has_transcription = page->ocr->text->words->len > 0;
        reader->has_source_text |= page->has_transcription;
    }
    reader->in_source_doc = FALSE;
    reader->page = NULL;
}

/* The edition that the images show; failing that, the source's own, which goes unnamed. */
static const char *choose_edition(const GPtrArray *breaks)
{
    gboolean has_unnamed = breaks->len == 0;
    for (guint i = 0; i < breaks->len; i++) {
        if (xml_attribute(breaks->pdata[i], "facs") != NULL)
            return edition_of(breaks->pdata[i]);
        has_unnamed |= edition_of(breaks->pdata[i]) == NULL;
    }
    return has_unnamed ? NULL : edition_of(breaks->pdata[0]);
}

/* Finds the page for any text before @first, the first pb. That is a page of its own, unless @first
 * shows that the pages start with it, as when an editor has put a heading above. */
static void begin_text(Reader *reader, const xmlNode *first)
{
    static const char *const first_labels[] = {"1", "1r", "i", NULL};
    const TeiPage *named = tei_pages_find_break(reader->pages, first);
    gboolean starts_pages = utf8_is_one_of(xml_attribute(first, "n"), first_labels);
    if (first == NULL || reader->pairs_by_order) {
        go_to_page(reader, tei_pages_get_surface(reader->pages, 1));
    } else if (named != NULL) {
        guint rank = starts_pages || named->rank == 1 ? named->rank : named->rank - 1;
        go_to_page(reader, tei_pages_get_surface(reader->pages, rank));
    } else if (!reader->has_source_text && (starts_pages || xml_attribute(first, "facs") != NULL)) {
        go_to_page(reader, tei_pages_add(reader->pages, first, NULL));
        reader->first_break = first;
    }
}

static void read_text(Reader *reader, const xmlNode *root)
{
    g_autoptr(GPtrArray) texts = xml_find_all(root, "text");
    g_autoptr(GPtrArray) breaks = g_ptr_array_new();
    for (guint i = 0; i < texts->len; i++)
        g_ptr_array_extend_and_steal(breaks, xml_find_all(texts->pdata[i], "pb"));
    reader->edition = choose_edition(breaks);

    const xmlNode *first = NULL;
    guint count = 0;
    gboolean is_linked = FALSE;
    for (guint i = 0; i < breaks->len; i++) {
        if (g_strcmp0(edition_of(breaks->pdata[i]), reader->edition) != 0)
            continue;
        if (count++ == 0)
            first = breaks->pdata[i];
        is_linked |= tei_pages_find_break(reader->pages, breaks->pdata[i]) != NULL;
    }
    reader->pairs_by_order = !is_linked && count == tei_pages_count_surfaces(reader->pages);

    begin_text(reader, first);
    for (guint i = 0; i < texts->len; i++) {
        Context context = {.language = read_language(texts->pdata[i], reader->language)};
        read_division(reader, texts->pdata[i], TRUE, context);
    }
    end_page(reader);
}

gboolean tei_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    static const char *const roots[] = {"TEI",         "TEI.2",   "teiCorpus",
                                        "teiCorpus.2", "surface", NULL};
    g_autoptr(xmlDoc) document = xml_parse(bytes, name, error);
    if (document == NULL)
        return FALSE;
    const xmlNode *root = xmlDocGetRootElement(document);
    if (!utf8_is_one_of(xml_name(root), roots))
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: the first element is not <TEI>; export the whole document again",
                         name);

    g_autoptr(TeiPages) found = tei_pages_new(root);
    g_autoptr(OcrWord) word = ocr_word_new();
    g_autoptr(GArray) notes = g_array_new(FALSE, FALSE, sizeof(Note));
    Reader reader = {.pages = found, .word = word, .notes = notes};
    reader.language = read_language(root, NULL);

    g_autoptr(GPtrArray) source_docs = xml_find_all(root, "sourceDoc");
    g_ptr_array_extend_and_steal(source_docs, xml_find_all(root, "facsimile"));
    for (guint i = 0; i < source_docs->len; i++)
        read_source_doc(&reader, source_docs->pdata[i]);
    /* Some editions keep each surface in a file of its own. */
    if (xml_is(root, "surface"))
        read_source_doc(&reader, root->parent);
    read_text(&reader, root);
    if (xml_find(xml_child(root, "text"), "include") != NULL ||
        xml_find(xml_child(root, "sourceDoc"), "include") != NULL)
        log_warning("%s: the text that it includes from other files is not read; join them with "
                    "`xmllint --xinclude`",
                    name);

    tei_pages_hand_over(found, pages);
    if (pages->len == 0)
        ocr_page_append(pages);
    return TRUE;
}
