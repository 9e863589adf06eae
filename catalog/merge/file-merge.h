/* file-merge.h: storing an item's files beside those that it has. Private to the catalogue.
 *
 * A representation that the delivery lacks stays as it is. One that it has only some files of gets
 * a version with those, and with the others from the version before. */
#pragma once
#include "catalog/merge/merge.h"

void file_merge_save(const Merge *merge);
