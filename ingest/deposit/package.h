/* package.h: a deposited package, unpacked and checked. Its faults are of PACKAGE_ERROR. */
#pragma once

#include "ingest/group/sip.h"

typedef struct {
    char *root;         /* Where its content begins: the folder, or the only one in that. */
    const char *within; /* The root, relative to the folder. */
    Sip *sip;           /* NULL for an ordinary delivery. */
    GHashTable *paths;  /* Of its files, by their composed names below the root. */
} Package;

/* Unpacks the archive at @path into the empty @folder, and holds it against its sip.xml. */
Package *package_open(const char *path, const char *folder, GError **error);
/* Against sip.xml, or else against lists such as manifest-md5.txt and SHA256SUMS. */
gboolean package_verify(const Package *package, GError **error);
/* The path of a file that sip.xml lists. Borrowed. */
const char *package_locate(const Package *package, const SipFile *file);
void package_free(Package *package);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Package, package_free)
