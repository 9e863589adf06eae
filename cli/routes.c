#include "cli/commands.h"

#include "server/routes/routes.h"

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 0, 0, error))
        return FALSE;
    for (const Route *route = all_routes; route->method != NULL; route++)
        command_print_line("%s %s %s", route->method, route->pattern, role_name(route->role));
    return TRUE;
}

const Command routes_command = {
    .name = "routes",
    .parameters = "",
    .summary = "List the server's routes, with the role that each needs",
    .example = "recto routes",
    .run = run,
};
