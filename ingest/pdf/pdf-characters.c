#include "ingest/pdf/pdf-characters.h"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>

#define FIRST_MARK 0x300
#define FIRST_RTL 0x590

gboolean pdf_character_is_rtl(gunichar c)
{
    if (c < FIRST_RTL || !g_unichar_isalpha(c))
        return FALSE;
    UCharDirection direction = u_charDirection((UChar32)c);
    return direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC;
}

gboolean pdf_character_is_arabic_letter(gunichar c)
{
    return pdf_character_is_rtl(c) && u_charDirection((UChar32)c) == U_RIGHT_TO_LEFT_ARABIC;
}

/* Unicode has these as letters, which decompose to a space or a tatweel with vowel signs on it. */
static gboolean is_arabic_mark_form(gunichar c)
{
    return (c >= 0xfc5e && c <= 0xfc63) || (c >= 0xfe70 && c <= 0xfe7e && c % 2 == 0);
}

gboolean pdf_character_is_mark(gunichar c)
{
    return c >= FIRST_MARK &&
           (g_unichar_type(c) == G_UNICODE_NON_SPACING_MARK || is_arabic_mark_form(c));
}

gunichar pdf_character_as_accent(gunichar c, gboolean is_lowered)
{
    static const struct {
        gunichar sign, in_place, lowered;
    } accents[] = {
        {',', 0, 0x326},       {'.', 0, 0x323},       {'^', 0x302, 0x32d},   {'`', 0x300, 0},
        {'~', 0x303, 0x330},   {0xa8, 0x308, 0x324},  {0xaf, 0x304, 0x331},  {0xb4, 0x301, 0},
        {0xb8, 0x327, 0x327},  {0x2c6, 0x302, 0x32d}, {0x2c7, 0x30c, 0x32c}, {0x2c9, 0x304, 0x331},
        {0x2ca, 0x301, 0},     {0x2cb, 0x300, 0},     {0x2d8, 0x306, 0x32e}, {0x2d9, 0x307, 0x323},
        {0x2da, 0x30a, 0x325}, {0x2db, 0x328, 0x328}, {0x2dc, 0x303, 0x330}, {0x2dd, 0x30b, 0},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(accents); i++) {
        if (accents[i].sign == c)
            return is_lowered ? accents[i].lowered : accents[i].in_place;
    }
    return 0;
}

static gboolean names_a_glyph(gunichar c)
{
    static const struct {
        gunichar first, last;
    } blocks[] = {
        {0x2f00, 0x2fd5}, /* Kangxi radicals, which share their glyphs with ideographs. */
        {0xfb00, 0xfdef}, /* Latin, Armenian, Hebrew and Arabic presentation forms. */
        {0xfdf2, 0xfdf2}, /* "Allah"; its neighbours are whole phrases, which authors do type. */
        {0xfe70, 0xfefc}, /* More Arabic ones. */
    };
    for (gsize i = 0; i < G_N_ELEMENTS(blocks); i++) {
        if (c >= blocks[i].first && c <= blocks[i].last)
            return TRUE;
    }
    return FALSE;
}

/* One step only: the full decomposition would also make a full-width bracket a narrow one. */
static gboolean append_upright(GString *text, gunichar c)
{
    /* Taiwanese text has the two-dot leader for a colon, and not only in vertical lines. */
    if (c < 0xfe10 || c == 0xfe30 ||
        u_getIntPropertyValue((UChar32)c, UCHAR_DECOMPOSITION_TYPE) != U_DT_VERTICAL)
        return FALSE;
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *nfkc = unorm2_getNFKCInstance(&status);
    UChar upright = 0;
    if (unorm2_getRawDecomposition(nfkc, (UChar32)c, &upright, 1, &status) != 1)
        return FALSE;
    g_string_append_unichar(text, upright);
    return TRUE;
}

void pdf_character_append(GString *text, gunichar c)
{
    if (!names_a_glyph(c)) {
        if (!append_upright(text, c))
            g_string_append_unichar(text, c);
        return;
    }
    char form[8] = {0};
    g_unichar_to_utf8(c, form);
    g_autofree char *plain = g_utf8_normalize(form, -1, G_NORMALIZE_NFKC);
    g_string_append(text, g_strchug(plain));
}
