/* Signing in, signing out and registering. */
#include "server/routes/routes.h"

#include "base/error.h"
#include "server/http/credentials.h"
#include "server/web/page.h"

#define SESSION_SECONDS ((gint64)30 * 24 * 60 * 60)

static gboolean is_registration(const Request *request)
{
    return g_str_equal(request_param(request, "form"), "register");
}

static gboolean check_offered(const Request *request, GError **error)
{
    return !is_registration(request) || request->app->settings->registration != NULL ||
           error_set(error, RECTO_ERROR_FORBIDDEN, "accounts here are made by the library's staff");
}

/* @problem may be NULL. */
static Response *render_form(const Request *request, const GError *problem)
{
    json_t *values =
        json_pack("{ss sb ss? ss?}", "title", is_registration(request) ? "Register" : "Sign in",
                  "is_registration", is_registration(request), "name",
                  request_query(request, "name"), "next", request_query(request, "next"));
    return page_render_form(request, "sign-in", values, problem);
}

Response *get_sign_in_page(Request *request, GError **error)
{
    return check_offered(request, error) ? render_form(request, NULL) : NULL;
}

static User *admit(const Request *request, GError **error)
{
    App *app = request->app;
    g_autofree char *name = g_strstrip(g_strdup(page_field(request, "name")));
    const char *password = page_field(request, "password");
    ClientAddress client = request_client(request);
    if (!is_registration(request))
        return doorkeeper_check(app->doorkeeper, app->catalog, name, password, client.text, error);
    Role role = ROLE_READER;
    g_autofree char *wanted = g_ascii_strdown(app->settings->registration, -1);
    if (!role_from_name(wanted, &role, error) ||
        !doorkeeper_admit_newcomer(app->doorkeeper, client.text, error) ||
        !accounts_add(app->catalog, name, role, password, error))
        return NULL;
    return accounts_load(app->catalog, name, error);
}

Response *post_sign_in(Request *request, GError **error)
{
    if (!check_offered(request, error))
        return NULL;
    g_autoptr(GError) problem = NULL;
    g_autoptr(User) user = admit(request, &problem);
    if (user == NULL && error_is(problem, RECTO_ERROR_FAILED)) {
        g_propagate_error(error, g_steal_pointer(&problem));
        return NULL;
    }
    if (user == NULL)
        return render_form(request, problem);
    g_autofree char *token =
        accounts_issue_token(request->app->catalog, user, SESSION_SECONDS, error);
    if (token == NULL)
        return NULL;
    Response *response = page_go_next(request, "/");
    credentials_set_session(request, response, token, SESSION_SECONDS);
    return response;
}

Response *post_sign_out(Request *request, GError **error)
{
    const char *session = credentials_session(request);
    if (request->user != NULL && session != NULL &&
        !accounts_revoke(request->app->catalog, request->user, session, error))
        return NULL;
    Response *response = page_go_next(request, "/");
    credentials_set_session(request, response, "", 0);
    return response;
}
