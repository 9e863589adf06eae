#include "catalog/store/s3/block-cache.h"

static void write_letters(BlockCache *cache, const char *key, char letter, gsize length)
{
    g_autoptr(GBytes) bytes = g_bytes_new_take(g_strnfill(length, letter), length);
    block_cache_write(cache, key, length, 0, bytes);
}

/* A zero if it is not cached. */
static char letter_at(BlockCache *cache, const char *key, guint64 offset)
{
    char letter = '\0';
    block_cache_read(cache, key, offset, &letter, 1);
    return letter;
}

static void test_a_replaced_object_is_forgotten(void)
{
    BlockCache *cache = block_cache_new(g_get_tmp_dir(), 8 * BLOCK_BYTES);
    write_letters(cache, "replaced", 'a', 2 * BLOCK_BYTES);
    write_letters(cache, "other", 'o', 10);
    g_assert_cmpint(letter_at(cache, "replaced", BLOCK_BYTES), ==, 'a');

    block_cache_forget(cache, "replaced");
    write_letters(cache, "replaced", 'b', 10);
    guint64 size = 0;
    g_assert_true(block_cache_find_size(cache, "replaced", &size));
    g_assert_cmpuint(size, ==, 10);
    g_assert_cmpint(letter_at(cache, "replaced", 0), ==, 'b');
    g_assert_cmpint(letter_at(cache, "replaced", BLOCK_BYTES), ==, '\0');
    g_assert_cmpint(letter_at(cache, "other", 0), ==, 'o');
    block_cache_free(cache);
}

static void test_the_longest_unread_makes_room(void)
{
    BlockCache *cache = block_cache_new(g_get_tmp_dir(), 2 * BLOCK_BYTES);
    write_letters(cache, "first", 'a', 10);
    write_letters(cache, "second", 'b', 10);
    g_assert_cmpint(letter_at(cache, "first", 0), ==, 'a');

    write_letters(cache, "third", 'c', 10);
    g_assert_cmpint(letter_at(cache, "first", 0), ==, 'a');
    g_assert_cmpint(letter_at(cache, "second", 0), ==, '\0');
    g_assert_cmpint(letter_at(cache, "third", 0), ==, 'c');
    block_cache_free(cache);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/block-cache/forgetting", test_a_replaced_object_is_forgotten);
    g_test_add_func("/block-cache/room", test_the_longest_unread_makes_room);
    return g_test_run();
}
