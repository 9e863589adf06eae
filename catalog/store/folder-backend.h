/* folder-backend.h: the storage backend that keeps files in a local folder. */
#pragma once
#include "catalog/store/backend.h"

StorageBackend *folder_backend_new(const char *folder);
