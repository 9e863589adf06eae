#include "base/xml/xml.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"

#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>
#include <libxml/entities.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <libxml/xmlerror.h>
#include <string.h>

/* The text is UTF-8 by the time libxml2 sees it, whatever its declaration says. */
#define XML_OPTIONS (XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES)
#define HTML_OPTIONS (HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC | HTML_PARSE_RECOVER)

/* What an error handler is given became const in libxml2 2.12. */
#if LIBXML_VERSION >= 21200
typedef const xmlError XmlProblem;
#else
typedef xmlError XmlProblem;
#endif

/* SAX2 gives five pointers for each attribute. */
enum {
    ATTRIBUTE_NAME = 0,
    ATTRIBUTE_VALUE = 3,
    ATTRIBUTE_END = 4,
    ATTRIBUTE_POINTERS = 5
};

struct XmlElement {
    const xmlChar **attributes;
    int count; /* -1 for HTML, whose attributes are a NULL-terminated list of pairs. */
    GString *value;
};

typedef struct {
    const char *name;
    GBytes *text;
    int lines_skipped;
    gsize entity_bytes; /* What the references so far stand for. */
    xmlParserCtxt *context;
    const XmlEvents *events;
    gpointer reader;
    XmlElement element;
    GError *error;
} Parse;

static const char *get_html_attribute(const XmlElement *element, const char *name)
{
    for (const xmlChar **pair = element->attributes; pair != NULL && pair[0] != NULL; pair += 2) {
        if (strcmp((const char *)pair[0], name) == 0)
            return (const char *)pair[1];
    }
    return NULL;
}

const char *xml_element_get(XmlElement *element, const char *name)
{
    if (element->count < 0)
        return get_html_attribute(element, name);

    const char **attribute = (const char **)element->attributes;
    for (int i = 0; i < element->count; i++, attribute += ATTRIBUTE_POINTERS) {
        if (attribute[ATTRIBUTE_NAME][0] != name[0] || strcmp(attribute[ATTRIBUTE_NAME], name) != 0)
            continue;
        gsize length = attribute[ATTRIBUTE_END] - attribute[ATTRIBUTE_VALUE];
        g_string_set_size(element->value, length);
        memcpy(element->value->str, attribute[ATTRIBUTE_VALUE], length);
        /* Without XML_PARSE_NOENT, which is unsafe, SAX leaves an ampersand escaped. */
        if (memchr(element->value->str, '&', length) != NULL)
            g_string_replace(element->value, "&#38;", "&", 0);
        return element->value->str;
    }
    return NULL;
}

static Parse *parse_of(void *context)
{
    return ((xmlParserCtxt *)context)->_private;
}

static void on_open(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                    int namespace_count, const xmlChar **namespaces, int attribute_count,
                    int defaulted_count, const xmlChar **attributes)
{
    Parse *parse = parse_of(context);
    parse->element.attributes = attributes;
    parse->element.count = attribute_count;
    parse->events->open(parse->reader, (const char *)name, &parse->element);
}

static void on_open_html(void *context, const xmlChar *name, const xmlChar **attributes)
{
    Parse *parse = parse_of(context);
    parse->element.attributes = attributes;
    parse->element.count = -1;
    parse->events->open(parse->reader, (const char *)name, &parse->element);
}

static void on_close_html(void *context, const xmlChar *name)
{
    Parse *parse = parse_of(context);
    parse->events->close(parse->reader, (const char *)name);
}

static void on_close(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    on_close_html(context, name);
}

static void on_text(void *context, const xmlChar *text, int length)
{
    Parse *parse = parse_of(context);
    parse->events->text(parse->reader, (const char *)text, length);
}

static void fail(Parse *parse, int line, const char *cause)
{
    if (parse->error != NULL)
        return;
    g_autofree char *clean = utf8_clean_line(cause);
    error_set(&parse->error, RECTO_ERROR_INVALID,
              "%s: line %d: %s; mend the XML there, or export the file again", parse->name,
              line + parse->lines_skipped, clean);
}

static void on_error(void *data, XmlProblem *problem)
{
    /* An undeclared prefix does no harm, since we go by local names. An undeclared entity is only
     * a warning under an unloaded DTD, but its text would vanish. */
    gboolean loses_text = problem->code == XML_WAR_UNDECLARED_ENTITY;
    gboolean is_fatal = problem->level == XML_ERR_FATAL || problem->code == XML_ERR_NO_MEMORY;
    if (loses_text || is_fatal)
        fail(data, problem->line, problem->message != NULL ? problem->message : "not XML");
}

/* RDF is often written with entities for its namespaces. Any other could read a file or grow
 * without bound, and streamed documents have no tree to keep even those in. */
static void on_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
{
    Parse *parse = parse_of(context);
    gboolean is_plain = type == XML_INTERNAL_GENERAL_ENTITY && content != NULL &&
                        xmlStrlen(content) <= LIMIT_ENTITY_BYTES &&
                        strpbrk((const char *)content, "&<") == NULL;
    if (is_plain && parse->events == NULL) {
        xmlSAX2EntityDecl(context, name, type, public_id, system_id, content);
        return;
    }
    g_autofree char *cause =
        g_strdup_printf("the entity \"%s\" is not read, since only plain ones up to the limit of "
                        "%d bytes are, and none in OCR; write its text in its place",
                        name, LIMIT_ENTITY_BYTES);
    fail(parse, xmlSAX2GetLineNumber(context), cause);
    xmlStopParser(context);
}

static xmlEntity *on_reference(void *context, const xmlChar *name)
{
    Parse *parse = parse_of(context);
    xmlEntity *entity = xmlSAX2GetEntity(context, name);
    parse->entity_bytes += entity != NULL ? entity->length : 0;
    if (parse->entity_bytes <= MEBIBYTE + LIMIT_ENTITY_GROWTH * g_bytes_get_size(parse->text))
        return entity;
    fail(parse, xmlSAX2GetLineNumber(context),
         "its entities stand for text past the limit of " G_STRINGIFY(
             LIMIT_ENTITY_GROWTH) " times its size");
    xmlStopParser(context);
    return NULL;
}

/* Whether there is a reference to a control character. */
static gboolean has_low_reference(const char *data, gsize length)
{
    const char *end = data + length;
    for (const char *at = data; (at = memchr(at, '&', end - at)) != NULL; at++) {
        if (end - at < 4 || at[1] != '#')
            continue;
        g_autofree char *digits = g_strndup(at + 2, MIN(end - at - 2, 12));
        gboolean is_hex = g_ascii_tolower(*digits) == 'x';
        if (g_ascii_strtoull(digits + is_hex, NULL, is_hex ? 16 : 10) < ' ')
            return TRUE;
    }
    return FALSE;
}

/* Form feeds, and references to control characters, are common in exports and fatal in XML. */
static GBytes *without_forbidden(GBytes *text)
{
    gsize length = 0;
    const char *data = g_bytes_get_data(text, &length);
    if (length == 0 || (memchr(data, '\f', length) == NULL && !has_low_reference(data, length)))
        return g_bytes_ref(text);

    g_autoptr(GRegex) forbidden =
        g_regex_new("\\f|&#(?:x0*(?:[0-8bcef]|1[0-9a-f])|0*(?:[0-8]|1[124-9]|2[0-9]|3[01]));",
                    G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    char *clean = g_regex_replace_literal(forbidden, data, (gssize)length, 0, "", 0, NULL);
    return clean != NULL ? g_bytes_new_take(clean, strlen(clean)) : g_bytes_ref(text);
}

/* @tag is what follows a "<", up to @end at most. */
static guint count_attributes(const char *tag, const char *end)
{
    guint count = 0;
    char quote = '\0';
    for (const char *at = tag; at < end && (quote != '\0' || *at != '>'); at++) {
        if (quote == '\0' && (*at == '"' || *at == '\''))
            quote = *at;
        else if (*at == quote)
            quote = '\0';
        else if (quote == '\0' && *at == '=')
            count++;
    }
    return count;
}

/* libxml2 compares each attribute with all before it, and tells us of none until it is done.
 * Returns the line of a tag that has too many, or 0. */
static int find_crowded_tag(const char *data, gsize length)
{
    const char *end = data + length;
    const char *next = memchr(data, '<', length);
    while (next != NULL) {
        const char *tag = next + 1;
        /* Tags that are too short to have so many are passed over in strides. */
        next = memrchr(tag, '<', MIN(end - tag, LIMIT_ATTRIBUTES));
        if (next != NULL)
            continue;
        next = memchr(tag, '<', end - tag);
        if (tag == end || *tag == '!' || *tag == '?' ||
            count_attributes(tag, next != NULL ? next : end) <= LIMIT_ATTRIBUTES)
            continue;
        int line = 1;
        for (const char *at = data; at < tag; at++)
            line += *at == '\n';
        return line;
    }
    return 0;
}

/* Decodes the file and drops blank lines before the declaration. */
static gboolean prepare(Parse *parse, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) decoded = encoding_decode(bytes, parse->name, error);
    if (decoded == NULL)
        return FALSE;

    g_autoptr(GBytes) allowed = without_forbidden(decoded);
    gsize length = 0;
    const char *data = g_bytes_get_data(allowed, &length);
    gsize start = 0;
    for (; start < length && g_ascii_isspace(data[start]); start++)
        parse->lines_skipped += data[start] == '\n';
    if (start == length)
        return error_set(error, RECTO_ERROR_INVALID, "%s: the file is empty; export it again",
                         parse->name);

    int crowded = find_crowded_tag(data, length);
    if (crowded != 0)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: line %d: an element is past the limit of %d attributes; export the "
                         "file again",
                         parse->name, crowded, LIMIT_ATTRIBUTES);

    parse->text = g_bytes_new_from_bytes(allowed, start, length - start);
    return TRUE;
}

static const char *text_of(const Parse *parse)
{
    return g_bytes_get_data(parse->text, NULL);
}

static int length_of(const Parse *parse)
{
    return (int)g_bytes_get_size(parse->text);
}

/* Runs the parser that @parse holds, then frees it. Returns the tree, if one was built. */
static xmlDoc *run(Parse *parse, int (*parse_document)(xmlParserCtxt *))
{
    parse->context->_private = parse;
    parse->element.value = g_string_new(NULL);
    xmlSetStructuredErrorFunc(parse, on_error);
    parse_document(parse->context);
    xmlSetStructuredErrorFunc(NULL, NULL);

    xmlDoc *document = g_steal_pointer(&parse->context->myDoc);
    xmlFreeParserCtxt(parse->context);
    g_string_free(parse->element.value, TRUE);
    g_bytes_unref(parse->text);
    return document;
}

static gboolean succeeded(Parse *parse, GError **error)
{
    if (parse->error == NULL)
        return TRUE;
    g_propagate_error(error, parse->error);
    return FALSE;
}

gboolean xml_stream(GBytes *bytes, const char *name, const XmlEvents *events, gpointer reader,
                    GError **error)
{
    Parse parse = {.name = name, .events = events, .reader = reader};
    if (!prepare(&parse, bytes, error))
        return FALSE;

    parse.context = xmlCreateMemoryParserCtxt(text_of(&parse), length_of(&parse));
    xmlCtxtUseOptions(parse.context, XML_OPTIONS);
    *parse.context->sax = (xmlSAXHandler){
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_open,
        .endElementNs = on_close,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .entityDecl = on_entity,
    };
    xmlFreeDoc(run(&parse, xmlParseDocument));
    return succeeded(&parse, error);
}

static gboolean contains(const Parse *parse, const char *text)
{
    return memmem(text_of(parse), length_of(parse), text, strlen(text)) != NULL;
}

gboolean xml_stream_html(GBytes *bytes, const char *name, const XmlEvents *events, gpointer reader,
                         GError **error)
{
    Parse parse = {.name = name, .events = events, .reader = reader};
    if (!prepare(&parse, bytes, error))
        return FALSE;
    if (contains(&parse, "<html") && !contains(&parse, "</html") && !contains(&parse, "</body")) {
        g_bytes_unref(parse.text);
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: the file ends before </html>, so it was cut short; copy it again",
                         name);
    }

    parse.context = htmlCreateMemoryParserCtxt(text_of(&parse), length_of(&parse));
    htmlCtxtUseOptions(parse.context, HTML_OPTIONS);
    /* Naming an encoding keeps the HTML parser from assuming Latin-1. */
    parse.context->encoding = xmlStrdup(BAD_CAST "UTF-8");
    xmlSwitchEncoding(parse.context, XML_CHAR_ENCODING_UTF8);
    *parse.context->sax = (xmlSAXHandler){
        .startElement = on_open_html,
        .endElement = on_close_html,
        .characters = on_text,
        .ignorableWhitespace = on_text,
    };
    xmlFreeDoc(run(&parse, htmlParseDocument));
    return succeeded(&parse, error);
}

xmlDoc *xml_parse(GBytes *bytes, const char *name, GError **error)
{
    Parse parse = {.name = name};
    if (!prepare(&parse, bytes, error))
        return NULL;

    parse.context = xmlCreateMemoryParserCtxt(text_of(&parse), length_of(&parse));
    xmlCtxtUseOptions(parse.context, XML_OPTIONS);
    parse.context->sax->entityDecl = on_entity;
    parse.context->sax->getEntity = on_reference;
#if LIBXML_VERSION >= 21200
    /* Its own limit would come just before that of on_reference(), with a message for programmers.
     * Entities do not nest here, so none reaches this one. */
    xmlCtxtSetMaxAmplification(parse.context, LIMIT_ENTITY_BYTES);
#endif
    g_autoptr(xmlDoc) document = run(&parse, xmlParseDocument);
    if (xmlDocGetRootElement(document) == NULL)
        fail(&parse, 1, "there is no element");
    return succeeded(&parse, error) ? g_steal_pointer(&document) : NULL;
}
