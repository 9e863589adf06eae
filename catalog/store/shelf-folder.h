/* shelf-folder.h: the storage backend that keeps files in a local folder. */
#pragma once
#include "catalog/store/shelf.h"

Shelf *shelf_in_folder(const char *folder);
