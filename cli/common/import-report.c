#include "cli/common/import-report.h"

#include "base/log.h"
#include "cli/common/command.h"

#include <unistd.h>

#define UNUSED_EXAMPLES 3

struct ImportReport {
    gboolean as_json, is_verbose, is_dry_run, is_strict;
    gint64 started;
    guint64 items[IMPORT_FAILED + 1]; /* By status. */
    guint64 pages, articles, unused;
    GString *unused_examples;
};

static void add_path(json_t *paths, const char *path)
{
    g_autofree char *printable = log_printable(path);
    if (g_strcmp0(json_string_value(json_array_get(paths, json_array_size(paths) - 1)),
                  printable) != 0)
        json_array_append_new(paths, json_string(printable));
}

static json_t *list_page_plan_files(const PagePlan *plan)
{
    json_t *paths = json_array();
    if (plan->image != NULL)
        add_path(paths, plan->image->path);
    else if (plan->image_urls->len > 0)
        add_path(paths, plan->image_urls->pdata[0]);
    if (plan->text_urls->len > 0)
        add_path(paths, plan->text_urls->pdata[0]);
    else if (plan->texts->len > 0)
        add_path(paths, ((SourceFile *)plan->texts->pdata[0])->path);
    return paths;
}

static json_t *list_files(const Draft *draft)
{
    json_t *paths = json_array();
    for (guint i = 0; i < draft->attachments->len; i++)
        add_path(paths, ((Attachment *)draft->attachments->pdata[i])->path);
    return paths;
}

/* They are counted for the item as a whole, and only if it was there before. */
static Changes changes_of(const ImportResult *result)
{
    const Item *item = result->draft->item;
    gboolean was_there =
        result->status == IMPORT_UPDATED ||
        (result->status == IMPORT_CREATED && item->changes.counts[CHANGE_RESTORED] > 0);
    return was_there && result->record == item->record ? item->changes : (Changes){0};
}

static json_t *list_warnings(const ImportResult *result)
{
    json_t *warnings = json_array();
    for (guint i = 0; i < result->warnings->len; i++) {
        g_autofree char *printable = log_printable(result->warnings->pdata[i]);
        json_array_append_new(warnings, json_string(printable));
    }
    return warnings;
}

static void print_json(const ImportReport *report, const ImportResult *result)
{
    const Draft *draft = result->draft;
    json_t *line = json_pack("{ss ss ss si ss ss*}", "id", result->record->id, "kind",
                             kind_name(result->record->kind), "status",
                             import_status_name(result->status), "pages", result->pages, "source",
                             draft->item->source, "parent", result->record->parent_id);
    if (result->status == IMPORT_FAILED)
        jsonutil_put_taken(line, "error", log_printable(draft->error->message));
    json_object_set_new(line, "warnings", list_warnings(result));
    Changes changes = changes_of(result);
    g_autofree char *described = changes_describe(&changes);
    json_object_set_new(line, "changes", json_string(described));
    json_object_set_new(line, "change_counts", changes_to_json(&changes));
    if (report->is_dry_run && result->record == draft->item->record) {
        jsonutil_put(line, "files", list_files(draft));
        for (guint i = 0; i < draft->page_plans->len; i++)
            jsonutil_append_to(line, "page_files",
                               list_page_plan_files(draft->page_plans->pdata[i]));
    }
    command_print_json(line);
}

static void print_paths(const char *heading, json_t *paths)
{
    g_autoptr(json_t) owned = paths;
    for (gsize i = 0; i < json_array_size(owned); i++)
        command_print_line("    %-10s%s", i == 0 ? heading : "",
                           json_string_value(json_array_get(owned, i)));
}

static void print_plan(const Draft *draft)
{
    print_paths("from", list_files(draft));
    for (guint i = 0; i < draft->page_plans->len; i++) {
        g_autofree char *heading = g_strdup_printf("page %u", i + 1);
        print_paths(heading, list_page_plan_files(draft->page_plans->pdata[i]));
    }
}

static void print_text(const ImportReport *report, const ImportResult *result)
{
    const Item *item = result->draft->item;
    gboolean is_item = result->record == item->record;
    if (result->record->is_part && !is_item)
        return;
    g_autoptr(GString) details = g_string_new(kind_name(result->record->kind));
    if (result->pages > 0)
        g_string_append_printf(details, ", %u page%s", result->pages,
                               command_plural(result->pages));
    if (is_item && item->parts->len > 0)
        g_string_append_printf(details, ", %u article%s", item->parts->len,
                               command_plural(item->parts->len));

    const char *verb = import_status_name(result->status);
    if (report->is_dry_run && result->status != IMPORT_UNCHANGED)
        verb = result->status == IMPORT_CREATED ? "would create" : "would update";
    Changes changes = changes_of(result);
    g_autofree char *described = changes_describe(&changes);
    command_print_line("%-9s  %s (%s)%s%s", verb, result->record->id, details->str,
                       *described != '\0' ? ": " : "", described);
    if (report->is_dry_run && is_item)
        print_plan(result->draft);
}

static void on_result(const ImportResult *result, gpointer data)
{
    ImportReport *report = data;
    const Draft *draft = result->draft;
    if (result->record == draft->item->record) {
        report->items[result->status]++;
        report->pages += result->pages;
        report->articles += result->status != IMPORT_FAILED ? draft->item->parts->len : 0;
    }
    log_status(NULL);
    if (result->status == IMPORT_FAILED)
        log_error("%s", draft->error->message);
    if (report->as_json)
        print_json(report, result);
    else if (result->status != IMPORT_FAILED)
        print_text(report, result);
    fflush(stdout);
}

static void on_unused(const char *path, gpointer data)
{
    ImportReport *report = data;
    g_autofree char *printable = log_printable(path);
    if (report->is_verbose)
        log_note("not used: %s", printable);
    else if (report->unused < UNUSED_EXAMPLES)
        g_string_append_printf(report->unused_examples, "%s%s", report->unused > 0 ? ", " : "",
                               printable);
    report->unused++;
}

static double seconds_so_far(const ImportReport *report)
{
    return (double)(g_get_monotonic_time() - report->started) / G_USEC_PER_SEC;
}

static char *format_duration(double seconds)
{
    if (seconds < 90)
        return g_strdup_printf("%.*f s", seconds < 10, seconds);
    if (seconds < 90 * 60)
        return g_strdup_printf("%.0f min", seconds / 60);
    return g_strdup_printf("%.1f h", seconds / 3600);
}

static void on_progress(const ImportProgress *progress, gpointer data)
{
    double done = progress->fraction_done;
    g_autoptr(GString) status = g_string_new(NULL);
    g_string_printf(status, "Importing: %" G_GUINT64_FORMAT " page%s", progress->pages_done,
                    command_plural(progress->pages_done));
    if (done > 0) {
        g_autofree char *left = format_duration(seconds_so_far(data) * (1 - done) / done);
        g_string_append_printf(status, ", %.0f%%, about %s remaining", 100 * done, left);
    }
    log_status(status->str);
}

ImportReport *import_report_attach(ImportOptions *options, gboolean as_json, gboolean is_verbose)
{
    ImportReport *report = g_new0(ImportReport, 1);
    report->as_json = as_json;
    report->is_verbose = is_verbose;
    report->is_dry_run = options->is_dry_run;
    report->is_strict = options->is_strict;
    report->started = g_get_monotonic_time();
    report->unused_examples = g_string_new(NULL);
    options->on_result = on_result;
    options->on_unused = on_unused;
    options->on_progress = isatty(STDERR_FILENO) ? on_progress : NULL;
    options->data = report;
    return report;
}

static void summarise_unused(const ImportReport *report)
{
    if (report->unused == 0)
        return;
    gboolean has_more = report->unused > UNUSED_EXAMPLES && !report->is_verbose;
    log_note("%" G_GUINT64_FORMAT " unused file%s%s%s%s", report->unused,
             command_plural(report->unused), report->is_verbose ? "" : ": ",
             report->unused_examples->str,
             has_more ? " and others; --verbose names them all." : ".");
}

gboolean import_report_finish(ImportReport *report)
{
    g_autoptr(GString) counts = g_string_new(NULL);
    for (ImportStatus status = 0; status <= IMPORT_FAILED; status++)
        g_string_append_printf(counts, "%s%" G_GUINT64_FORMAT " %s", status > 0 ? ", " : "",
                               report->items[status], import_status_name(status));
    g_autofree char *duration = format_duration(seconds_so_far(report));
    log_note("%s: %s; %" G_GUINT64_FORMAT " page%s and %" G_GUINT64_FORMAT " article%s in %s.",
             report->is_dry_run ? "Dry run, nothing stored. Items that would be" : "Items",
             counts->str, report->pages, command_plural(report->pages), report->articles,
             command_plural(report->articles), duration);
    guint warnings = log_count_warnings();
    if (warnings > 0)
        log_note("%u warning%s, shown above.", warnings, command_plural(warnings));
    summarise_unused(report);
    /* A warning may be about files that became no item. */
    return report->items[IMPORT_FAILED] == 0 && (!report->is_strict || warnings == 0);
}

void import_report_free(ImportReport *report)
{
    g_string_free(report->unused_examples, TRUE);
    g_free(report);
}
