/* reach.h: which addresses a document may send recto to. One from a public host must not reach
 * this machine, its network, or a cloud's metadata service. */
#pragma once
#include <glib.h>
#include <sys/socket.h>

/* FALSE for a loopback, private, link-local or otherwise reserved address, also where IPv6 only
 * wraps an IPv4 one, and for any other family. */
gboolean reach_is_public(const struct sockaddr *address);

/* Whether a link to @address may be followed. @is_from_public says where the link comes from: a
 * public host, or else the operator, a local file or a private host. */
gboolean reach_allows(gboolean is_from_public, const struct sockaddr *address);
