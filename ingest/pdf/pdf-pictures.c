#include "ingest/pdf/pdf-pictures.h"

#include "ingest/pdf/pdf-tool.h"

#include <math.h>
#include <string.h>

/* Ruled lines are often drawn as a stretched picture of a pixel or two. */
#define FEWEST_PIXELS 5

/* The columns of `pdfimages -list`. The object's number takes one or two, so the resolution is
 * counted from the end of the row. */
enum {
    COLUMN_TYPE = 2,
    COLUMN_WIDTH,
    COLUMN_HEIGHT,
    COLUMN_BITS = 7,
    FEWEST_COLUMNS = 15
};
enum {
    ACROSS_FROM_END = 4,
    DOWN_FROM_END = 3
};

/* What @command, with its options, prints for one page. */
static char *run_on_page(const char *command, const char *path, int frame, GError **error)
{
    g_autoptr(GBytes) output = pdf_tool_run(command, path, frame, NULL, error);
    if (output == NULL)
        return NULL;
    gsize length = 0;
    const char *text = g_bytes_get_data(output, &length);
    return g_strndup(length > 0 ? text : "", length);
}

static GPtrArray *split_columns(char *row)
{
    GPtrArray *columns = g_ptr_array_new();
    char *rest = NULL;
    for (char *word = strtok_r(row, " ", &rest); word != NULL; word = strtok_r(NULL, " ", &rest))
        g_ptr_array_add(columns, word);
    return columns;
}

static double read_number(const GPtrArray *columns, guint index)
{
    double number = g_ascii_strtod(columns->pdata[index], NULL);
    return isfinite(number) ? CLAMP(number, 0, G_MAXINT) : 0;
}

/* A mask is listed just after its picture, which is @before. Headings read as all zeros. */
static PdfPicture read_row(char *row, const PdfPicture *before)
{
    g_autoptr(GPtrArray) columns = split_columns(row);
    if (columns->len < FEWEST_COLUMNS)
        return (PdfPicture){0};
    PdfPicture picture = {
        .width = (int)read_number(columns, COLUMN_WIDTH),
        .height = (int)read_number(columns, COLUMN_HEIGHT),
        .across = read_number(columns, columns->len - ACROSS_FROM_END),
        .down = read_number(columns, columns->len - DOWN_FROM_END),
    };
    if (!g_str_has_suffix(columns->pdata[COLUMN_TYPE], "mask"))
        picture.is_bitonal = read_number(columns, COLUMN_BITS) == 1;
    else if (picture.width > before->width || picture.height > before->height)
        picture.is_bitonal = TRUE;
    else
        return (PdfPicture){0}; /* It adds no detail, and its area must not count twice. */
    return picture;
}

GArray *pdf_pictures_list(const char *path, int frame, GError **error)
{
    g_autofree char *listing = run_on_page("pdfimages -list", path, frame, error);
    if (listing == NULL)
        return NULL;
    GArray *pictures = g_array_new(FALSE, FALSE, sizeof(PdfPicture));
    PdfPicture picture = {0};
    char *rest = listing;
    while (rest != NULL) {
        picture = read_row(strsep(&rest, "\n"), &picture);
        if ((gint64)picture.width * picture.height >= FEWEST_PIXELS && picture.across > 0 &&
            picture.down > 0)
            g_array_append_val(pictures, picture);
    }
    return pictures;
}

gboolean pdf_pictures_find_text(const char *path, int frame, gboolean *is_shown, GError **error)
{
    /* It leaves hidden text out unless it is asked for that. -i spares it the pictures. */
    g_autofree char *xml = run_on_page("pdftohtml -xml -i -nodrm -q -stdout", path, frame, error);
    *is_shown = xml != NULL && strstr(xml, "<text ") != NULL;
    return xml != NULL;
}
