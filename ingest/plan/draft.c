#include "ingest/plan/draft.h"

#include "base/log.h"

static void free_area(gpointer data)
{
    Area *area = data;
    g_free(area->begin);
    g_free(area->end);
    record_unref(area->found);
    g_free(area);
}

MissingFile *missing_file_new(char *name, char *where)
{
    MissingFile *missing = g_new(MissingFile, 1);
    *missing = (MissingFile){name, where, NULL};
    return missing;
}

static void free_missing_file(gpointer data)
{
    MissingFile *missing = data;
    g_free(missing->name);
    g_free(missing->where);
    g_free(missing->cause);
    g_free(missing);
}

static void free_page_plan(gpointer data)
{
    PagePlan *plan = data;
    g_clear_pointer(&plan->image, source_file_unref);
    g_ptr_array_unref(plan->texts);
    g_clear_pointer(&plan->ocr, ocr_page_free);
    g_ptr_array_unref(plan->image_urls);
    g_ptr_array_unref(plan->text_urls);
    g_free(plan->name);
    g_free(plan->label);
    g_free(plan->stored_image);
    g_ptr_array_unref(plan->areas);
    g_clear_pointer(&plan->missing_text, free_missing_file);
    g_clear_pointer(&plan->borrowed_text, stored_file_free);
    g_clear_pointer(&plan->page, page_free);
    g_clear_pointer(&plan->kept_text, stored_file_free);
    g_ptr_array_unref(plan->warnings);
    g_clear_error(&plan->error);
    g_free(plan);
}

static void free_attachment(gpointer data)
{
    Attachment *attachment = data;
    g_free(attachment->path);
    g_bytes_unref(attachment->bytes);
    g_free(attachment);
}

const char *page_plan_name(const PagePlan *plan)
{
    const SourceFile *file = plan->texts->len > 0 ? plan->texts->pdata[0] : plan->image;
    return plan->name == NULL && file != NULL ? file->stem : plan->name;
}

gboolean draft_has_urls(const Draft *draft)
{
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->image_urls->len > 0 || plan->text_urls->len > 0)
            return TRUE;
    }
    return FALSE;
}

GPtrArray *page_plan_array(void)
{
    return g_ptr_array_new_with_free_func(free_page_plan);
}

Draft *draft_new(Kind kind, const char *source)
{
    Draft *draft = g_new0(Draft, 1);
    draft->item = item_new(kind);
    draft->item->source = g_strdup(source);
    draft->page_plans = page_plan_array();
    draft->attachments = g_ptr_array_new_with_free_func(free_attachment);
    draft->missing_images = g_ptr_array_new_with_free_func(free_missing_file);
    draft->warnings = g_ptr_array_new_with_free_func(g_free);
    return draft;
}

void draft_free(Draft *draft)
{
    item_free(draft->item);
    g_free(draft->id.prefix);
    g_free(draft->id.key);
    g_free(draft->former_id.prefix);
    g_free(draft->former_id.key);
    g_free(draft->parent.prefix);
    g_free(draft->parent.key);
    g_ptr_array_unref(draft->page_plans);
    g_ptr_array_unref(draft->attachments);
    g_ptr_array_unref(draft->missing_images);
    g_free(draft->folder);
    g_ptr_array_unref(draft->warnings);
    g_clear_error(&draft->error);
    g_free(draft);
}

PagePlan *draft_add_page_plan(Draft *draft)
{
    PagePlan *plan = g_new0(PagePlan, 1);
    plan->texts = source_file_array();
    plan->image_urls = g_ptr_array_new_with_free_func(g_free);
    plan->text_urls = g_ptr_array_new_with_free_func(g_free);
    plan->areas = g_ptr_array_new_with_free_func(free_area);
    plan->warnings = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(draft->page_plans, plan);
    return plan;
}

Area *page_plan_add_area(PagePlan *plan, Record *part, guint order)
{
    Area *area = g_new0(Area, 1);
    area->part = part;
    area->order = order;
    area->found = record_new(NULL, KIND_ARTICLE);
    g_ptr_array_add(plan->areas, area);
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

void draft_warn(Draft *draft, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_ptr_array_add(draft->warnings, log_printable(message));
}

void draft_add_warnings(Draft *draft, const GPtrArray *warnings)
{
    for (guint i = 0; warnings != NULL && i < warnings->len; i++)
        g_ptr_array_add(draft->warnings, g_strdup(warnings->pdata[i]));
}

void draft_fail(Draft *draft, GError *error)
{
    if (draft->error == NULL)
        draft->error = error;
    else
        g_error_free(error);
}
