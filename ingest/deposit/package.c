#include "ingest/deposit/package.h"

#include "base/digest.h"
#include "base/encoding.h"
#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "ingest/delivery/package-fault.h"
#include "ingest/delivery/unpack.h"

void package_free(Package *package)
{
    g_free(package->root);
    g_clear_pointer(&package->sip, sip_free);
    g_hash_table_unref(package->paths);
    g_free(package);
}

/* macOS stores names decomposed, and sip.xml is typed composed. */
static char *compose(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    return g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
}

static GPtrArray *list_folder(const char *folder)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing != NULL && (name = g_dir_read_name(listing)) != NULL;)
        g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    return paths;
}

static void index_files(Package *package, const char *folder)
{
    g_autoptr(GPtrArray) paths = list_folder(folder);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            index_files(package, path);
        else
            g_hash_table_insert(package->paths, compose(path + strlen(package->root) + 1),
                                g_strdup(path));
    }
}

static char *find_root(const char *folder)
{
    g_autoptr(GPtrArray) paths = list_folder(folder);
    for (guint i = paths->len; i-- > 0;) {
        if (source_file_is_litter(file_name(paths->pdata[i])))
            g_ptr_array_remove_index(paths, i);
    }
    gboolean is_wrapped = paths->len == 1 && g_file_test(paths->pdata[0], G_FILE_TEST_IS_DIR) &&
                          !g_str_equal(file_name(paths->pdata[0]), SIP_FOLDER);
    return is_wrapped ? find_root(paths->pdata[0]) : g_strdup(folder);
}

static const char *locate(const Package *package, const char *folder, const char *name)
{
    g_autofree char *relative = g_build_filename(folder, name, NULL);
    g_autofree char *key = compose(relative);
    return g_hash_table_lookup(package->paths, key);
}

const char *package_locate(const Package *package, const SipFile *file)
{
    return locate(package, SIP_FOLDER, file->name);
}

static gboolean is_litter(const char *name)
{
    g_auto(GStrv) segments = g_strsplit(name, "/", -1);
    for (char **segment = segments; *segment != NULL; segment++) {
        if (source_file_is_litter(*segment))
            return TRUE;
    }
    return FALSE;
}

static gboolean check_listing(const Package *package, GError **error)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < package->sip->files->len; i++) {
        const SipFile *file = &g_array_index(package->sip->files, SipFile, i);
        if (package_locate(package, file) == NULL)
            return package_fault_set(error, PACKAGE_MISSING_FILE, file->name);
        g_hash_table_add(listed, (char *)package_locate(package, file));
    }
    GHashTableIter iterator;
    gpointer name = NULL;
    gpointer path = NULL;
    g_hash_table_iter_init(&iterator, package->paths);
    while (g_hash_table_iter_next(&iterator, &name, &path)) {
        if (!g_hash_table_contains(listed, path) && !g_str_equal(name, SIP_FILE) &&
            !is_litter(name))
            return package_fault_set(error, PACKAGE_UNLISTED_FILE, name);
    }
    return TRUE;
}

static gboolean read_sip(Package *package, GError **error)
{
    const char *path = g_hash_table_lookup(package->paths, SIP_FILE);
    g_autofree char *depot = g_build_filename(package->root, SIP_FOLDER, NULL);
    if (path == NULL)
        return !g_file_test(depot, G_FILE_TEST_IS_DIR) ||
               package_fault_set(error, PACKAGE_BAD_SIP, SIP_FILE " must stand beside " SIP_FOLDER);
    g_autoptr(GError) problem = NULL;
    package->sip = sip_read_file(path, &problem);
    return package->sip != NULL ? check_listing(package, error)
                                : package_fault_set(error, PACKAGE_BAD_SIP, problem->message);
}

Package *package_open(const char *path, const char *folder, GError **error)
{
    if (!unpack_package(path, folder, error))
        return NULL;
    g_autoptr(Package) package = g_new0(Package, 1);
    package->root = find_root(folder);
    package->within = package->root + strlen(folder);
    package->paths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    index_files(package, package->root);
    return read_sip(package, error) ? g_steal_pointer(&package) : NULL;
}

static gboolean verify_file(const char *path, const char *name, const char *checksum,
                            GError **error)
{
    if (path == NULL)
        return package_fault_set(error, PACKAGE_MISSING_FILE, name);
    Sha256 sha256;
    Md5 md5;
    gboolean is_md5 = strlen(checksum) == sizeof md5.hex - 1;
    return digest_file(path, &sha256, is_md5 ? &md5 : NULL, error) &&
           (g_ascii_strcasecmp(checksum, is_md5 ? md5.hex : sha256.hex) == 0 ||
            package_fault_set(error, PACKAGE_MISMATCH, name));
}

/* The lines that md5sum and sha256sum write, which are also BagIt's. */
static gboolean verify_list(const Package *package, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(path, error);
    g_autofree char *text = bytes != NULL ? encoding_decode_text(bytes, path, error) : NULL;
    if (text == NULL)
        return FALSE;
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match(pattern_get("(?m)^([0-9a-f]{32}|[0-9a-f]{64})[ \\t]+\\*?(?:\\./)?(.+)$"), text, 0,
                  &match);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *checksum = g_match_info_fetch(match, 1);
        g_autofree char *name = g_strdelimit(g_match_info_fetch(match, 2), "\\", '/');
        const char *listed = locate(package, "", name);
        if (g_strcmp0(listed, path) != 0 && !verify_file(listed, name, checksum, error))
            return FALSE;
    }
    return TRUE;
}

gboolean package_verify(const Package *package, GError **error)
{
    static const char *const lists[] = {"manifest-md5.txt", "manifest-sha256.txt", "MD5SUMS",
                                        "SHA256SUMS"};
    for (guint i = 0; package->sip != NULL && i < package->sip->files->len; i++) {
        const SipFile *file = &g_array_index(package->sip->files, SipFile, i);
        if (!verify_file(package_locate(package, file), file->name, file->checksum, error))
            return FALSE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        const char *path = g_hash_table_lookup(package->paths, lists[i]);
        if (path != NULL && !verify_list(package, path, error))
            return FALSE;
    }
    return TRUE;
}
