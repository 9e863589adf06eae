/* transfer.h: one HTTP request whose answer goes to a file. It follows no redirect, and is not
 * repeated; fetcher.h does both. */
#pragma once
#include <curl/curl.h>
#include <glib.h>

typedef struct {
    /* The request. All of it is borrowed. */
    const char *url;
    const char *path; /* Written only if the answer is a success. */
    guint64 most_bytes;
    gboolean resumes;        /* What is at @path already is the start of the content. */
    gboolean is_from_public; /* As for reach_allows(). */

    /* The outcome. */
    long status;         /* 0 if no answer came. */
    char *failure;       /* Why none came, or not all of it; or NULL. */
    gboolean is_passing; /* That failure may not happen again. */
    gboolean is_public;  /* The host is. */
    char *location;      /* Of a redirect, made absolute. */
    gint64 retry_after;  /* In seconds; 0 if the answer does not say. */
    guint64 bytes;       /* That this request has brought. */
} Transfer;

/* @handle keeps its connections from call to call. */
void transfer_run(CURL *handle, Transfer *transfer);
void transfer_clear(Transfer *transfer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Transfer, transfer_clear)
