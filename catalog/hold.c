#include "catalog/hold.h"

#include <fcntl.h>
#include <unistd.h>

struct Hold {
    int fd;
};

Hold *hold_try(Catalog *catalog, gint64 number)
{
    g_autofree char *path = g_build_filename(store_folder(catalog_store(catalog)), "holds", NULL);
    g_autoptr(Hold) hold = g_new(Hold, 1);
    hold->fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct flock byte = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = number, .l_len = 1};
    return fcntl(hold->fd, F_OFD_SETLK, &byte) == 0 ? g_steal_pointer(&hold) : NULL;
}

void hold_release(Hold *hold)
{
    if (hold->fd >= 0)
        close(hold->fd);
    g_free(hold);
}
