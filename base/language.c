#include "base/language.h"

#include "base/jsonutil.h"
#include "base/log.h"
#include "base/utf8.h"

#define LONGEST_NAME 60
#define REVERSE_MARK "\001" /* Before a tag, among the names: its three letters. */

/* Names that the ISO list, being in English, lacks; and Tesseract's own for Chinese. */
static const char *const other_names[][2] = {
    {"deutsch", "de"},  {"français", "fr"},       {"francais", "fr"},     {"italiano", "it"},
    {"español", "es"},  {"nederlands", "nl"},     {"português", "pt"},    {"polski", "pl"},
    {"svenska", "sv"},  {"dansk", "da"},          {"suomi", "fi"},        {"čeština", "cs"},
    {"magyar", "hu"},   {"cymraeg", "cy"},        {"русский", "ru"},      {"greek", "el"},
    {"ελληνικά", "el"}, {"ancient greek", "grc"}, {"chi_sim", "zh-Hans"}, {"chi_tra", "zh-Hant"},
    {"englisch", "en"}, {"anglais", "en"},        {"allemand", "de"},     {"französisch", "fr"},
};

static void add_name(GHashTable *tags, const char *name, const char *tag)
{
    if (name == NULL)
        return;
    g_autofree char *key = g_strstrip(g_utf8_strdown(name, -1));
    if (!g_hash_table_contains(tags, key))
        g_hash_table_insert(tags, g_steal_pointer(&key), (char *)g_intern_string(tag));
}

static void add_language(GHashTable *tags, const json_t *language)
{
    const char *short_code = jsonutil_get_string(language, "alpha_2");
    const char *long_code = jsonutil_get_string(language, "alpha_3");
    const char *tag = short_code != NULL ? short_code : long_code;
    const char *names = jsonutil_get_string(language, "name");
    if (tag == NULL || names == NULL)
        return;

    add_name(tags, short_code, tag);
    add_name(tags, long_code, tag);
    g_autofree char *reverse = g_strconcat(REVERSE_MARK, tag, NULL);
    add_name(tags, long_code != NULL ? reverse : NULL, long_code);
    add_name(tags, jsonutil_get_string(language, "bibliographic"), tag);
    g_auto(GStrv) each = g_strsplit(names, ";", -1);
    for (char **name = each; *name != NULL; name++)
        add_name(tags, *name, tag);
}

static GHashTable *load_tags(void)
{
    GHashTable *tags = g_hash_table_new(g_str_hash, g_str_equal);
    for (gsize i = 0; i < G_N_ELEMENTS(other_names); i++)
        add_name(tags, other_names[i][0], other_names[i][1]);

    g_autoptr(json_t) list = json_load_file(ISO_639_PATH, 0, NULL);
    if (list == NULL)
        log_warning("%s is missing, so languages are not recognised; install iso-codes",
                    ISO_639_PATH);
    const json_t *languages = json_object_get(list, "639-2");
    for (gsize i = 0; i < json_array_size(languages); i++)
        add_language(tags, json_array_get(languages, i));
    return tags;
}

static const char *look_up(const char *key)
{
    static GHashTable *tags;
    if (g_once_init_enter(&tags))
        g_once_init_leave(&tags, load_tags());
    return g_hash_table_lookup(tags, key);
}

/* Keeps a region ("en_gb") or a script ("sr-latn"), and drops an OCR model's name ("deu_frak"). */
static const char *with_subtag(const char *tag, const char *subtag)
{
    static const char *const scripts[] = {"latn", "latf", "cyrl", "hans", "hant", "arab", NULL};
    gboolean is_region = strlen(subtag) == 2 && strspn(subtag, G_CSET_a_2_z) == 2;
    if (!is_region && !utf8_is_one_of(subtag, scripts))
        return tag;

    g_autofree char *cased = is_region ? g_ascii_strup(subtag, -1) : g_strdup(subtag);
    cased[0] = g_ascii_toupper(cased[0]);
    g_autofree char *whole = g_strconcat(tag, "-", cased, NULL);
    return g_intern_string(whole);
}

gboolean language_is_undetermined(const char *text)
{
    static const char *const codes[] = {"und", "undetermined", "undefined", "unknown", "mis", NULL};
    return utf8_is_one_of(text, codes);
}

const char *language_tag(const char *text)
{
    if (utf8_is_empty(text) || strlen(text) > LONGEST_NAME || !g_utf8_validate(text, -1, NULL))
        return NULL;
    g_autofree char *key = g_strstrip(g_utf8_strdown(text, -1));
    if (language_is_undetermined(key))
        return NULL;
    const char *tag = look_up(key);
    if (tag != NULL || *key == '\0')
        return tag;

    g_auto(GStrv) parts = g_strsplit_set(key, "-_", 3);
    tag = strlen(parts[0]) <= 3 ? look_up(parts[0]) : NULL;
    return tag != NULL && parts[1] != NULL ? with_subtag(tag, parts[1]) : tag;
}

const char *language_three_letters(const char *tag)
{
    if (tag == NULL)
        return "und";
    g_autofree char *key = g_strdup_printf(REVERSE_MARK "%.*s", (int)strcspn(tag, "-"), tag);
    return look_up(key) != NULL ? look_up(key) : tag;
}
