/* pipeline.h: building drafts on every core, and handing them back in the order they came.
 * One thread calls these. */
#pragma once
#include "ingest/page-builder.h"

typedef struct Pipeline Pipeline;

Pipeline *pipeline_new(const PageBuilderTools *tools);
/* Once it is empty. */
void pipeline_free(Pipeline *pipeline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pipeline, pipeline_free)

/* Takes over @draft. */
void pipeline_push(Pipeline *pipeline, Draft *draft);
/* The oldest draft, with its item complete or its error set. NULL if there is none, or it is not
 * done within @microseconds. */
Draft *pipeline_pop(Pipeline *pipeline, gint64 microseconds);

gboolean pipeline_is_empty(const Pipeline *pipeline);
/* Whether it holds enough to keep every core busy; more would only take memory. */
gboolean pipeline_is_full(const Pipeline *pipeline);

typedef struct {
    guint64 pages_done;
    guint64 bytes_done;
    guint64 bytes_pushed;
} PipelineProgress;

PipelineProgress pipeline_progress(Pipeline *pipeline);
