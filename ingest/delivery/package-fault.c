#include "ingest/delivery/package-fault.h"

#include "base/log.h"

/* clang-format off */
G_DEFINE_QUARK(recto-package-error, package_error)
/* clang-format on */

/* The subject takes the place of {}. */
static const struct {
    PackageFault fault;
    const char *english, *french;
} messages[] = {
    {PACKAGE_UNREADABLE, "The package is not a whole tar or zip file ({}); pack and send it again",
     "Le paquet n’est pas un fichier tar ou zip complet ({}) ; refaites-le et renvoyez-le"},
    {PACKAGE_ESCAPE, "The entry {} leads out of the package; pack it with relative paths",
     "L’entrée {} sort du paquet ; refaites-le avec des chemins relatifs"},
    {PACKAGE_LINK, "The entry {} is a link or a device; pack the file itself",
     "L’entrée {} est un lien ou un périphérique ; mettez le fichier lui-même dans le paquet"},
    {PACKAGE_TOO_LARGE,
     "The package is past a limit on unpacking ({}); split it, or pack it "
     "without compression",
     "Le paquet dépasse une limite de décompression ({}) ; divisez-le ou ne le compressez pas"},
    {PACKAGE_BAD_SIP, "The description is not valid: {}",
     "La description n’est pas valide ; corrigez sip.xml : {}"},
    {PACKAGE_MISSING_FILE, "The file {} is listed but not in the package; add it, or unlist it",
     "Le fichier {} est déclaré mais absent du paquet ; ajoutez-le ou retirez sa déclaration"},
    {PACKAGE_UNLISTED_FILE, "The file {} is not listed in sip.xml; list it, or leave it out",
     "Le fichier {} n’est pas déclaré dans sip.xml ; déclarez-le ou retirez-le"},
    {PACKAGE_MISMATCH,
     "The file {} does not match its checksum; copy it again, or mend the checksum",
     "Le fichier {} ne correspond pas à son empreinte ; recopiez-le ou corrigez l’empreinte"},
    {PACKAGE_NOT_IMPORTED, "The content could not be imported: {}",
     "Le contenu n’a pas pu être importé : {}"},
    {PACKAGE_FOREIGN_RECORD, "The record {} is not of your depositing; give yours another name",
     "La notice {} ne provient pas de vos dépôts ; donnez un autre nom à la vôtre"},
    {PACKAGE_SERVER_FAILURE,
     "The server could not archive the package, and has kept it; its log "
     "says why",
     "Le serveur n’a pas pu archiver le paquet et l’a conservé ; son journal en donne la cause"},
};

gboolean package_fault_set(GError **error, PackageFault fault, const char *subject)
{
    /* While the scratch folder still goes by the package's name. */
    g_autofree char *printable = log_printable(subject);
    g_set_error_literal(error, PACKAGE_ERROR, fault, printable);
    return FALSE;
}

char *package_fault_explain(PackageFault fault, const char *subject, gboolean in_french)
{
    GString *text = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(messages); i++) {
        if (messages[i].fault == fault)
            g_string_assign(text, in_french ? messages[i].french : messages[i].english);
    }
    g_string_replace(text, "{}", subject != NULL ? subject : "", 1);
    return g_string_free(text, FALSE);
}
