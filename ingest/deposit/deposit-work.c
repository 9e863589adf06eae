#include "ingest/deposit/deposit-work.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "catalog/records/files.h"
#include "catalog/records/transaction.h"
#include "ingest/delivery/package-fault.h"

static gboolean go_through_stages(Catalog *catalog, Deposit *deposit, const char *folder,
                                  const ArchivingOptions *options, GError **error)
{
    deposits_note_stage(catalog, deposit, "VALIDATION");
    g_autofree char *path = store_fetch(catalog_store(catalog), deposit->package, error);
    g_autoptr(Package) package =
        path != NULL && file_make_folder(folder, error) ? package_open(path, folder, error) : NULL;
    if (package == NULL)
        return FALSE;
    deposits_note_stage(catalog, deposit, "CHECKSUM");
    if (!package_verify(package, error))
        return FALSE;
    deposits_note_stage(catalog, deposit, options->ocr_languages != NULL ? "OCR" : "IMPORT");
    return archiving_run(catalog, deposit, package, options, error);
}

static gboolean attempt(Catalog *catalog, Deposit *deposit, const ArchivingOptions *options,
                        GError **error)
{
    if (deposit->attempts > LIMIT_DEPOSIT_ATTEMPTS)
        return error_set(error, RECTO_ERROR_FAILED, "every attempt was cut off");
    if (!store_begin_adding(catalog_store(catalog), error))
        return FALSE;
    g_autofree char *folder = store_scratch_path(catalog_store(catalog));
    log_alias_path(folder, deposit->name);
    g_autoptr(GError) problem = NULL;
    gboolean is_archived = go_through_stages(catalog, deposit, folder, options, &problem);
    if (error_is(problem, RECTO_ERROR_INVALID))
        package_fault_set(error, PACKAGE_NOT_IMPORTED, problem->message);
    else if (problem != NULL)
        g_propagate_error(error, g_steal_pointer(&problem));
    log_forget_alias(folder);
    file_remove_tree(folder);
    return is_archived;
}

static gboolean give_up(Catalog *catalog, const Deposit *deposit, const GError *cause,
                        GError **error)
{
    gboolean is_rejected = cause->domain == PACKAGE_ERROR;
    Deposit ended = *deposit;
    ended.status = is_rejected ? DEPOSIT_REJECTED : DEPOSIT_ERROR;
    ended.fault = is_rejected ? cause->code : PACKAGE_SERVER_FAILURE;
    ended.subject = is_rejected ? cause->message : NULL;
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    return transaction != NULL && deposits_finish(transaction, &ended, error) &&
           transaction_commit(transaction, error);
}

static gboolean work_on(Catalog *catalog, Deposit *deposit, const ArchivingOptions *options,
                        GError **error)
{
    g_autoptr(GError) problem = NULL;
    if (attempt(catalog, deposit, options, &problem))
        return TRUE;
    if (problem->domain != PACKAGE_ERROR)
        log_error("the deposit %s: %s", deposit->name, problem->message);
    /* However long a store is away, the package is not to blame. */
    gboolean counts = !error_is(problem, RECTO_ERROR_BUSY);
    if (problem->domain == PACKAGE_ERROR || (counts && deposit->attempts >= LIMIT_DEPOSIT_ATTEMPTS))
        return give_up(catalog, deposit, problem, error) && files_collect_garbage(catalog, error);
    /* A full disk may pass too. */
    deposits_postpone(catalog, deposit, 1 << (2 * deposit->attempts), counts);
    return TRUE;
}

gboolean deposit_work_through(Catalog *catalog, const ArchivingOptions *options, GError **error)
{
    for (;;) {
        g_autoptr(GError) problem = NULL;
        g_autoptr(Deposit) deposit = deposits_take(catalog, &problem);
        if (deposit != NULL && work_on(catalog, deposit, options, &problem))
            continue;
        if (problem == NULL)
            return TRUE;
        g_propagate_error(error, g_steal_pointer(&problem));
        return FALSE;
    }
}
