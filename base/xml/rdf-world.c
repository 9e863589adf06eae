#include "base/xml/rdf-world.h"

typedef struct {
    raptor_world *world;
    char *error;
} ThreadWorld;

static GMutex opening;
static GSList *every_world; /* Keeps them reachable after their threads end. */
static _Thread_local ThreadWorld *own;

static void on_log(void *data, raptor_log_message *message)
{
    ThreadWorld *state = data;
    if (message->level >= RAPTOR_LOG_LEVEL_ERROR && state->error == NULL)
        state->error = g_strdup(message->text);
}

raptor_world *rdf_world_get(void)
{
    if (own != NULL)
        return own->world;

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&opening);
    own = g_new0(ThreadWorld, 1);
    own->world = raptor_new_world();
    raptor_world_set_flag(own->world, RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, TRUE);
    raptor_world_set_log_handler(own->world, own, on_log);
    raptor_world_open(own->world);
    every_world = g_slist_prepend(every_world, own);
    return own->world;
}

char *rdf_world_take_error(void)
{
    return own != NULL ? g_steal_pointer(&own->error) : NULL;
}
