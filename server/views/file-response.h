/* file-response.h: a stored file as a download. */
#pragma once
#include "catalog/records/stored-file.h"
#include "server/http/response.h"

/* @file must come from files_load(). */
Response *file_response_new(const Request *request, StoredFile *file, GError **error);
