/* one-work.h: several files of records in a folder that all describe its one work. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/entry.h"

/* Transcription programs write a TEI file for each scan, all with the same header. Such files
 * become the OCR of their pages, and at most the first stays among @entries. Returns whether. */
gboolean one_work_release_page_texts(const Folder *folder, GPtrArray *entries);

/* If @entries are one record in several formats, as mods.xml and dc.xml beside a book's scans,
 * leaves the richest, filled from the others. Those are returned; there may be none. */
GPtrArray *one_work_merge_formats(const Folder *folder, GPtrArray *entries);
