#include "ingest/embedded/image-packets.h"

#include "base/limits.h"
#include "base/log.h"
#include "imaging/image-format.h"

#include <string.h>
#include <zlib.h>

/* Each of these ends with the zero of its string. */
#define JPEG_XMP "http://ns.adobe.com/xap/1.0/"
#define JPEG_PHOTOSHOP "Photoshop 3.0"
#define PNG_XMP "XML:com.adobe.xmp"

#define UUID_BYTES 16
#define UUID_XMP "\xbe\x7a\xcf\xcb\x97\xa9\x42\xe8\x9c\x71\x99\x94\x91\xe3\xaf\xac"
#define UUID_IPTC "\x33\xc7\xa4\xd2\xb8\x1d\x47\x23\xa0\xba\xf1\xa3\xe0\x97\xad\x38"

enum {
    JPEG_START_OF_SCAN = 0xda,
    JPEG_APP1 = 0xe1,
    JPEG_APP13 = 0xed,
    JPEG_MARKER = 0xff,
    TIFF_BIG = 43,
    TIFF_TYPE_LONG = 4,
    TIFF_TAG_XMP = 700,
    TIFF_TAG_IPTC = 33723,
    TIFF_TAG_PHOTOSHOP = 34377,
};

typedef struct {
    ByteSource *source;
    gboolean is_little_endian;
    ImagePackets packets;
} Search;

static gboolean is_within(const Search *search, guint64 offset, guint64 length)
{
    return offset <= search->source->size && length <= search->source->size - offset;
}

static gboolean read_at(const Search *search, guint64 offset, void *buffer, gsize length)
{
    return is_within(search, offset, length) &&
           byte_source_read(search->source, offset, buffer, length, NULL);
}

static guint64 to_number(const Search *search, const guint8 *data, gsize count)
{
    guint64 number = 0;
    for (gsize i = 0; i < count; i++)
        number = number << 8 | data[search->is_little_endian ? count - 1 - i : i];
    return number;
}

static gboolean begins_with(const Search *search, guint64 offset, guint64 length, const char *mark,
                            gsize mark_length)
{
    char head[sizeof JPEG_XMP];
    return length >= mark_length && read_at(search, offset, head, mark_length) &&
           memcmp(head, mark, mark_length) == 0;
}

/* The first packet of a kind is the one that counts. */
static void take(const Search *search, guint64 offset, guint64 length, GBytes **packet)
{
    if (*packet != NULL || length == 0 || !is_within(search, offset, length))
        return;
    if (length <= LIMIT_EMBEDDED_BYTES)
        *packet = byte_source_read_bytes(search->source, offset, length, NULL);
    else
        log_warning("%s: its embedded description is past the limit of %zu MiB, so it is not read",
                    search->source->name, LIMIT_EMBEDDED_BYTES / MEBIBYTE);
}

static void search_jpeg(Search *search)
{
    /* Photoshop's resources run on from one segment to the next. */
    g_autoptr(GByteArray) resources = g_byte_array_new();
    guint64 at = 2;
    guint8 head[4];
    for (int i = 0; i < LIMIT_IMAGE_SEGMENTS && read_at(search, at, head, sizeof head); i++) {
        if (head[0] == JPEG_MARKER && head[1] == JPEG_MARKER) {
            at++;
            continue;
        }
        guint64 length = to_number(search, head + 2, 2);
        if (head[0] != JPEG_MARKER || head[1] == JPEG_START_OF_SCAN || length < 2)
            break;
        at += sizeof head;
        length -= 2;
        g_autoptr(GBytes) part = NULL;
        if (head[1] == JPEG_APP1 && begins_with(search, at, length, JPEG_XMP, sizeof JPEG_XMP))
            take(search, at + sizeof JPEG_XMP, length - sizeof JPEG_XMP, &search->packets.xmp);
        if (head[1] == JPEG_APP13 && resources->len < LIMIT_EMBEDDED_BYTES &&
            begins_with(search, at, length, JPEG_PHOTOSHOP, sizeof JPEG_PHOTOSHOP))
            take(search, at + sizeof JPEG_PHOTOSHOP, length - sizeof JPEG_PHOTOSHOP, &part);
        if (part != NULL)
            g_byte_array_append(resources, g_bytes_get_data(part, NULL), g_bytes_get_size(part));
        at += length;
    }
    if (resources->len > 0)
        search->packets.iptc = g_byte_array_free_to_bytes(g_steal_pointer(&resources));
}

/* @width is that of a count or an offset: 4 bytes, or 8 in BigTIFF. */
static void read_tiff_entry(Search *search, const guint8 *entry, gsize width)
{
    guint64 tag = to_number(search, entry, 2);
    guint64 length = to_number(search, entry + 4, width);
    guint64 offset = to_number(search, entry + 4 + width, width);
    /* Photoshop counts IPTC in longs, though it writes bytes. */
    if (to_number(search, entry + 2, 2) == TIFF_TYPE_LONG)
        length *= 4;
    if (length <= width)
        return;
    if (tag == TIFF_TAG_XMP)
        take(search, offset, length, &search->packets.xmp);
    else if (tag == TIFF_TAG_IPTC || (tag == TIFF_TAG_PHOTOSHOP && length <= LIMIT_EMBEDDED_BYTES))
        take(search, offset, length, &search->packets.iptc);
}

/* Not with libtiff, which loads every tag, and Photoshop keeps whole layers in one. */
static void search_tiff(Search *search)
{
    guint8 head[16];
    if (!read_at(search, 0, head, sizeof head))
        return;
    search->is_little_endian = head[0] == 'I';
    gsize width = to_number(search, head + 2, 2) == TIFF_BIG ? 8 : 4;
    gsize count_bytes = width == 8 ? 8 : 2;
    gsize entry_bytes = 4 + 2 * width;
    guint64 directory = to_number(search, head + width, width);
    if (!read_at(search, directory, head, count_bytes))
        return;
    gsize count = MIN(to_number(search, head, count_bytes), LIMIT_IMAGE_SEGMENTS);
    g_autofree guint8 *entries = g_malloc0(count * entry_bytes + 1);
    if (!read_at(search, directory + count_bytes, entries, count * entry_bytes))
        return;
    for (gsize i = 0; i < count; i++)
        read_tiff_entry(search, entries + i * entry_bytes, width);
}

/* After its keyword an iTXt chunk says whether and how it is compressed, then has two strings. */
static GBytes *unpack_png_text(GBytes *chunk)
{
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(chunk, &length);
    gsize start = 2;
    for (int strings = 0; strings < 2 && start < length; start++)
        strings += data[start] == '\0';
    if (start >= length)
        return NULL;
    if (data[0] == 0)
        return g_bytes_new_from_bytes(chunk, start, length - start);
    uLongf size = LIMIT_EMBEDDED_BYTES;
    g_autofree guint8 *text = g_malloc(size);
    gboolean is_whole = uncompress(text, &size, data + start, length - start) == Z_OK;
    return is_whole ? g_bytes_new(text, size) : NULL;
}

static void search_png(Search *search)
{
    g_autoptr(GBytes) chunk = NULL;
    guint64 at = 8;
    guint8 head[8];
    for (int i = 0; i < LIMIT_IMAGE_SEGMENTS && read_at(search, at, head, sizeof head); i++) {
        guint64 length = to_number(search, head, 4);
        at += sizeof head;
        if (memcmp(head + 4, "IDAT", 4) == 0)
            break;
        if (memcmp(head + 4, "iTXt", 4) == 0 &&
            begins_with(search, at, length, PNG_XMP, sizeof PNG_XMP))
            take(search, at + sizeof PNG_XMP, length - sizeof PNG_XMP, &chunk);
        at += length + 4;
    }
    search->packets.xmp = chunk != NULL ? unpack_png_text(chunk) : NULL;
}

static void search_jpeg2000(Search *search)
{
    guint64 at = 0;
    guint8 head[16];
    for (int i = 0; i < LIMIT_IMAGE_SEGMENTS && read_at(search, at, head, sizeof head); i++) {
        /* A length of 1 is followed by the real one, and 0 means the rest of the file. */
        guint64 length = to_number(search, head, 4);
        gsize head_bytes = length == 1 ? 16 : 8;
        if (length <= 1)
            length = length == 1 ? to_number(search, head + 8, 8) : search->source->size - at;
        if (length < head_bytes || !is_within(search, at, length))
            break;
        at += head_bytes;
        length -= head_bytes;
        gboolean is_uuid = memcmp(head + 4, "uuid", 4) == 0;
        if (is_uuid && begins_with(search, at, length, UUID_XMP, UUID_BYTES))
            take(search, at + UUID_BYTES, length - UUID_BYTES, &search->packets.xmp);
        else if (is_uuid && begins_with(search, at, length, UUID_IPTC, UUID_BYTES))
            take(search, at + UUID_BYTES, length - UUID_BYTES, &search->packets.iptc);
        at += length;
    }
}

static void search_webp(Search *search)
{
    search->is_little_endian = TRUE;
    guint64 at = 12;
    guint8 head[8];
    for (int i = 0; i < LIMIT_IMAGE_SEGMENTS && read_at(search, at, head, sizeof head); i++) {
        guint64 length = to_number(search, head + 4, 4);
        at += sizeof head;
        if (memcmp(head, "XMP ", 4) == 0)
            take(search, at, length, &search->packets.xmp);
        at += length + length % 2;
    }
}

static const struct {
    ImageFormat format;
    void (*search)(Search *search);
} containers[] = {
    {IMAGE_FORMAT_JPEG, search_jpeg}, {IMAGE_FORMAT_TIFF, search_tiff},
    {IMAGE_FORMAT_PNG, search_png},   {IMAGE_FORMAT_JPEG2000, search_jpeg2000},
    {IMAGE_FORMAT_WEBP, search_webp},
};

ImagePackets image_packets_find(ByteSource *source)
{
    Search search = {.source = source};
    guint8 head[IMAGE_FORMAT_HEAD_BYTES];
    if (!read_at(&search, 0, head, sizeof head))
        return search.packets;
    ImageFormat format = image_format_sniff(head, sizeof head);
    for (gsize i = 0; i < G_N_ELEMENTS(containers); i++) {
        if (containers[i].format == format)
            containers[i].search(&search);
    }
    return search.packets;
}

void image_packets_clear(ImagePackets *packets)
{
    g_clear_pointer(&packets->xmp, g_bytes_unref);
    g_clear_pointer(&packets->iptc, g_bytes_unref);
}
