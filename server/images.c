#include "server/images.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/id.h"
#include "catalog/pages.h"

void image_clear(Image *image)
{
    g_clear_pointer(&image->pyramid, pyramid_unref);
    g_clear_pointer(&image->record_id, g_free);
}

static Pyramid *open_stored(App *app, const char *key, GError **error)
{
    Pyramid *pyramid = lru_get(app->pyramids, key);
    if (pyramid != NULL)
        return pyramid;
    ByteSource *source = store_open(catalog_store(app->catalog), key, error);
    if (source == NULL)
        return NULL;
    pyramid = pyramid_open(source, NULL);
    if (pyramid != NULL)
        lru_put(app->pyramids, key, pyramid, 1);
    else
        error_set(error, RECTO_ERROR_FAILED, "%s is damaged; import its source again", key);
    return pyramid;
}

gboolean images_find(App *app, const char *identifier, Image *image, GError **error)
{
    int number = 0;
    image->record_id = id_split_image(identifier, &number);
    if (image->record_id == NULL)
        return error_set(error, RECTO_ERROR_NOT_FOUND, "there is no image \"%s\"", identifier);
    g_autofree char *key = pages_find_image(app->catalog, image->record_id, number, error);
    if (key == NULL)
        return FALSE;
    g_strlcpy(image->version, digest_text(key).hex, sizeof image->version);
    image->pyramid = open_stored(app, key, error);
    return image->pyramid != NULL;
}
