/* s3-backend.h: the storage backend that keeps files in an S3 bucket, behind a local cache. */
#pragma once
#include "catalog/db/location.h"
#include "catalog/store/backend.h"

StorageBackend *s3_backend_new(const Location *location, GError **error);
