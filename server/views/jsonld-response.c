#include "server/views/jsonld-response.h"

/* Version 2 of each API is plain JSON unless JSON-LD is asked for; version 3, the reverse. */
Response *jsonld_response_new(const Request *request, json_t *document, int version,
                              const char *context)
{
    static const char *const plain_first[] = {MEDIA_JSON, "application/ld+json", NULL};
    static const char *const linked_first[] = {"application/ld+json", MEDIA_JSON, NULL};
    if (document == NULL)
        return NULL;
    const char *const *available = version == 2 ? plain_first : linked_first;
    const char *type = available[MAX(request_negotiate(request, "Accept", available), 0)];
    gboolean is_plain = g_str_equal(type, MEDIA_JSON);
    g_autofree char *with_profile = g_strdup_printf("%s;profile=\"%s\"", type, context);

    Response *response =
        response_new_json(is_plain || version == 2 ? type : with_profile, document);
    if (is_plain)
        response_take_header(response, "Link",
                             g_strdup_printf("<%s>;rel=\"http://www.w3.org/ns/json-ld#context\";"
                                             "type=\"application/ld+json\"",
                                             context));
    return response;
}
