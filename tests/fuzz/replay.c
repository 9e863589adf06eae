/* Runs the seeds and the finds, each a test, in a build that has no libFuzzer. */
#include "tests/fuzz/targets.h"

static void replay(gconstpointer path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *target = g_path_get_basename(folder);
    g_autofree char *content = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &content, &size, NULL));
    g_setenv("RECTO_FUZZ_TARGET", target, TRUE);
    LLVMFuzzerTestOneInput((const guint8 *)content, size);
}

static void add_folder(const char *folder, const char *test)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(listing);
    for (const char *name = NULL; (name = g_dir_read_name(listing)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *below = g_build_filename(test, name, NULL);
        if (g_file_test(path, G_FILE_TEST_IS_DIR))
            add_folder(path, below);
        else
            g_test_add_data_func_full(below, g_steal_pointer(&path), replay, g_free);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_folder(argv[1], "/fuzz");
    return g_test_run();
}
