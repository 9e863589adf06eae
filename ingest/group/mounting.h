/* mounting.h: unpacking what belongs to a folder's work but cannot be read where it lies: a
 * companion such as NAME_jp2.zip, and a picture, PDF or table that is compressed. */
#pragma once
#include "ingest/delivery/folder.h"

/* Lends empty folders. One is given back once all the drafts that need it are out. */
typedef struct {
    char *(*borrow)(gpointer data, GError **error);
    void (*give_back)(const char *path, gpointer data);
    gpointer data;
} Scratch;

typedef struct {
    Delivery *delivery;
    const Scratch *scratch;
    GPtrArray *borrowed; /* Paths. */
} Mounter;

/* Adds the content of @archives, which are paths, to @files, and puts that of the compressed among
 * @files in their place. An archive that holds a tree of works is left as it is. */
void mounting_expand(const Mounter *mounter, const GPtrArray *archives, GPtrArray *files);
/* Gives back all that it has borrowed. */
void mounting_end(const Mounter *mounter);
