/* import-report.h: what the person importing sees: results, progress and a summary. */
#pragma once
#include "ingest/import.h"

typedef struct ImportReport ImportReport;

/* Sets the callbacks of @options. */
ImportReport *import_report_attach(ImportOptions *options, gboolean as_json, gboolean is_verbose);
/* Prints the summary. FALSE if any item failed, or a strict import had a warning. */
gboolean import_report_finish(ImportReport *report);
void import_report_free(ImportReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ImportReport, import_report_free)
