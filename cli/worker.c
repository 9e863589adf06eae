/* recto worker: the process that other commands start for their decoding. See
 * base/process/worker.h. */
#include "cli/commands.h"

#include "imaging/convert.h"
#include "imaging/stitch.h"
#include "imaging/visual/photo.h"
#include "ingest/pdf/pdf-glyphs.h"
#include "ingest/pdf/pdf-job.h"

#include <signal.h>

static gboolean run(Invocation *invocation, GError **error)
{
    static const WorkerJob jobs[] = {
        {CONVERT_JOB, convert_job},        {STITCH_JOB, stitch_job},
        {MEASURE_JOB, stitch_measure_job}, {PHOTO_JOB, photo_job},
        {PDF_SURVEY_JOB, pdf_survey_job},  {PDF_IMAGE_JOB, pdf_image_job},
        {PDF_GLYPHS_JOB, pdf_glyphs_job},
    };
    /* A server blocks these to wait for them, and its children would inherit that. */
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    worker_serve(jobs, G_N_ELEMENTS(jobs));
    return TRUE;
}

const Command worker_command = {.name = "worker", .run = run};
