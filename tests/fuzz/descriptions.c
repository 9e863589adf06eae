/* The readers of descriptions. */
#include "base/file.h"
#include "base/xml/xml.h"
#include "ingest/embedded/embedded.h"
#include "ingest/embedded/iptc.h"
#include "ingest/embedded/xmp.h"
#include "ingest/identify/format.h"
#include "ingest/metadata/marc-binary.h"
#include "ingest/metadata/metadata-file.h"
#include "ingest/table/contentdm.h"
#include "ingest/table/grid-xlsx.h"
#include "tests/fuzz/targets.h"

#include <unistd.h>

static void read_entries(void (*read)(GBytes *, const char *, GPtrArray *), GBytes *input)
{
    g_autoptr(GPtrArray) entries = entry_array();
    read(input, "/nonexistent/input", entries);
    for (guint i = 0; i < entries->len; i++) {
        const Entry *entry = entries->pdata[i];
        g_assert_true(entry->error != NULL || entry->excerpt != NULL);
        g_assert_true(entry->identifier == NULL || g_utf8_validate(entry->identifier, -1, NULL));
    }
}

void fuzz_records(GBytes *input)
{
    read_entries(metadata_file_read, input);
    g_autoptr(xmlDoc) document = xml_parse(input, "input", NULL);
    g_autoptr(Fields) fields = fields_new();
    metadata_read_node(xmlDocGetRootElement(document), fields, "input");
    g_free(metadata_find_identifier(xmlDocGetRootElement(document)));
}

void fuzz_marc(GBytes *input)
{
    g_auto(FileHead) head = file_head_examine(input);
    format_identify(&head, "input");
    read_entries(marc_binary_read, input);
}

void fuzz_contentdm(GBytes *input)
{
    read_entries(contentdm_read, input);
}

void fuzz_xmp(GBytes *input)
{
    g_autoptr(Fields) fields = fields_new();
    xmp_read(input, fields, "input");
}

void fuzz_iptc(GBytes *input)
{
    g_autoptr(Fields) fields = fields_new();
    iptc_read(input, fields, "input");
}

static int write_unnamed(GBytes *input)
{
    int fd = file_open_unnamed(g_get_tmp_dir());
    g_assert_true(file_write_all(fd, g_bytes_get_data(input, NULL), g_bytes_get_size(input)));
    return fd;
}

void fuzz_embedded(GBytes *input)
{
    int fd = write_unnamed(input);
    g_autofree char *path = file_path_of_descriptor(fd);
    g_autoptr(Fields) fields = fields_new();
    embedded_read(path, fields);
    close(fd);
}

void fuzz_xlsx(GBytes *input)
{
    int fd = write_unnamed(input);
    g_autofree char *path = file_path_of_descriptor(fd);
    g_autoptr(GPtrArray) grid = grid_read_xlsx(path, NULL);
    close(fd);
}
