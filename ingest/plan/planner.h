/* planner.h: what the planning of one delivery has to hand. */
#pragma once
#include "base/process/worker.h"
#include "ingest/delivery/delivery.h"
#include "ingest/plan/draft.h"
#include "ingest/plan/relations.h"

typedef struct {
    Delivery *delivery;
    Workers *workers;
    DraftSink sink;
    Relations *relations;
    struct Downloads *downloads; /* NULL if nothing is to be fetched. */
} Planner;
