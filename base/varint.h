/* varint.h: whole numbers in as few bytes as they need, seven bits to a byte, low bits first. */
#pragma once
#include <glib.h>

static inline void varint_put(GString *out, guint64 number)
{
    for (; number >= 0x80; number >>= 7)
        g_string_append_c(out, (char)(number | 0x80));
    g_string_append_c(out, (char)number);
}

/* Small negative numbers stay short: 0, -1, 1, -2 are stored as 0, 1, 2, 3. */
static inline void varint_put_signed(GString *out, gint64 number)
{
    varint_put(out, number < 0 ? ~((guint64)number << 1) : (guint64)number << 1);
}

/* Reading past the end gives zeros and sets @failed, so that a caller need check only once. */
typedef struct {
    const guint8 *at;
    const guint8 *end;
    gboolean failed;
} VarintReader;

static inline guint64 varint_get(VarintReader *reader)
{
    if (G_LIKELY(reader->at < reader->end && *reader->at < 0x80))
        return *reader->at++;
    guint64 number = 0;
    for (int shift = 0; shift < 64 && reader->at < reader->end; shift += 7) {
        guint8 byte = *reader->at++;
        number |= (guint64)(byte & 0x7f) << shift;
        if (byte < 0x80)
            return number;
    }
    reader->failed = TRUE;
    return 0;
}

static inline gint64 varint_get_signed(VarintReader *reader)
{
    guint64 number = varint_get(reader);
    return (gint64)(number & 1 ? ~(number >> 1) : number >> 1);
}
