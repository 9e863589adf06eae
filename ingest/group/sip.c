#include "ingest/group/sip.h"

#include "base/cleanup.h"
#include "base/dating/date-parser.h"
#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "catalog/records/vocabulary.h"
#include "ingest/group/content.h"
#include "ingest/plan/naming.h"

static const char *const administrative[][2] = {
    {"serviceVersant", FIELD_AGENCY},
    {"identifiantDocProducteur", FIELD_PRODUCER_ID},
    {"identifiantDocProducteur", "identifier"},
    {"planClassement", FIELD_FILE_PLAN},
    {"noteDocument", FIELD_NOTE},
};

static void clear_file(gpointer data)
{
    SipFile *file = data;
    g_free(file->name);
    g_free(file->format);
    g_free(file->checksum);
}

void sip_free(Sip *sip)
{
    g_ptr_array_unref(sip->fields);
    g_array_unref(sip->files);
    g_free(sip);
}

static void add_end_date(Fields *fields, const char *text)
{
    DateSpan span = {0};
    date_parse(text != NULL ? text : "", &span);
    g_autofree char *normal = span.end.year != 0 ? date_format(span.end) : NULL;
    fields_add(fields, FIELD_END_DATE, normal, NULL, NULL);
}

static void read_description(Fields *fields, const xmlNode *root)
{
    xml_for_each (node, xml_child(root, "DocDC"), NULL) {
        g_autofree char *text = xml_text(node);
        const char *language = xml_attribute(node, "language");
        if (xml_is(node, "endDate"))
            add_end_date(fields, text);
        else
            vocabulary_add(fields, xml_is(node, "startDate") ? "date" : xml_name(node), text,
                           language != NULL ? language : xml_language(node), NULL, SIP_FILE);
        if (xml_is(node, "date") && text != NULL && pattern_matches("^\\d{4}[^/]*/\\d{4}", text))
            add_end_date(fields, strchr(text, '/') + 1);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(administrative); i++) {
        g_autofree char *text =
            xml_text(xml_child(xml_child(root, "DocMeta"), administrative[i][0]));
        fields_add(fields, administrative[i][1], text, NULL, NULL);
    }
}

static gboolean refuse(const xmlNode *node, const char *problem, GError **error)
{
    return error_set(error, RECTO_ERROR_INVALID, SIP_FILE ": line %ld: %s", xmlGetLineNo(node),
                     problem);
}

static gboolean read_file(Sip *sip, const xmlNode *node, GError **error)
{
    const xmlNode *stated = xml_child(node, "empreinteOri");
    const char *type = xml_attribute(stated, "type");
    g_autofree char *name = xml_text(xml_child(node, "nomFichier"));
    g_autofree char *checksum = xml_text(stated);
    if (name == NULL || pattern_matches("^[/\\\\]|(?:^|[/\\\\])\\.\\.(?:[/\\\\]|$)", name))
        return refuse(node, "FichMeta needs a nomFichier, the file's path within DEPOT", error);
    if (type == NULL || !pattern_matches("^(?:md5|sha-?256)$", type))
        return refuse(node, "FichMeta needs an empreinteOri of the type MD5 or SHA-256", error);
    gboolean is_md5 = g_ascii_strcasecmp(type, "MD5") == 0;
    if (checksum == NULL ||
        !pattern_matches(is_md5 ? "^[0-9a-f]{32}$" : "^[0-9a-f]{64}$", checksum))
        return refuse(stated, "write 32 hexadecimal digits for MD5, or 64 for SHA-256", error);

    g_strdelimit(name, "\\", '/');
    SipFile file = {g_strdup(name + (g_str_has_prefix(name, "./") ? 2 : 0)),
                    xml_text(xml_child(node, "formatFichier")), g_ascii_strdown(checksum, -1),
                    is_md5};
    g_array_append_val(sip->files, file);
    return TRUE;
}

Sip *sip_read(GBytes *bytes, GError **error)
{
    g_autoptr(xmlDoc) document = xml_parse(bytes, SIP_FILE, error);
    if (document == NULL)
        return NULL;
    const xmlNode *root = xmlDocGetRootElement(document);
    g_autoptr(Sip) sip = g_new(Sip, 1);
    *sip = (Sip){fields_new(), g_array_new(FALSE, FALSE, sizeof(SipFile))};
    g_array_set_clear_func(sip->files, clear_file);
    read_description(sip->fields, root);
    xml_for_each (node, root, "FichMeta") {
        if (!read_file(sip, node, error))
            return NULL;
    }
    if (!xml_is(root, "pac") || fields_find(sip->fields, "title") == NULL || sip->files->len == 0) {
        refuse(root, "it needs a pac with a title in DocDC, and a FichMeta for each file", error);
        return NULL;
    }
    return g_steal_pointer(&sip);
}

Sip *sip_read_file(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(path, error);
    return bytes != NULL ? sip_read(bytes, error) : NULL;
}

static void list_files(Fields *fields, const Sip *sip)
{
    for (guint i = 0; i < sip->files->len; i++) {
        const SipFile *file = &g_array_index(sip->files, SipFile, i);
        fields_add(fields, FIELD_CHECKSUM_TYPE, sip_checksum_type(file), NULL, NULL);
        fields_add(fields, FIELD_FILE_FORMAT, file->format, NULL, NULL);
    }
    for (guint i = 0; i < MIN(sip->files->len, LIMIT_SEARCHED_FILES); i++) {
        const SipFile *file = &g_array_index(sip->files, SipFile, i);
        fields_add_copy(fields, &(Field){.name = FIELD_FILE_NAME, .value = file->name});
        fields_add_copy(fields, &(Field){.name = FIELD_CHECKSUM, .value = file->checksum});
    }
}

/* A plain text is a page's only if it has a picture's name; any other is merely kept. */
static GPtrArray *choose_content(const GPtrArray *files)
{
    g_autoptr(GHashTable) stems = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < files->len; i++) {
        const SourceFile *file = files->pdata[i];
        if (file->type == SOURCE_IMAGE || file->type == SOURCE_PDF)
            g_hash_table_add(stems, file->stem);
    }
    GPtrArray *content = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        gboolean is_plain = file->type == SOURCE_OCR && file->ocr_format == OCR_FORMAT_TEXT;
        if (!is_plain || g_hash_table_contains(stems, file->stem))
            g_ptr_array_add(content, file);
    }
    return content;
}

static void gather_files(Delivery *delivery, const char *folder, GPtrArray *files, Draft *draft)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) refused = g_ptr_array_new_with_free_func(g_free);
    GError *error = NULL;
    if (!delivery_list(delivery, folder, paths, folders, refused, &error))
        draft_fail(draft, error);
    for (guint i = 0; i < paths->len; i++) {
        delivery_claim(delivery, paths->pdata[i], CLAIM_NAMED);
        g_ptr_array_add(files, source_file_new(paths->pdata[i]));
    }
    for (guint i = 0; i < folders->len; i++)
        gather_files(delivery, folders->pdata[i], files, draft);
}

gboolean sip_plan(const Planner *planner, const Folder *folder)
{
    g_autofree char *path = g_build_filename(folder->path, SIP_FILE, NULL);
    g_autofree char *depot = g_build_filename(folder->path, SIP_FOLDER, NULL);
    if (!delivery_has_file(planner->delivery, path) || !g_file_test(depot, G_FILE_TEST_IS_DIR) ||
        g_file_test(depot, G_FILE_TEST_IS_SYMLINK))
        return FALSE;
    g_autofree char *source = delivery_public_path(planner->delivery, folder->path);
    Draft *draft = draft_new(KIND_OBJECT, source);
    g_autoptr(Sip) sip = sip_read_file(path, &draft->error);
    g_autoptr(GPtrArray) files = source_file_array();
    gather_files(planner->delivery, depot, files, draft);
    delivery_claim(planner->delivery, path, CLAIM_USED);
    if (sip != NULL) {
        fields_fill(draft_fields(draft), sip->fields);
        list_files(draft_fields(draft), sip);
        draft->item->is_described = TRUE;
        draft->item->is_complete = TRUE;
        g_autoptr(GPtrArray) content = choose_content(files);
        content_add(planner, content, draft);
        draft_attach(draft, REPRESENTATION_METADATA, "application/xml", path, NULL);
    }
    naming_identify(draft, fields_get(draft_fields(draft), FIELD_PRODUCER_ID));
    planner->sink.take(draft, planner->sink.data);
    return TRUE;
}
