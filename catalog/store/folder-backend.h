/* folder-backend.h: the storage backend that keeps files in a local folder. */
#pragma once
#include "catalog/store/backend.h"

Shelf *shelf_in_folder(const char *folder);
