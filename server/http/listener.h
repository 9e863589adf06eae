/* listener.h: the listening socket. */
#pragma once
#include <glib.h>

/* Listens at "HOST:PORT", "[IPV6]:PORT" or a bare port on loopback. Returns the socket, or -1.
 * @authority gets the host and the port that were really taken. */
int listener_open(const char *where, char **authority, GError **error);
