#include "ingest/mapping/link.h"

#include "base/file.h"
#include "base/pattern.h"
#include "imaging/image-format.h"
#include "ingest/delivery/locate.h"

gboolean link_names_page_file(const char *link)
{
    g_autofree char *name = locate_file_name(link);
    const char *extension = file_extension(name);
    return image_format_from_extension(extension) || g_ascii_strcasecmp(extension, "pdf") == 0;
}

gboolean link_is_thumbnail(const char *words)
{
    return words != NULL &&
           pattern_matches("thumbnail|(?<![a-z])(?:thumbs?|preview|icon|vignette|miniatur[ae]?|"
                           "vorschau(?:bild)?)(?![a-z])",
                           words);
}
