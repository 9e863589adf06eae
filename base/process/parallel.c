#include "base/process/parallel.h"

typedef struct {
    guint count;
    void (*work)(guint index, gpointer data);
    gpointer data;
    int next;
} Loop;

static gpointer take_turns(gpointer data)
{
    Loop *loop = data;
    for (guint index = 0; (index = g_atomic_int_add(&loop->next, 1)) < loop->count;)
        loop->work(index, loop->data);
    return NULL;
}

void parallel_for(guint count, void (*work)(guint index, gpointer data), gpointer data)
{
    Loop loop = {count, work, data, 0};
    g_autoptr(GPtrArray) helpers = g_ptr_array_new();
    for (guint i = 1; i < MIN(count, g_get_num_processors()); i++)
        g_ptr_array_add(helpers, g_thread_new("parallel", take_turns, &loop));
    take_turns(&loop);
    for (guint i = 0; i < helpers->len; i++)
        g_thread_join(helpers->pdata[i]);
}
