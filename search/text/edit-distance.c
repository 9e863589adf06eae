#include "search/text/edit-distance.h"

/* A row for each letter of @term. */
const int *edit_distance_to_beginnings(EditTable *table, const gunichar *wanted, int length,
                                       const char *term, int most, guint *hopeless)
{
    for (int i = 0; i <= length; i++)
        table->rows[0][i] = i;
    int count = 0;
    gunichar previous = 0;
    for (const char *at = term; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        const int *above = table->rows[count % 3];
        const int *two_above = table->rows[(count + 2) % 3];
        int *row = table->rows[++count % 3];
        int least = row[0] = count;
        for (int i = 1; i <= length; i++) {
            row[i] = MIN(above[i - 1] + (wanted[i - 1] != c), MIN(above[i], row[i - 1]) + 1);
            if (i > 1 && count > 1 && wanted[i - 1] == previous && wanted[i - 2] == c)
                row[i] = MIN(row[i], two_above[i - 2] + 1);
            least = MIN(least, row[i]);
        }
        if (least > most) {
            *hopeless = g_utf8_next_char(at) - term;
            return NULL;
        }
        previous = c;
    }
    return table->rows[count % 3];
}
