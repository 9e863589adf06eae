#include "server/http/thread-pools.h"

#include "base/limits.h"

#include <sys/resource.h>
#include <unistd.h>

#define LOW_PRIORITY 10

static const struct {
    guint threads_a_core;
    guint most_threads;
    guint longest_queue;
} shapes[LANE_COUNT] = {
    [LANE_DOCUMENT] = {2, 64, LIMIT_QUEUED_REQUESTS},
    [LANE_SEARCH] = {1, 8, LIMIT_QUEUED_REQUESTS},
    [LANE_PICTURE] = {1, 64, LIMIT_QUEUED_REQUESTS},
    /* Each may hold a rendering of maxArea in memory. */
    [LANE_HEAVY] = {1, 8, LIMIT_QUEUED_REQUESTS},
    /* Most of these wait for one and the same conversion. */
    [LANE_CONVERSION] = {4, 64, LIMIT_QUEUED_REQUESTS},
    /* One, since the catalogue makes other writers sleep rather than queue. */
    [LANE_WRITE] = {1, 1, LIMIT_QUEUED_REQUESTS},
    [LANE_PASSWORD] = {1, 4, LIMIT_QUEUED_REQUESTS},
    [LANE_PHOTO] = {1, LIMIT_PHOTOS_AT_ONCE, LIMIT_QUEUED_PHOTOS},
    [LANE_FEDERATION] = {4, 32, LIMIT_QUEUED_REQUESTS},
    [LANE_STORE] = {8, 128, LIMIT_QUEUED_REQUESTS},
    [LANE_HARVEST] = {1, 8, G_MAXUINT},
};

typedef struct {
    Lanes *lanes;
    Lane lane;
    GThreadPool *pool;
} Pool;

struct Lanes {
    Pool pools[LANE_COUNT];
    void (*run)(gpointer task, Lane lane, gpointer data);
    gpointer data;
};

static void run_task(gpointer task, gpointer data)
{
    const Pool *pool = data;
    /* On Linux, this is the thread's own priority, which the processes that it starts inherit. */
    if (pool->lane == LANE_HEAVY || pool->lane == LANE_CONVERSION || pool->lane == LANE_PASSWORD ||
        pool->lane == LANE_PHOTO)
        setpriority(PRIO_PROCESS, gettid(), LOW_PRIORITY);
    pool->lanes->run(task, pool->lane, pool->lanes->data);
}

Lanes *lanes_new(void (*run)(gpointer task, Lane lane, gpointer data), gpointer data)
{
    Lanes *lanes = g_new0(Lanes, 1);
    lanes->run = run;
    lanes->data = data;
    for (Lane lane = LANE_NETWORK + 1; lane < LANE_COUNT; lane++) {
        guint threads =
            MIN(shapes[lane].threads_a_core * g_get_num_processors(), shapes[lane].most_threads);
        Pool *pool = &lanes->pools[lane];
        /* Exclusive threads last, as raptor's worlds and the catalogue's connections need. */
        *pool = (Pool){lanes, lane, g_thread_pool_new(run_task, pool, (int)threads, TRUE, NULL)};
    }
    return lanes;
}

gboolean lanes_push(Lanes *lanes, Lane lane, gpointer task)
{
    GThreadPool *pool = lanes->pools[lane].pool;
    return g_thread_pool_unprocessed(pool) < shapes[lane].longest_queue &&
           g_thread_pool_push(pool, task, NULL);
}

void lanes_free(Lanes *lanes)
{
    for (Lane lane = LANE_NETWORK + 1; lane < LANE_COUNT; lane++)
        g_thread_pool_free(lanes->pools[lane].pool, FALSE, TRUE);
    g_free(lanes);
}
