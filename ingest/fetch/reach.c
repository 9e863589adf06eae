#include "ingest/fetch/reach.h"

#include <netinet/in.h>
#include <string.h>

typedef struct {
    guint8 bytes[16];
    int bits;
} Prefix;

/* From IANA's registry of special-purpose addresses. */
static const Prefix reserved_v4[] = {
    {{0}, 8},         {{10}, 8},       {{100, 64}, 10},   {{127}, 8},
    {{169, 254}, 16}, {{172, 16}, 12}, {{192, 0, 0}, 24}, {{192, 168}, 16},
    {{198, 18}, 15},  {{224}, 3}, /* Multicast, and all above it. */
};

/* Prefixes of IPv6 after which an IPv4 address follows. */
static const Prefix wrappers[] = {
    {{[10] = 0xff, [11] = 0xff}, 96}, /* Mapped. */
    {{0x00, 0x64, 0xff, 0x9b}, 96},   /* NAT64. */
    {{0x20, 0x02}, 16},               /* 6to4. */
};

static const Prefix global_unicast = {{0x20}, 3};
static const Prefix teredo = {{0x20, 0x01, 0x00, 0x00}, 32};

static gboolean has_prefix(const guint8 *address, const Prefix *prefix)
{
    int whole = prefix->bits / 8;
    int rest = prefix->bits % 8;
    return memcmp(address, prefix->bytes, whole) == 0 &&
           (rest == 0 || address[whole] >> (8 - rest) == prefix->bytes[whole] >> (8 - rest));
}

static gboolean is_public_v4(const guint8 *address)
{
    for (gsize i = 0; i < G_N_ELEMENTS(reserved_v4); i++) {
        if (has_prefix(address, &reserved_v4[i]))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_public_v6(const guint8 *address)
{
    for (gsize i = 0; i < G_N_ELEMENTS(wrappers); i++) {
        if (has_prefix(address, &wrappers[i]))
            return is_public_v4(address + wrappers[i].bits / 8);
    }
    return has_prefix(address, &global_unicast) && !has_prefix(address, &teredo);
}

gboolean reach_is_public(const struct sockaddr *address)
{
    if (address->sa_family == AF_INET)
        return is_public_v4((const guint8 *)&((const struct sockaddr_in *)address)->sin_addr);
    return address->sa_family == AF_INET6 &&
           is_public_v6(((const struct sockaddr_in6 *)address)->sin6_addr.s6_addr);
}

gboolean reach_allows(gboolean is_from_public, const struct sockaddr *address)
{
    return !is_from_public || reach_is_public(address);
}
