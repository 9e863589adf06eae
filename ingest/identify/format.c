#include "ingest/identify/format.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/pattern.h"
#include "imaging/image-format.h"

#include <string.h>

#define TEXT_WITH_BOXES (SUPPLIES_TEXT | SUPPLIES_BOXES)
#define TAR_MARK_OFFSET 257
#define MARC_START_BYTES 64

static gboolean has_bytes(const FileHead *head, gsize offset, const char *mark)
{
    return head->length >= offset + strlen(mark) &&
           memcmp(head->bytes + offset, mark, strlen(mark)) == 0;
}

static gboolean is_image(const FileHead *head)
{
    return image_format_sniff(head->bytes, head->length) != IMAGE_FORMAT_NONE;
}

static gboolean is_pdf(const FileHead *head)
{
    return has_bytes(head, 0, "%PDF-");
}

/* Zip files go by their names, since workbooks and many other documents are zip files too. */
static gboolean is_tar(const FileHead *head)
{
    return head->syntax == SYNTAX_BINARY && has_bytes(head, TAR_MARK_OFFSET, "ustar");
}

static gboolean is_djvu(const FileHead *head)
{
    return has_bytes(head, 0, "AT&TFORM");
}

/* A leader gives the record's length and where its data begin; the directory is all digits. */
static gboolean is_iso_2709(const FileHead *head)
{
    g_autofree char *start = encoding_peek(head->bytes, MIN(head->length, MARC_START_BYTES));
    return start != NULL && pattern_matches("^\\s*\\d{5}[a-z ].{6}\\d{5}.{7}\\d{12}", start);
}

static gboolean is_presentation(const FileHead *head)
{
    return file_head_has_json_type(head, "^(?:sc:)?(?:Manifest|Collection)$") &&
           pattern_matches("iiif\\.io|shared-canvas|\"(?:sequences|manifests|items)\"", head->text);
}

static gboolean is_annotation_list(const FileHead *head)
{
    return file_head_has_json_type(head, "^(?:sc:AnnotationList|AnnotationPage)$");
}

#define XML(root_names) .syntax = SYNTAX_MARKUP, .roots = root_names
#define MARKUP(source) .syntax = SYNTAX_MARKUP, .pattern = source
#define JSON(source) .syntax = SYNTAX_JSON, .pattern = source
#define TEXT(source) .syntax = SYNTAX_TEXT, .pattern = source

/* A container comes before the formats that it may hold. */
static const Format formats[] = {
    {"JPEG, JPEG 2000, TIFF, PNG, WebP, GIF, BMP", SUPPLIES_PICTURES | SUPPLIES_CAPTION,
     SOURCE_IMAGE, .test = is_image},
    {"PDF", SUPPLIES_PICTURES | TEXT_WITH_BOXES | SUPPLIES_STRUCTURE, SOURCE_PDF, .test = is_pdf,
     .extensions = "pdf"},

    {"ALTO", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_ALTO, XML("alto"), .extensions = "alto"},
    {"PAGE XML", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_PAGE, XML("pcgts")},
    {"ABBYY FineReader XML", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_ABBYY, XML("document page"),
     .pattern = "abbyy\\.com/FineReader|<charParams|blockType=|<page\\s[^>]*resolution="},
    {"DjVu XML", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_DJVU, XML("djvuxml")},
    {"Tesseract TSV", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_TESSERACT,
     TEXT("^level\tpage_num\t")},
    {"IIIF manifest or collection, version 2 or 3", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE,
     SOURCE_IIIF, .syntax = SYNTAX_JSON, .test = is_presentation},
    {"IIIF annotation list or page", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_ANNOTATIONS,
     .syntax = SYNTAX_JSON, .test = is_annotation_list},
    {"Amazon Textract JSON", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_TEXTRACT,
     JSON("\"(?:document_?metadata|job_?status)\"\\s*:|\"block_?type\"\\s*:\\s*\"(?:PAGE|LINE|WORD)"
          "\"")},
    {"Azure OCR JSON", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_AZURE,
     JSON("\"(?:analyze_?result|(?:read|recognition)_?results?|text_?angle)\"\\s*:|"
          "\"(?:lines|words|regions)\"\\s*:\\s*\\[\\s*\\{[^{}]*\"(?:bounding_?box|polygon)\"\\s*:"
          "\\s*[\"\\[]")},
    {"Google Vision JSON", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_VISION,
     JSON("\"(?:full_?text_?annotation|text_?annotations|detected_?break)\"\\s*:|"
          "^\\s*\\{\\s*\"responses\"\\s*:")},

    {"TEI, EpiDoc", TEXT_WITH_BOXES | SUPPLIES_DESCRIPTION, SOURCE_METADATA, OCR_FORMAT_TEI,
     XML("tei tei.2 teicorpus")},
    {"TEI surface", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_TEI, XML("surface")},
    {"EAD 2002, EAD3", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE, SOURCE_METADATA, XML("ead")},

    {"Olive", 0, SOURCE_REFUSED_PACKAGE, XML("xmd_toc xmd-page xmd-entity"),
     .advice = "convert it to METS and ALTO, or import its PDF files by themselves"},
    {"MPEG-21 DIDL", 0, SOURCE_REFUSED_PACKAGE, MARKUP("<(?:\\w+:)?DIDL[\\s>]"),
     .advice = "convert it to METS, or move it away to import the scans and OCR by themselves"},
    {"METS", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE, SOURCE_METS,
     MARKUP("(?-i)<(?:[\\w-]+:)?mets[\\s>]")},

    {"hOCR", TEXT_WITH_BOXES, SOURCE_OCR, OCR_FORMAT_HOCR,
     MARKUP("(?-i)ocr_page|ocr_line|ocr-system"), .extensions = "hocr"},

    {"MODS", SUPPLIES_DESCRIPTION, SOURCE_METADATA, XML("mods modscollection")},
    {"Dublin Core", SUPPLIES_DESCRIPTION, SOURCE_METADATA, XML("dc qualifieddc")},
    {"EDM and other RDF/XML", SUPPLIES_DESCRIPTION, SOURCE_METADATA, XML("rdf")},
    {"LIDO", SUPPLIES_DESCRIPTION, SOURCE_METADATA, XML("lido lidowrap")},
    {"MARCXML", SUPPLIES_DESCRIPTION, SOURCE_METADATA,
     MARKUP("<(?:\\w+:)?(?:leader[\\s>]|(?:control|data)field\\s[^>]*tag=)")},
    {"MARC 21 (ISO 2709), in UTF-8 or MARC-8", SUPPLIES_DESCRIPTION, SOURCE_METADATA,
     .records = RECORDS_ISO_2709, .test = is_iso_2709, .extensions = "mrc marc"},
    {"DSpace Simple Archive Format", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE, SOURCE_METADATA,
     XML("dublin_core")},
    {"CONTENTdm tab-separated export", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE, SOURCE_METADATA,
     .records = RECORDS_CONTENTDM,
     TEXT("(?m)\\t *CONTENTdm ?(?:number|file ?name) *(?:\\t|\\r|$)")},
    {"Internet Archive meta.xml", SUPPLIES_DESCRIPTION, SOURCE_METADATA, .is_archive_item = TRUE,
     XML("metadata"),
     .pattern = "<(?:mediatype|identifier-access|identifier-ark|addeddate|publicdate)>"},
    {"Internet Archive scandata.xml", SUPPLIES_STRUCTURE, SOURCE_SCANDATA, XML("book"),
     .pattern = "<(?:bookData|pageData)>"},
    {"OAI-PMH or SRU response", SUPPLIES_DESCRIPTION, SOURCE_METADATA,
     XML("oai-pmh searchretrieveresponse")},

    /* Some of these use Dublin Core, but only to describe a file. */
    {"Web page or drawing", 0, SOURCE_PAPERWORK, XML("html svg")},
    {"Technical metadata, such as PREMIS or MIX", 0, SOURCE_PAPERWORK,
     XML("xmpmeta premis mix jhove textmd fits jpylyzer schema stylesheet trpdocmetadata")},
    {"IIIF info.json", 0, SOURCE_PAPERWORK, JSON("\"protocol\"\\s*:\\s*\"http:[\\\\/]+iiif")},
    {"Other XML list of MODS or Dublin Core records", SUPPLIES_DESCRIPTION, SOURCE_METADATA,
     .syntax = SYNTAX_MARKUP, .test = file_head_is_list_of_records},

    {"CSV, TSV or .xlsx table", SUPPLIES_DESCRIPTION | SUPPLIES_STRUCTURE, SOURCE_TABLE,
     .extensions = "csv tsv tab xlsx xls ods"},
    {"Plain text", SUPPLIES_TEXT, SOURCE_OCR, OCR_FORMAT_TEXT, .extensions = "txt"},
    {"zip, tar or 7z archive", SUPPLIES_FILES, SOURCE_ARCHIVE, .test = is_tar,
     .extensions = "zip tar tgz tbz2 txz 7z"},

    {"DjVu", 0, SOURCE_REFUSED, .test = is_djvu, .extensions = "djvu djv",
     .advice = "export its pages as TIFF with ddjvu, and its text with djvutoxml"},
    {"EPUB", 0, SOURCE_REFUSED, .extensions = "epub", .advice = "deliver the scans or a PDF"},
    {"HEIF, AVIF or JPEG XL", 0, SOURCE_REFUSED, .extensions = "heic heif avif jxl",
     .advice = "convert it to TIFF or JPEG"},
    {"RAR", 0, SOURCE_REFUSED, .extensions = "rar", .advice = "unpack it, and import the folder"},
};

static const Format unknown = {.name = "unknown", .type = SOURCE_OTHER};
static const Format unknown_data = {.name = "XML or JSON", .type = SOURCE_UNKNOWN_DATA};
/* Its reader says that it is empty, and so nothing is published without its description. */
static const Format empty_xml = {.name = "XML", .type = SOURCE_METADATA};

const Format *format_list(gsize *count)
{
    *count = G_N_ELEMENTS(formats);
    return formats;
}

static gboolean is_listed(const char *word, const char *list)
{
    gsize length = strlen(word);
    for (const char *at = list; at != NULL && *at != '\0'; at += strspn(at, " ")) {
        gsize listed = strcspn(at, " ");
        if (listed == length && g_ascii_strncasecmp(at, word, length) == 0)
            return TRUE;
        at += listed;
    }
    return FALSE;
}

gboolean format_fits(const Format *format, const FileHead *head)
{
    if (format->syntax == SYNTAX_BINARY)
        return format->test != NULL && format->test(head);
    return format->syntax == head->syntax &&
           (format->roots == NULL || is_listed(head->root, format->roots)) &&
           (format->pattern == NULL || pattern_matches(format->pattern, head->text)) &&
           (format->test == NULL || format->test(head));
}

static const Format *find_by_name(const char *name)
{
    const char *extension = file_extension(name);
    gboolean is_picture = image_format_from_extension(extension) != IMAGE_FORMAT_NONE;
    g_autofree char *stem = file_stem(name);
    /* As in scans.tar.zst. */
    if (is_listed(file_extension(stem), "tar"))
        extension = "tar";
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (is_picture ? formats[i].type == SOURCE_IMAGE
                       : is_listed(extension, formats[i].extensions))
            return &formats[i];
    }
    return is_listed(extension, "xml json") ? &unknown_data : &unknown;
}

const Format *format_identify(const FileHead *head, const char *name)
{
    const Format *fitting = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(formats) && fitting == NULL; i++)
        fitting = format_fits(&formats[i], head) ? &formats[i] : NULL;
    if (fitting != NULL && fitting->type != SOURCE_PAPERWORK)
        return fitting;
    if (head->length == 0 && is_listed(file_extension(name), "xml"))
        return &empty_xml;

    /* A web page called 0001.jpg is a download that went wrong, and no paperwork. */
    const Format *named = find_by_name(name);
    if (named != &unknown && named != &unknown_data)
        return named;
    if (fitting != NULL)
        return fitting;
    return head->syntax == SYNTAX_MARKUP || head->syntax == SYNTAX_JSON ? &unknown_data : named;
}

const Format *format_of_name(const char *path)
{
    g_autofree char *name = file_name_uncompressed(path);
    return find_by_name(name);
}

SourceType format_guess_type(const char *name, const char *media_type)
{
    g_autofree char *plain = file_name_uncompressed(name);
    SourceType type = find_by_name(plain)->type;
    if (media_type == NULL)
        media_type = "";
    if (type == SOURCE_IMAGE || g_str_has_prefix(media_type, "image/"))
        return SOURCE_IMAGE;
    if (type == SOURCE_PDF || g_str_has_suffix(media_type, "pdf"))
        return SOURCE_PDF;
    if (type == SOURCE_OCR || type == SOURCE_UNKNOWN_DATA ||
        is_listed(file_extension(plain), "html") ||
        pattern_matches("^text/|xml$|json$", media_type))
        return SOURCE_OCR;
    return SOURCE_OTHER;
}
