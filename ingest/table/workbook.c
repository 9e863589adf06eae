#include "ingest/table/workbook.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "ingest/delivery/unpack.h"

#include <string.h>

#define USUAL_MAIN_PART "xl/workbook.xml"

static void free_sheet(gpointer data)
{
    Worksheet *sheet = data;
    g_free(sheet->name);
    g_free(sheet->part);
    g_free(sheet);
}

void workbook_free(Workbook *workbook)
{
    g_free(workbook->path);
    g_clear_pointer(&workbook->parts, g_hash_table_unref);
    g_ptr_array_unref(workbook->sheets);
    g_free(workbook->strings_part);
    g_ptr_array_unref(workbook->formats);
    g_hash_table_unref(workbook->codes);
    g_free(workbook);
}

gboolean workbook_refuse(const Workbook *workbook, const char *cause, GError **error)
{
    /* The parser's advice is for a file of its own, and not for a part. */
    const char *advice = strrchr(cause, ';');
    int length = (int)(advice != NULL ? (gsize)(advice - cause) : strlen(cause));
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: the workbook is damaged (%.*s), so none of it is read; copy or save it "
                     "again",
                     workbook->path, length, cause);
}

/* The names of parts ignore case (ECMA-376 Part 2). */
static GBytes *find_part(const Workbook *workbook, const char *name)
{
    g_autofree char *key = g_ascii_strdown(name, -1);
    return g_hash_table_lookup(workbook->parts, key);
}

GBytes *workbook_get_part(const Workbook *workbook, const char *name, GError **error)
{
    GBytes *bytes = find_part(workbook, name);
    if (bytes == NULL) {
        g_autofree char *cause = g_strdup_printf("%s is missing", name);
        workbook_refuse(workbook, cause, error);
    }
    return bytes;
}

static xmlDoc *parse_part(const Workbook *workbook, const char *name, GError **error)
{
    GBytes *bytes = workbook_get_part(workbook, name, error);
    g_autoptr(GError) problem = NULL;
    xmlDoc *document = bytes != NULL ? xml_parse(bytes, name, &problem) : NULL;
    if (problem != NULL)
        workbook_refuse(workbook, problem->message, error);
    return document;
}

/* The part that the relationship with this @attribute leads to from @folder; or NULL. A type is
 * known by its end, which is the same in the strict and the transitional form of the standard. */
static char *follow(const xmlDoc *relations, const char *folder, const char *attribute,
                    const char *wanted)
{
    xml_for_each (relation, xmlDocGetRootElement(relations), "Relationship") {
        const char *value = xml_attribute(relation, attribute);
        const char *target = xml_attribute(relation, "Target");
        if (value == NULL || target == NULL ||
            !(*wanted == '/' ? g_str_has_suffix(value, wanted) : g_str_equal(value, wanted)))
            continue;
        g_autofree char *slashed = g_strdelimit(g_strdup(target), "\\", '/');
        g_autofree char *base = g_strconcat("/", folder, NULL);
        g_autofree char *absolute = g_canonicalize_filename(slashed, base);
        return g_strdup(absolute + 1);
    }
    return NULL;
}

/* Some programs write a part under its usual name, and no relationship to it. */
static char *find_typed(const Workbook *workbook, const xmlDoc *relations, const char *folder,
                        const char *type)
{
    char *related = follow(relations, folder, "Type", type);
    g_autofree char *usual = g_strconcat("xl", type, ".xml", NULL);
    return related != NULL || find_part(workbook, usual) == NULL ? related : g_strdup(usual);
}

static FormatCode *intern_format(Workbook *workbook, const char *code)
{
    FormatCode *format = g_hash_table_lookup(workbook->codes, code);
    if (format == NULL) {
        format = format_code_parse(code);
        g_hash_table_insert(workbook->codes, g_strdup(code), format);
    }
    return format;
}

const FormatCode *workbook_get_format(const Workbook *workbook, guint64 style)
{
    return style < workbook->formats->len ? workbook->formats->pdata[style]
                                          : g_hash_table_lookup(workbook->codes, "General");
}

static gboolean read_styles(Workbook *workbook, const char *part, GError **error)
{
    g_autoptr(xmlDoc) document = parse_part(workbook, part, error);
    const xmlNode *root = xmlDocGetRootElement(document);
    g_autoptr(GHashTable) defined = g_hash_table_new(g_str_hash, g_str_equal);
    xml_for_each (format, xml_child(root, "numFmts"), "numFmt") {
        const char *id = xml_attribute(format, "numFmtId");
        if (id != NULL)
            g_hash_table_insert(defined, (char *)id, (char *)xml_attribute(format, "formatCode"));
    }
    xml_for_each (style, xml_child(root, "cellXfs"), "xf") {
        const char *id = xml_attribute(style, "numFmtId");
        const char *code = id != NULL ? g_hash_table_lookup(defined, id) : "General";
        if (code == NULL)
            code = format_code_built_in(g_ascii_strtoull(id, NULL, 10));
        g_ptr_array_add(workbook->formats, intern_format(workbook, code));
        if (g_hash_table_size(workbook->codes) > LIMIT_NUMBER_FORMATS)
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: has more than the limit of %d number formats; save it as CSV",
                             workbook->path, LIMIT_NUMBER_FORMATS);
    }
    return document != NULL;
}

static gboolean list_sheets(Workbook *workbook, const xmlNode *root, const xmlDoc *relations,
                            const char *folder, GError **error)
{
    xml_for_each (node, xml_child(root, "sheets"), "sheet") {
        const char *id = xml_attribute(node, "id");
        const char *name = xml_attribute(node, "name");
        /* A module of macros is listed as a sheet without a part. */
        if (id == NULL)
            continue;
        Worksheet *sheet = g_new(Worksheet, 1);
        *sheet =
            (Worksheet){g_strdup(name != NULL ? name : id), follow(relations, folder, "Id", id),
                        xml_attribute_is(node, "state", "hidden") ||
                            xml_attribute_is(node, "state", "veryHidden")};
        g_ptr_array_add(workbook->sheets, sheet);
        if (sheet->part == NULL) {
            g_autofree char *cause = g_strdup_printf("the sheet \"%s\" is missing", sheet->name);
            return workbook_refuse(workbook, cause, error);
        }
    }
    return TRUE;
}

static gboolean read_main_part(Workbook *workbook, const char *part, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(part);
    g_autofree char *name = g_path_get_basename(part);
    g_autofree char *listing = g_strdup_printf("/%s/_rels/%s.rels", folder, name);
    g_autofree char *absolute = g_canonicalize_filename(listing, "/");
    g_autoptr(xmlDoc) document = parse_part(workbook, part, error);
    g_autoptr(xmlDoc) relations =
        document != NULL ? parse_part(workbook, absolute + 1, error) : NULL;
    if (relations == NULL)
        return FALSE;

    const xmlNode *root = xmlDocGetRootElement(document);
    const xmlNode *properties = xml_child(root, "workbookPr");
    workbook->counts_from_1904 = xml_attribute_is(properties, "date1904", "1") ||
                                 xml_attribute_is(properties, "date1904", "true");
    /* It may be named and absent where no cell needs it. A cell that does refuses the file. */
    workbook->strings_part = find_typed(workbook, relations, folder, "/sharedStrings");
    if (workbook->strings_part != NULL && find_part(workbook, workbook->strings_part) == NULL)
        g_clear_pointer(&workbook->strings_part, g_free);
    g_autofree char *styles = find_typed(workbook, relations, folder, "/styles");
    return list_sheets(workbook, root, relations, folder, error) &&
           (styles == NULL || read_styles(workbook, styles, error));
}

static gboolean refuse_as_other_format(const char *path, GError **error)
{
    return error_set(
        error, RECTO_ERROR_INVALID,
        "%s: not a readable .xlsx workbook; save it as .xlsx without a password, or as CSV", path);
}

static gboolean read_package(Workbook *workbook, GError **error)
{
    g_autoptr(xmlDoc) relations = NULL;
    if (find_part(workbook, "_rels/.rels") != NULL &&
        (relations = parse_part(workbook, "_rels/.rels", error)) == NULL)
        return FALSE;
    g_autofree char *named = follow(relations, "", "Type", "/officeDocument");
    if (named != NULL ? !g_str_has_suffix(named, ".xml")
                      : find_part(workbook, USUAL_MAIN_PART) == NULL)
        return refuse_as_other_format(workbook->path, error);
    return read_main_part(workbook, named != NULL ? named : USUAL_MAIN_PART, error);
}

Workbook *workbook_open(const char *path, GError **error)
{
    g_autoptr(Workbook) workbook = g_new0(Workbook, 1);
    workbook->path = g_strdup(path);
    workbook->sheets = g_ptr_array_new_with_free_func(free_sheet);
    workbook->formats = g_ptr_array_new();
    workbook->codes =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)format_code_free);
    intern_format(workbook, "General");

    g_autoptr(GError) problem = NULL;
    workbook->parts = unpack_read_parts(path, &problem);
    if (error_is(problem, RECTO_ERROR_MEDIA_TYPE))
        refuse_as_other_format(path, error);
    else if (error_is(problem, RECTO_ERROR_TOO_LARGE))
        error_set(error, RECTO_ERROR_INVALID, "%s: %s", path, problem->message);
    else if (problem != NULL)
        workbook_refuse(workbook, problem->message, error);
    return problem == NULL && read_package(workbook, error) ? g_steal_pointer(&workbook) : NULL;
}
