/* survey.h: a look over the whole delivery, before any item is planned, for OCR that lies apart
 * from its images. */
#pragma once
#include "ingest/delivery/layout.h"

typedef struct Survey Survey;

/* Nothing at or below @excluded, which may be NULL, is looked at. */
Survey *survey_new(const Delivery *delivery, const char *excluded);
void survey_free(Survey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Survey, survey_free)

/* Takes from @layout the OCR whose images are in other folders, and adds that of its own images. */
void survey_regroup(const Survey *survey, Layout *layout);
/* For a folder of only OCR or only images: the public path of the one nearby that has only the
 * other, though nothing links the two; or NULL. Borrowed. */
const char *survey_get_counterpart(const Survey *survey, const char *folder);
