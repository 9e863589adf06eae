#include "server/services/inbox.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/file.h"
#include "base/log.h"
#include "catalog/users/accounts.h"
#include "ingest/delivery/unpack.h"
#include "server/services/depositing.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

/* For how long a file must stay unchanged before it is taken. */
#define QUIET_PERIOD (2 * G_TIME_SPAN_SECOND)
/* An archive that stops short may be a transfer that will go on. */
#define QUIET_PERIOD_IF_CUT_SHORT (10 * G_TIME_SPAN_MINUTE)

struct Inbox {
    char *folder;
    GHashTable *watched; /* By origin, which differs whenever the file does. */
    GHashTable *earlier; /* The same from the round before. */
};

typedef struct {
    gint64 due;
    gboolean is_checked;
} WatchedFile;

static GHashTable *new_watch_table(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
}

Inbox *inbox_new(const char *folder, GError **error)
{
    if (!file_make_folder(folder, error))
        return NULL;
    Inbox *inbox = g_new0(Inbox, 1);
    inbox->folder = g_strdup(folder);
    inbox->watched = new_watch_table();
    return inbox;
}

void inbox_free(Inbox *inbox)
{
    g_hash_table_unref(inbox->watched);
    g_free(inbox->folder);
    g_free(inbox);
}

/* The kernel refuses a read lease while anybody has the file open for writing. It tells only the
 * file's owner and root; for others, the wait for it to stop changing has to do. */
static gboolean is_being_written(int fd)
{
    /* A lease that is broken raises a signal, and this one is ignored. */
    fcntl(fd, F_SETSIG, SIGURG);
    if (fcntl(fd, F_SETLEASE, F_RDLCK) != 0)
        return errno == EAGAIN;
    fcntl(fd, F_SETLEASE, F_UNLCK);
    return FALSE;
}

static WatchedFile *watch_file(Inbox *inbox, const char *origin)
{
    WatchedFile first = {g_get_monotonic_time() + QUIET_PERIOD, FALSE};
    const WatchedFile *known = g_hash_table_lookup(inbox->earlier, origin);
    WatchedFile *watched = g_memdup2(known != NULL ? known : &first, sizeof first);
    g_hash_table_insert(inbox->watched, g_strdup(origin), watched);
    return watched;
}

static gboolean is_ready(WatchedFile *watched, int fd, const char *path)
{
    if (g_get_monotonic_time() < watched->due || is_being_written(fd))
        return FALSE;
    gboolean is_first_look = !watched->is_checked;
    watched->is_checked = TRUE;
    if (!is_first_look || unpack_is_whole(path))
        return TRUE;
    watched->due += QUIET_PERIOD_IF_CUT_SHORT;
    return FALSE;
}

static char *make_origin(const char *path, const struct stat *status)
{
    g_autofree char *all = g_strdup_printf(
        "%s %ju %jd %jd.%ld", file_name(path), (uintmax_t)status->st_ino, (intmax_t)status->st_size,
        (intmax_t)status->st_ctim.tv_sec, status->st_ctim.tv_nsec);
    return g_strdup(digest_text(all).hex);
}

static gboolean take_in(Catalog *catalog, const char *owner, Submission submission, GError **error)
{
    g_autoptr(User) user = NULL;
    if (owner != NULL && (user = accounts_load(catalog, owner, error)) == NULL)
        return FALSE;
    submission.depositor = user != NULL ? user->name : ACCOUNTS_INBOX;
    submission.is_trusted = user == NULL || user->role == ROLE_ADMIN;
    return deposits_accept(catalog, &submission, error) != 0;
}

/* Once, for as long as it lies there. */
static void report_unreadable(Inbox *inbox, const char *path)
{
    int cause = errno;
    WatchedFile *watched = watch_file(inbox, path);
    if (cause != ENOENT && !watched->is_checked)
        log_warning("%s is left in the inbox: %s; let the server's user read it", path,
                    g_strerror(cause));
    watched->is_checked = TRUE;
}

static void consider(Inbox *inbox, Catalog *catalog, const char *path, const char *owner)
{
    /* Through the descriptor from here on, so that no link can take the file's place. */
    int fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    struct stat status;
    if (fd < 0) {
        report_unreadable(inbox, path);
        return;
    }
    g_autoptr(FILE) closer = fdopen(fd, "r");
    if (fstat(fd, &status) != 0 || !S_ISREG(status.st_mode))
        return;
    g_autofree char *opened = file_path_of_descriptor(fd);
    g_autofree char *origin = make_origin(path, &status);
    WatchedFile *watched = watch_file(inbox, origin);
    if (!is_ready(watched, fd, opened))
        return;

    g_autofree char *name = depositing_name(file_name(path));
    g_autoptr(GError) error = NULL;
    take_in(catalog, owner, (Submission){.name = name, .origin = origin, .path = opened}, &error);
    if (error != NULL && !error_is(error, RECTO_ERROR_CONFLICT)) {
        log_warning("%s is left in the inbox: %s", path, error->message);
        watched->due = g_get_monotonic_time() + G_TIME_SPAN_MINUTE;
        return;
    }
    /* Unless a newer one has arrived under its name meanwhile. */
    g_autofree char *present = lstat(path, &status) == 0 ? make_origin(path, &status) : NULL;
    if (g_strcmp0(present, origin) == 0 && unlink(path) != 0)
        watched->due = G_MAXINT64;
}

static void look_in(Inbox *inbox, Catalog *catalog, const char *folder, const char *owner)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing != NULL && (name = g_dir_read_name(listing)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        /* rsync writes to .NAME.XXXXXX, and others to NAME.part, before they rename. */
        if (*name == '.' || g_file_test(path, G_FILE_TEST_IS_SYMLINK))
            continue;
        if (owner == NULL && g_file_test(path, G_FILE_TEST_IS_DIR))
            look_in(inbox, catalog, path, name);
        else if (depositing_has_package_suffix(name))
            consider(inbox, catalog, path, owner);
    }
}

void inbox_collect(Inbox *inbox, Catalog *catalog)
{
    g_autoptr(GHashTable) earlier = inbox->earlier = inbox->watched;
    inbox->watched = new_watch_table();
    look_in(inbox, catalog, inbox->folder, NULL);
    inbox->earlier = NULL;
}
