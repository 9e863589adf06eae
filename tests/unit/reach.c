/* Which addresses a document may lead to. They are only judged here, and never contacted. */
#include "ingest/fetch/reach.h"

#include <arpa/inet.h>

static gboolean allows(gboolean is_from_public, const char *text)
{
    struct sockaddr_in v4 = {.sin_family = AF_INET};
    struct sockaddr_in6 v6 = {.sin6_family = AF_INET6};
    if (inet_pton(AF_INET, text, &v4.sin_addr) == 1)
        return reach_allows(is_from_public, (struct sockaddr *)&v4);
    g_assert_cmpint(inet_pton(AF_INET6, text, &v6.sin6_addr), ==, 1);
    return reach_allows(is_from_public, (struct sockaddr *)&v6);
}

static void test_only_a_private_source_may_lead_inside(void)
{
    static const char *const inside[] = {
        "127.0.0.1",
        "127.255.0.9",
        "0.0.0.0",
        "10.1.2.3",
        "172.16.0.1",
        "172.31.255.255",
        "192.168.1.1",
        "169.254.7.7",
        "100.64.0.1",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fc00::1",
        "fd12::1",
        "fec0::1",
        "ff02::1",
        "::ffff:127.0.0.1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::10.0.0.1",
        "2002:c0a8:101::1",
        "2001::1",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(inside); i++) {
        if (allows(TRUE, inside[i]) || !allows(FALSE, inside[i]))
            g_test_fail_printf("%s is judged wrongly", inside[i]);
    }
}

static void test_a_public_host_may_lead_to_another(void)
{
    static const char *const outside[] = {
        "203.0.113.7", "9.255.255.255", "11.0.0.0",    "172.15.255.255",     "172.32.0.0",
        "100.128.0.0", "169.253.0.1",   "2001:db8::1", "::ffff:203.0.113.7", "64:ff9b::203.0.113.7",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(outside); i++) {
        if (!allows(TRUE, outside[i]))
            g_test_fail_printf("%s is refused", outside[i]);
    }
}

static void test_another_family_is_not_public(void)
{
    g_assert_false(reach_is_public(&(struct sockaddr){.sa_family = AF_UNIX}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reach/only-a-private-source-may-lead-inside",
                    test_only_a_private_source_may_lead_inside);
    g_test_add_func("/reach/a-public-host-may-lead-to-another",
                    test_a_public_host_may_lead_to_another);
    g_test_add_func("/reach/another-family-is-not-public", test_another_family_is_not_public);
    return g_test_run();
}
