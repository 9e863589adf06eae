/* Each reading is given a cost: about the number of bits that it would take to write those names
 * down, knowing the language. The cheapest reading is the likeliest. */

#include "ingest/delivery/code-page.h"

#include <math.h>
#include <string.h>

#define MOST_NAMES 200 /* That are weighed. All must be readable. */
#define FIRST_SYLLABLE 0xac00
#define LAST_SYLLABLE 0xd7a3
#define ASCII_BITS 5
#define CAPITAL_BITS 1
#define KANA_BITS 7
#define ODD_NEIGHBOUR_BITS 7
#define BORROWED_BITS 13 /* For an accented letter of another language. */
#define FOREIGN_BITS 16  /* For each byte of a character that the language does not use. */

typedef struct {
    const char *code_page;
    double rarity; /* In bits. CP437 has none, as the zip specification names it. */
    /* Those beyond ASCII, roughly from the commonest to the rarest; or NULL. */
    const char *letters;
    /* With two bytes a character: the codes of those in everyday use, and how many they are. */
    guint first, last, count;
} Language;

#define GERMAN "üäöß"
#define FRENCH "éèàêçôîâûùëï°"
#define SPANISH "óíáéñúüºª"
#define PORTUGUESE "ãçáéíóõêúâôàºª"
#define RUSSIAN "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё№їє"
#define POLISH "łęąóżśćńź"
#define CZECH "íáéěýřčžšůúňťďľôä"

static const Language languages[] = {
    {"CP437", 0, .letters = GERMAN},
    {"CP437", 0, .letters = FRENCH},
    {"CP437", 0, .letters = SPANISH},
    {"CP437", 0, .letters = "äåöéæ"},
    {"CP437", 0, .letters = "àèùòìé"},
    {"CP850", 1, .letters = FRENCH},
    {"CP850", 1, .letters = SPANISH},
    {"CP850", 1, .letters = PORTUGUESE},
    {"CP850", 1, .letters = "åøæé"},
    {"CP850", 5, .letters = "ðáíóæöúéýþ"},
    {"CP852", 2, .letters = POLISH},
    {"CP852", 2, .letters = CZECH},
    {"CP852", 2, .letters = "éáöőóüíúű"},
    {"CP852", 3, .letters = "čšžćđ"},
    {"CP852", 3, .letters = "ăţşîâ"},
    {"CP857", 3, .letters = "ıüşçğöİâ"},
    {"CP775", 4, .letters = "ėšųįžąūčę"},
    {"CP775", 4, .letters = "āēīšūņļžķģč"},
    {"CP866", 2, .letters = RUSSIAN},
    {"CP737", 4, .letters = "αοιετνσηυρπκμλςίάέόγδωήύχθφώβξζψϊ"},
    {"CP862", 4, .letters = "יוהלארתבמשנעםדקחפסכגטצןזךףץ"},
    {"CP874", 4, .letters = "านรอกเ่งมยล้วัดทสิตะปบีคหแพขจไใชื็ุูโำ์ถผึศซธณษญภฟฐฉฝ๊๋ฮฎฏฤฒฆฬฑๆฯ"},
    {"CP932", 2, .first = 0x889f, .last = 0x9872, .count = 2965},
    {"GBK", 2, .first = 0xb0a1, .last = 0xd7f9, .count = 3755},
    {"CP950", 3, .first = 0xa440, .last = 0xc67e, .count = 5401},
    {"CP949", 3, .first = 0xb0a1, .last = 0xc8fe, .count = 2350},
    /* Programs on Unix, and some on Windows, wrote the code page of their texts. */
    {"CP1252", 4, .letters = GERMAN},
    {"CP1252", 4, .letters = FRENCH},
    {"CP1252", 4, .letters = SPANISH},
    {"CP1251", 5, .letters = RUSSIAN},
    {"KOI8-R", 6, .letters = RUSSIAN},
};

char *code_page_decode(const char *name, const char *code_page)
{
    return g_convert(name, -1, "UTF-8", code_page, NULL, NULL, NULL);
}

static gboolean is_latin(gunichar c)
{
    return g_unichar_get_script(c) == G_UNICODE_SCRIPT_LATIN;
}

/* By Zipf's law, a letter is as rare as its rank is high. */
static double cost_of_letter(const char *letters, gunichar c)
{
    const char *found = g_utf8_strchr(letters, -1, c);
    if (found == NULL)
        found = g_utf8_strchr(letters, -1, g_unichar_tolower(c));
    if (found == NULL)
        return is_latin(c) ? BORROWED_BITS : FOREIGN_BITS;
    double rank = (double)g_utf8_pointer_to_offset(letters, found);
    double sum = log(((double)g_utf8_strlen(letters, -1) + 2.5) / 2.5);
    /* Accented letters share their words with those of ASCII. */
    return log2((rank + 3) * sum) + (is_latin(c) ? 3 : 0);
}

/* Korean's codes are all Chinese too. But few of its words have a syllable that ends in any but
 * six consonants, or begins with a double one (The Unicode Standard, 3.12, has the arithmetic). */
static double cost_of_syllable(gunichar c)
{
    static const guint32 usual_ends = 1 | 1 << 1 | 1 << 4 | 1 << 8 | 1 << 16 | 1 << 17 | 1 << 21;
    static const guint32 double_starts = 1 << 1 | 1 << 4 | 1 << 8 | 1 << 10 | 1 << 13;
    if (c < FIRST_SYLLABLE || c > LAST_SYLLABLE)
        return 0;
    guint index = c - FIRST_SYLLABLE;
    gboolean is_usual = (usual_ends >> index % 28 & 1) && !(double_starts >> index / 588 & 1);
    return is_usual ? -0.5 : 3;
}

static double cost_of_wide(const Language *language, gunichar c)
{
    char utf8[7] = {0};
    g_unichar_to_utf8(c, utf8);
    gsize length = 0;
    g_autofree guchar *bytes =
        (guchar *)g_convert(utf8, -1, language->code_page, "UTF-8", NULL, &length, NULL);
    if (bytes == NULL || length != 2)
        return FOREIGN_BITS;
    gboolean is_kana = c >= 0x3041 && c <= 0x30fc;
    if (is_kana && g_str_equal(language->code_page, "CP932"))
        return KANA_BITS;
    guint code = bytes[0] << 8 | bytes[1];
    /* Where the common characters have a high second byte, a low one is of a later extension. */
    gboolean is_extension = (language->first & 0xff) == 0xa1 && bytes[1] < 0xa1;
    if (code >= language->first && code <= language->last && !is_extension)
        return log2(language->count) + cost_of_syllable(c);
    return g_unichar_ispunct(c) || g_unichar_isspace(c) ? FOREIGN_BITS : 1.5 * FOREIGN_BITS;
}

/* Words do not mix scripts, have no capitals in the middle, and are not made of accents alone. */
static double cost_of_neighbours(gunichar earlier, gunichar before, gunichar c)
{
    if ((before < 0x80 && c < 0x80) || !g_unichar_isalpha(before) || !g_unichar_isalpha(c))
        return 0;
    int oddities = (is_latin(before) != is_latin(c)) +
                   (g_unichar_islower(before) && g_unichar_isupper(c)) +
                   (is_latin(c) && c >= 0x80 && before >= 0x80 && earlier >= 0x80);
    return oddities * ODD_NEIGHBOUR_BITS;
}

/* Names are in small letters or in capitals, and change between the two less often. */
static double cost_of_case(gunichar before, gunichar c)
{
    return g_unichar_isupper(c) && !g_unichar_isupper(before) ? CAPITAL_BITS : 0;
}

static double cost_of_text(const Language *language, const char *text)
{
    double cost = 0;
    gunichar earlier = 0;
    gunichar before = 0;
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        if (c < 0x80)
            cost += ASCII_BITS;
        else if (language->letters != NULL)
            cost += cost_of_letter(language->letters, c) + cost_of_case(before, c);
        else
            cost += cost_of_wide(language, c);
        cost += cost_of_neighbours(earlier, before, c);
        earlier = before;
        before = c;
    }
    return cost;
}

typedef struct {
    const char *code_page;
    double cost;
} Reading;

static double cost_of_names(const Language *language, const GPtrArray *names)
{
    double cost = language->rarity;
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *text = code_page_decode(names->pdata[i], language->code_page);
        if (text == NULL)
            return INFINITY;
        if (i % (names->len / MOST_NAMES + 1) == 0)
            cost += cost_of_text(language, text);
    }
    return cost;
}

static int compare_readings(gconstpointer a, gconstpointer b)
{
    double first = ((const Reading *)a)->cost;
    double second = ((const Reading *)b)->cost;
    return (first > second) - (first < second);
}

GPtrArray *code_page_rank(const GPtrArray *names)
{
    g_autoptr(GArray) readings = g_array_new(FALSE, FALSE, sizeof(Reading));
    for (gsize i = 0; i < G_N_ELEMENTS(languages); i++) {
        Reading reading = {languages[i].code_page, cost_of_names(&languages[i], names)};
        if (isfinite(reading.cost) || i == 0)
            g_array_append_val(readings, reading);
    }
    g_array_sort(readings, compare_readings);
    GPtrArray *ranked = g_ptr_array_new();
    for (guint i = 0; i < readings->len; i++) {
        const char *code_page = g_array_index(readings, Reading, i).code_page;
        if (!g_ptr_array_find_with_equal_func(ranked, code_page, g_str_equal, NULL))
            g_ptr_array_add(ranked, (char *)code_page);
    }
    return ranked;
}

gboolean code_page_is_plausible(const GPtrArray *names, const char *code_page)
{
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *text = code_page_decode(names->pdata[i], code_page);
        if (text == NULL)
            return FALSE;
        for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
            gunichar c = g_utf8_get_char(at);
            if (c >= 0x80 && !g_unichar_isalnum(c) && !g_unichar_ismark(c) &&
                !g_unichar_iswide(c) && g_utf8_strchr("°§№–", -1, c) == NULL)
                return FALSE;
        }
    }
    return TRUE;
}
