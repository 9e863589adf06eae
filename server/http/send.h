/* send.h: putting an answer on its connection: the headers that all share, 304 and ranges. */
#pragma once
#include "server/http/response.h"

/* What was really sent, for the log. */
typedef struct {
    guint status; /* 0 if the connection has to be closed instead. */
    guint64 length;
} Sent;

Sent send_response(const Request *request, Response *response);
