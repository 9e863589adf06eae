#include "ingest/manifest/document.h"

#include "base/error.h"
#include "ingest/fetch/downloads.h"

static IiifDocument *parse(const SourceFile *file, const char *name, GError **error)
{
    g_autoptr(IiifDocument) document = g_new0(IiifDocument, 1);
    document->path = g_strdup(file->path);
    document->bytes = source_file_read(file, error);
    document->root = document->bytes != NULL ? jsonutil_parse(document->bytes, name, error) : NULL;
    return document->root != NULL ? g_steal_pointer(&document) : NULL;
}

IiifDocument *iiif_document_read(Delivery *delivery, const Folder *folder, const SourceFile *file,
                                 GError **error)
{
    IiifDocument *document = parse(file, file->path, error);
    if (document != NULL) {
        document->folder = folder_ref(folder);
        document->locator = (Locator){delivery, document->path, folder};
        document->source = delivery_public_path(delivery, file->path);
    }
    return document;
}

IiifDocument *iiif_document_fetch(const Planner *planner, const Delivery *from, const char *url,
                                  GError **error)
{
    g_auto(Link) link = {g_strdup(url), from->is_from_public};
    g_auto(Link) base = {0};
    g_autoptr(SourceFile) file = downloads_get_document(planner->downloads, &link, &base, error);
    if (file == NULL) {
        g_prefix_error(error, "%s: cannot be fetched: ", url);
        return NULL;
    }
    IiifDocument *document = file->type == SOURCE_IIIF ? parse(file, url, error) : NULL;
    if (file->type != SOURCE_IIIF)
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: what it sent is no IIIF manifest or collection; check the address", url);
    downloads_drop_document(file);
    if (document != NULL) {
        document->remote = delivery_new_remote(url, base.url, base.is_from_public);
        document->locator = (Locator){document->remote, document->path, NULL};
        document->source = g_strdup(url);
    }
    return document;
}

void iiif_document_free(IiifDocument *document)
{
    g_free(document->source);
    g_free(document->path);
    g_bytes_unref(document->bytes);
    json_decref(document->root);
    g_clear_pointer(&document->remote, delivery_free);
    g_clear_pointer(&document->folder, folder_unref);
    g_free(document);
}
