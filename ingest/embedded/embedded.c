#include "ingest/embedded/embedded.h"

#include "base/file.h"
#include "base/pattern.h"
#include "ingest/embedded/image-packets.h"
#include "ingest/embedded/iptc.h"
#include "ingest/embedded/xmp.h"

#include <string.h>

/* No program writes more than this of its own accord. */
#define LONGEST_BOILERPLATE 200

/* The fields that say what a picture shows. A name, a date or rights alone are stamped on every
 * scan that a studio makes, the pages of its books too. */
static const char *const describing[] = {"title", "alternative", "description", "subject", NULL};

/* What cameras, scanners and editors write where a person has written nothing. */
static const char *const boilerplate[] = {
    "^\\W*$",
    "^(?:untitled|default|unknown|none|null|image|picture|photo|scan|page|print|title|caption|"
    "description|unbenannt|sans titre)[\\s\\d_-]*$",
    "^(?:[\\w-]+ ){0,3}digital (?:still )?camera\\W*$|^(?:sony dsc|dcim\\b.*|<[^<>]*>)$",
    "^(?:scanned (?:image|document)|exif_jpeg\\w*|lead technologies.*|apple ?mark)$",
    "^(?:created|processed|converted|generated|scanned|file written) (?:with|using|by) "
    "(?:the )?(?:gimp|vsco|adobe|photoshop|kakadu|abbyy|epson|canon|camscanner|vuescan|silverfast|"
    "imagemagick|irfanview)",
    "^_?(?:img|dsc[fn]?|pict|imgp|cimg|p)[_ -]?\\d+$",
    "^\\S+\\.(?:jpe?g|tiff?|png|jp2|psd|pdf|dng|nef|cr[23])$",
};

static gboolean is_boilerplate(const char *value, const char *stem)
{
    if (strlen(value) > LONGEST_BOILERPLATE)
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(boilerplate); i++) {
        if (pattern_matches(boilerplate[i], value))
            return TRUE;
    }
    /* Capture programs copy the file's name, but a file may also be named after its title. */
    return g_ascii_strcasecmp(value, stem) == 0 && pattern_matches("^\\S*\\d\\S*$", value);
}

/* Returns whether anything that describes is left. */
static gboolean drop_boilerplate(Fields *fields, const char *path)
{
    g_autofree char *stem = file_stem(path);
    gboolean describes = FALSE;
    for (guint i = fields->len; i-- > 0;) {
        const Field *field = fields_at(fields, i);
        if (!g_strv_contains(describing, field->name))
            continue;
        if (is_boilerplate(field->value, stem))
            g_ptr_array_remove_index(fields, i);
        else
            describes = TRUE;
    }
    return describes;
}

static void title_from_headline(Fields *fields)
{
    const Field *headline = fields_find(fields, "alternative");
    if (headline == NULL)
        return;
    if (fields_find(fields, "title") == NULL)
        fields_add(fields, "title", headline->value, headline->language, NULL);
    if (fields_contain(fields, "title", headline->value))
        fields_remove(fields, "alternative");
}

gboolean embedded_read(const char *path, Fields *fields)
{
    g_autoptr(ByteSource) source = byte_source_open(path, NULL);
    if (source == NULL)
        return FALSE;
    g_auto(ImagePackets) packets = image_packets_find(source);
    g_autoptr(Fields) found = fields_new();
    g_autoptr(Fields) older = fields_new();
    if (packets.xmp != NULL)
        xmp_read(packets.xmp, found, path);
    if (packets.iptc != NULL)
        iptc_read(packets.iptc, older, path);
    gboolean describes = drop_boilerplate(found, path);
    describes |= drop_boilerplate(older, path);
    if (!describes)
        return FALSE;

    /* XMP wins: IPTC cuts long values short, and newer programs leave it as it was. */
    fields_fill(found, older);
    title_from_headline(found);
    fields_fill(fields, found);
    return TRUE;
}
