/* Tells ThreadSanitizer of the order that GLib makes between threads, which it cannot see, since
 * GLib uses futexes and is not built with it. The linker sends our calls here: see meson.build. */
#include <glib.h>
#include <sanitizer/tsan_interface.h>

#define WRAP(type, name, parameters)                                                               \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters;                                                                 \
    type __wrap_##name parameters

WRAP(void, g_mutex_lock, (GMutex * mutex))
{
    __real_g_mutex_lock(mutex);
    __tsan_acquire(mutex);
}

WRAP(void, g_mutex_unlock, (GMutex * mutex))
{
    __tsan_release(mutex);
    __real_g_mutex_unlock(mutex);
}

WRAP(gboolean, g_cond_wait_until, (GCond * condition, GMutex *mutex, gint64 time))
{
    __tsan_release(mutex);
    gboolean is_signalled = __real_g_cond_wait_until(condition, mutex, time);
    __tsan_acquire(mutex);
    return is_signalled;
}

WRAP(void, g_cond_wait, (GCond * condition, GMutex *mutex))
{
    __tsan_release(mutex);
    __real_g_cond_wait(condition, mutex);
    __tsan_acquire(mutex);
}

WRAP(void, g_async_queue_push, (GAsyncQueue * queue, gpointer item))
{
    __tsan_release(queue);
    __real_g_async_queue_push(queue, item);
}

WRAP(gpointer, g_async_queue_try_pop, (GAsyncQueue * queue))
{
    gpointer item = __real_g_async_queue_try_pop(queue);
    __tsan_acquire(queue);
    return item;
}

WRAP(void, g_once_init_leave, (volatile void *place, gsize value))
{
    __tsan_release((void *)place);
    __real_g_once_init_leave(place, value);
}

WRAP(gboolean, g_once_init_enter, (volatile void *place))
{
    gboolean is_first = __real_g_once_init_enter(place);
    __tsan_acquire((void *)place);
    return is_first;
}

static _Thread_local GDestroyNotify clear_box;

static void acquire_and_clear(gpointer box)
{
    GDestroyNotify clear = clear_box;
    __tsan_acquire(box);
    clear(box);
}

WRAP(void, g_atomic_rc_box_release_full, (gpointer box, GDestroyNotify clear))
{
    __tsan_release(box);
    clear_box = clear;
    __real_g_atomic_rc_box_release_full(box, acquire_and_clear);
}

typedef struct {
    GFunc work;
    gpointer data;
} Work;

static char pools_done;

static void run_task(gpointer task, gpointer data)
{
    __tsan_acquire(task);
    ((Work *)data)->work(task, ((Work *)data)->data);
    __tsan_release(&pools_done);
}

WRAP(GThreadPool *, g_thread_pool_new,
     (GFunc work, gpointer data, gint threads, gboolean is_exclusive, GError **error))
{
    Work wrapped = {work, data};
    return __real_g_thread_pool_new(run_task, g_memdup2(&wrapped, sizeof wrapped), threads,
                                    is_exclusive, error);
}

WRAP(gboolean, g_thread_pool_push, (GThreadPool * pool, gpointer task, GError **error))
{
    __tsan_release(task);
    return __real_g_thread_pool_push(pool, task, error);
}

WRAP(void, g_thread_pool_free, (GThreadPool * pool, gboolean at_once, gboolean waits))
{
    __real_g_thread_pool_free(pool, at_once, waits);
    __tsan_acquire(&pools_done);
}
