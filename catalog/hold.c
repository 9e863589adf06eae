#include "catalog/hold.h"
#include "base/error.h"

#include <fcntl.h>
#include <unistd.h>

struct Hold {
    int fd;
};

static Hold *take(Catalog *catalog, gint64 number, int command, GError **error)
{
    g_autofree char *path = g_build_filename(store_folder(catalog_store(catalog)), "holds", NULL);
    g_autoptr(Hold) hold = g_new(Hold, 1);
    hold->fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct flock byte = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = number, .l_len = 1};
    if (hold->fd >= 0 && fcntl(hold->fd, command, &byte) == 0)
        return g_steal_pointer(&hold);
    error_from_errno(error, "lock", path);
    return NULL;
}

Hold *hold_try(Catalog *catalog, gint64 number)
{
    return take(catalog, number, F_OFD_SETLK, NULL);
}

Hold *hold_wait(Catalog *catalog, gint64 number, GError **error)
{
    return take(catalog, number, F_OFD_SETLKW, error);
}

void hold_release(Hold *hold)
{
    if (hold->fd >= 0)
        close(hold->fd);
    g_free(hold);
}
