#include "ingest/plan/draft.h"

static void free_area(gpointer data)
{
    Area *area = data;
    g_free(area->begin);
    g_free(area->end);
    record_unref(area->found);
    g_free(area);
}

static void free_sheet(gpointer data)
{
    Sheet *sheet = data;
    g_clear_pointer(&sheet->image, source_file_unref);
    g_ptr_array_unref(sheet->texts);
    g_clear_pointer(&sheet->ocr, ocr_page_free);
    g_free(sheet->name);
    g_free(sheet->label);
    g_ptr_array_unref(sheet->areas);
    g_clear_pointer(&sheet->page, page_free);
    g_clear_pointer(&sheet->kept_text, stored_file_free);
    g_clear_error(&sheet->error);
    g_free(sheet);
}

static void free_attachment(gpointer data)
{
    Attachment *attachment = data;
    g_free(attachment->path);
    g_bytes_unref(attachment->bytes);
    g_free(attachment);
}

GPtrArray *sheet_array(void)
{
    return g_ptr_array_new_with_free_func(free_sheet);
}

Draft *draft_new(Kind kind, const char *source)
{
    Draft *draft = g_new0(Draft, 1);
    draft->item = item_new(kind);
    draft->item->source = g_strdup(source);
    draft->sheets = sheet_array();
    draft->attachments = g_ptr_array_new_with_free_func(free_attachment);
    draft->missing_images = g_ptr_array_new_with_free_func(g_free);
    return draft;
}

void draft_free(Draft *draft)
{
    item_free(draft->item);
    g_free(draft->id.prefix);
    g_free(draft->id.key);
    g_free(draft->parent.prefix);
    g_free(draft->parent.key);
    g_ptr_array_unref(draft->sheets);
    g_ptr_array_unref(draft->attachments);
    g_ptr_array_unref(draft->missing_images);
    g_clear_error(&draft->error);
    g_free(draft);
}

Sheet *draft_add_sheet(Draft *draft)
{
    Sheet *sheet = g_new0(Sheet, 1);
    sheet->texts = source_file_array();
    sheet->areas = g_ptr_array_new_with_free_func(free_area);
    g_ptr_array_add(draft->sheets, sheet);
    return sheet;
}

Area *sheet_add_area(Sheet *sheet, Record *part, guint order)
{
    Area *area = g_new0(Area, 1);
    area->part = part;
    area->order = order;
    area->found = record_new(NULL, KIND_ARTICLE);
    g_ptr_array_add(sheet->areas, area);
    return area;
}

void draft_attach(Draft *draft, const char *representation, const char *media_type,
                  const char *path, GBytes *bytes)
{
    Attachment *attachment = g_new(Attachment, 1);
    *attachment = (Attachment){representation, media_type, g_strdup(path),
                               bytes != NULL ? g_bytes_ref(bytes) : NULL};
    g_ptr_array_add(draft->attachments, attachment);
}

void draft_fail(Draft *draft, GError *error)
{
    if (draft->error == NULL)
        draft->error = error;
    else
        g_error_free(error);
}
