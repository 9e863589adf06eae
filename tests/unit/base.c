#include "base/address.h"
#include "base/encoding.h"
#include "base/error.h"
#include "base/id.h"
#include "base/language.h"
#include "base/lru.h"
#include "base/rights.h"
#include "base/utf8.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"

static void test_any_name_gives_a_valid_and_distinct_id(void)
{
    static const char *const names[] = {"Bündner Landbote!", "東京", "京都", "--", "", "A\xff"};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        char *id = id_from_text(names[i]);
        g_assert_true(id_is_valid(id));
        g_assert_true(g_hash_table_add(seen, id));
    }
    g_autofree char *decomposed = id_from_text("Bu\u0308ndner Landbote");
    g_assert_cmpstr(decomposed, ==, "bundner-landbote");
}

static void test_languages_become_tags(void)
{
    static const char *const german[] = {"de", "ger", "DEU", "German", "Deutsch", "deu_frak"};
    for (gsize i = 0; i < G_N_ELEMENTS(german); i++)
        g_assert_cmpstr(language_tag(german[i]), ==, "de");
    g_assert_cmpstr(language_tag("cy_gb"), ==, "cy-GB");
    g_assert_null(language_tag("und"));
    g_assert_null(language_tag("no such tongue"));
}

static void test_rights_become_canonical(void)
{
    static const char *const cases[][2] = {
        {"https://creativecommons.org/licenses/by/4.0",
         "http://creativecommons.org/licenses/by/4.0/"},
        {"https://creativecommons.org/licenses/by-sa/3.0/de/deed.en",
         "http://creativecommons.org/licenses/by-sa/3.0/de/"},
        {"https://rightsstatements.org/page/inc/1.0/?language=en",
         "http://rightsstatements.org/vocab/InC/1.0/"},
        {"https://library.example/terms", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *canonical = rights_canonical(cases[i][0]);
        g_assert_cmpstr(canonical, ==, cases[i][1]);
    }
}

static void test_names_sort_naturally(void)
{
    g_assert_cmpint(utf8_compare_naturally("page2", "Page10"), <, 0);
    g_assert_cmpint(utf8_compare_naturally("p010", "p9"), >, 0);
    g_assert_cmpint(utf8_compare_naturally("p1", "p1a"), <, 0);
}

static void test_another_alphabet_is_not_read_as_western(void)
{
    g_autoptr(GBytes) russian = g_bytes_new_static("a\n\xcf\xf0\xe0\xe2\xe4\xe0", 8);
    g_autoptr(GError) error = NULL;
    g_assert_null(encoding_decode(russian, "a.txt", &error));
    g_assert_nonnull(strstr(error->message, "a.txt: line 2"));
    g_assert_nonnull(strstr(error->message, "--encoding"));
}

static xmlDoc *parse(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return xml_parse(bytes, "a.xml", error);
}

static void test_xml_as_people_save_it(void)
{
    static const char *const forms[] = {
        "\xef\xbb\xbf<a>caf\xc3\xa9</a>",
        "\r\n\n<?xml version='1.0' encoding='UTF-16'?><a>caf\xc3\xa9</a>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><a>caf\xe9</a>",
        "<a>ca\x03\ff&#3;&#xe9;</a>",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autoptr(xmlDoc) document = parse(forms[i], NULL);
        g_autofree char *text = xml_text(xmlDocGetRootElement(document));
        g_assert_cmpstr(text, ==, "café");
    }
}

static void test_xml_that_would_lose_or_fetch_text_is_refused(void)
{
    static const char *const forms[] = {
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]>\n<a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY e 'x'><!ENTITY f '&e;&e;'>]><a>&f;</a>",
        "<!DOCTYPE a SYSTEM 'a.dtd'><a>&nbsp;</a>",
        "<a><b></a>",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(forms[i], &error));
        g_assert_error(error, RECTO_ERROR, RECTO_ERROR_INVALID);
        g_assert_true(g_str_has_prefix(error->message, "a.xml: line 1: "));
    }
}

static void test_the_cache_drops_the_least_recently_used(void)
{
    g_autoptr(Lru) lru = lru_new(2, (LruRef)g_bytes_ref, (GDestroyNotify)g_bytes_unref);
    g_autoptr(GBytes) value = g_bytes_new_static("", 0);
    lru_put(lru, "a", value, 1);
    lru_put(lru, "b", value, 1);
    g_bytes_unref(lru_get(lru, "a"));
    lru_put(lru, "c", value, 1);

    g_autoptr(GBytes) kept = lru_get(lru, "a");
    g_assert_nonnull(kept);
    g_assert_null(lru_get(lru, "b"));
}

static void test_a_base_url_is_a_plain_web_address(void)
{
    g_autofree char *base = address_parse_base("https://library.example:8443/papers/", NULL);
    g_assert_cmpstr(base, ==, "https://library.example:8443/papers");
    g_assert_null(address_parse_base("library.example", NULL));
    g_assert_null(address_parse_base("https://library.example/?a=b", NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/base/any-name-gives-a-valid-and-distinct-id",
                    test_any_name_gives_a_valid_and_distinct_id);
    g_test_add_func("/base/languages-become-tags", test_languages_become_tags);
    g_test_add_func("/base/rights-become-canonical", test_rights_become_canonical);
    g_test_add_func("/base/names-sort-naturally", test_names_sort_naturally);
    g_test_add_func("/base/another-alphabet-is-not-read-as-western",
                    test_another_alphabet_is_not_read_as_western);
    g_test_add_func("/base/xml-as-people-save-it", test_xml_as_people_save_it);
    g_test_add_func("/base/xml-that-would-lose-or-fetch-text-is-refused",
                    test_xml_that_would_lose_or_fetch_text_is_refused);
    g_test_add_func("/base/the-cache-drops-the-least-recently-used",
                    test_the_cache_drops_the_least_recently_used);
    g_test_add_func("/base/a-base-url-is-a-plain-web-address",
                    test_a_base_url_is_a_plain_web_address);
    return g_test_run();
}
