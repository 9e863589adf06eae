/* delivery.h: the folder that an import was pointed at, or an unpacked archive. Nothing outside it
 * is ever read. For the thread that plans the import. */
#pragma once
#include "ingest/identify/source-file.h"

typedef struct {
    char *root;         /* A real path. */
    char *known_as;     /* The same, except for an archive, which goes by its own path. */
    gboolean downloads; /* What its files name by web addresses is fetched. */
    char *base_url;     /* Where its one file was fetched from; NULL if it is on this machine. */
    gboolean is_from_public; /* That is a public host. */
    GHashTable *claims;
    char *indexed; /* The folder whose files `by_stem` holds. */
    GHashTable *by_stem;
    GHashTable *mounts;       /* From a scratch folder to the public path that it stands for. */
    gboolean has_held_drafts; /* These may need the mounts until the walk ends. */
} Delivery;

Delivery *delivery_new(const char *root, const char *known_as);
/* Of one fetched document, which goes by @known_as. It has no root, and no other files. */
Delivery *delivery_new_remote(const char *known_as, const char *base_url, gboolean is_from_public);
void delivery_free(Delivery *delivery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Delivery, delivery_free)

/* Makes the files in @scratch, such as those of an unpacked archive, part of the delivery. They go
 * by @path, which is inside it. */
void delivery_mount(Delivery *delivery, const char *scratch, const char *path);
void delivery_unmount(Delivery *delivery, const char *scratch);

/* Where @path is for a person, and for the catalogue. */
char *delivery_public_path(const Delivery *delivery, const char *path);
/* Whether @path is an ordinary file that, links and all, lies inside. */
gboolean delivery_has_file(const Delivery *delivery, const char *path);

/* Adds the paths in @folder to @files and @folders, in natural order and without litter. What may
 * not be read, such as a link that leads out, goes to @refused. */
gboolean delivery_list(const Delivery *delivery, const char *folder, GPtrArray *files,
                       GPtrArray *folders, GPtrArray *refused, GError **error);
/* The paths, at any depth below @folder, of the files with @stem; or NULL. Borrowed. */
const GPtrArray *delivery_find_stem(Delivery *delivery, const char *folder, const char *stem);

/* A file that one item has claimed does not become part of another. */
typedef enum {
    CLAIM_NONE,
    CLAIM_NAMED,
    CLAIM_USED
} Claim;
void delivery_claim(Delivery *delivery, const char *path, Claim claim);
Claim delivery_get_claim(const Delivery *delivery, const char *path);
/* Once the walk has passed the file, so that memory does not grow with the delivery. */
void delivery_forget_claim(Delivery *delivery, const char *path);
