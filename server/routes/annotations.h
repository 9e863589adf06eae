/* annotations.h: the W3C Web Annotation Protocol. */
#pragma once
#include "server/http/response.h"

Response *get_container(Request *request, GError **error);
Response *get_annotation_options(Request *request, GError **error);
Response *post_to_container(Request *request, GError **error);
Response *get_annotation(Request *request, GError **error);
Response *put_annotation(Request *request, GError **error);
Response *delete_annotation(Request *request, GError **error);
