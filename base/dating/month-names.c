#include "base/dating/month-names.h"

#include "base/dating/date-fold.h"

#include <string.h>

/* One slip turns a shorter name into other words: March into Marsh. */
#define SHORTEST_MISSPELT 7

/* Germanic and Romance languages, Latin, Hungarian, Polish, Czech, Finnish, Turkish, Welsh,
 * Russian (also romanised), Ukrainian and Greek. Croatian is left out: its "listopad" is October,
 * and the Polish and Czech one November. */
static const char *const names[12] = {
    "January, Jan, Jany, Januar, Jänner, Jaenner, Jän, janvier, janv, januari, gennaio, gen, genn, "
    "enero, ene, gener, janeiro, ianuarie, Januarius, Januarii, Januarij, Ianuarius, Ianuarii, "
    "januára, styczeń, stycznia, leden, ledna, tammikuu, tammikuuta, Ocak, Ionawr, январь, января, "
    "янв, ianvar, ianvaria, січень, січня, Ιανουάριος, Ιανουαρίου, Ιαν",

    "February, Feb, Febr, Feby, Februar, Feber, février, fév, févr, februari, febbraio, febb, "
    "febbr, febrero, febrer, fevereiro, februarie, Februarius, Februarii, Februarij, februára, "
    "luty, lutego, únor, února, helmikuu, helmikuuta, Şubat, Chwefror, февраль, февраля, фев, "
    "февр, fevral, fevralia, лютий, лютого, Φεβρουάριος, Φεβρουαρίου, Φεβ",

    "March, Mar, Mch, März, Maerz, Mrz, mars, maart, mrt, marts, marzo, março, març, martie, "
    "Martius, Martii, Martij, Mart, március, marec, marca, marzec, březen, března, maaliskuu, "
    "maaliskuuta, Mawrth, март, марта, мар, marta, березень, березня, Μάρτιος, Μαρτίου, Μαρ",

    "April, Apr, Apl, avril, avr, aprile, abril, abr, aprilie, Aprilis, apríla, kwiecień, "
    "kwietnia, duben, dubna, huhtikuu, huhtikuuta, Ebrill, апрель, апреля, апр, aprel, aprelia, "
    "квітень, квітня, Απρίλιος, Απριλίου, Απρ",

    "May, Mai, mei, maj, maggio, mag, magg, mayo, maio, maig, Maius, Maii, Maij, Maji, május, "
    "maja, květen, května, toukokuu, toukokuuta, Mayıs, май, мая, maia, травень, травня, Μάιος, "
    "Μαΐου",

    "June, Jun, Juni, Juny, juin, giugno, giu, junio, junho, iunie, Junius, Junii, Junij, Iunius, "
    "Iunii, júna, junija, czerwiec, czerwca, červen, června, kesäkuu, kesäkuuta, Haziran, Mehefin, "
    "июнь, июня, iiun, iiunia, червень, червня, Ιούνιος, Ιουνίου, Ιουν",

    "July, Jul, Juli, juillet, juil, juill, luglio, lug, julio, julho, juliol, iulie, Julius, "
    "Julii, Julij, Iulius, Iulii, júla, julija, lipiec, lipca, červenec, července, heinäkuu, "
    "heinäkuuta, Temmuz, Gorffennaf, июль, июля, iiul, iiulia, липень, липня, Ιούλιος, Ιουλίου, "
    "Ιουλ",

    "August, Aug, Augt, août, aoust, augustus, augusti, agosto, ago, agost, augusztus, sierpień, "
    "sierpnia, srpen, srpna, elokuu, elokuuta, Ağustos, Awst, август, августа, авг, avgust, "
    "avgusta, серпень, серпня, Αύγουστος, Αυγούστου, Αυγ",

    "September, Sep, Sept, Septr, Septbr, Septemb, septembre, settembre, set, sett, septiembre, "
    "setiembre, setembre, setembro, septembrie, Septembris, szeptember, szept, septembra, "
    "wrzesień, września, září, syyskuu, syyskuuta, Eylül, Medi, сентябрь, сентября, сен, сент, "
    "sentiabr, sentiabria, вересень, вересня, Σεπτέμβριος, Σεπτεμβρίου, Σεπ, Σεπτ",

    "October, Oct, Octr, Octbr, Octob, Oktober, Okt, Oktbr, octobre, ottobre, ott, octubre, "
    "outubro, out, octombrie, Octobris, októbra, październik, października, říjen, října, lokakuu, "
    "lokakuuta, Ekim, Hydref, октябрь, октября, окт, oktiabr, oktiabria, жовтень, жовтня, "
    "Οκτώβριος, Οκτωβρίου, Οκτ",

    "November, Nov, Novr, Novbr, Novemb, novembre, noviembre, novembro, noiembrie, Novembris, "
    "novembra, listopad, listopada, listopadu, marraskuu, marraskuuta, Kasım, Tachwedd, ноябрь, "
    "ноября, ноя, нояб, noiabr, noiabria, листопад, листопада, Νοέμβριος, Νοεμβρίου, Νοε",

    "December, Dec, Decr, Decbr, Decemb, Dezember, Dez, Dezbr, décembre, desember, dicembre, dic, "
    "diciembre, desembre, dezembro, decembrie, Decembris, decembra, grudzień, grudnia, prosinec, "
    "prosince, joulukuu, joulukuuta, Aralık, Rhagfyr, декабрь, декабря, дек, dekabr, dekabria, "
    "грудень, грудня, Δεκέμβριος, Δεκεμβρίου, Δεκ",
};

const char *month_names_get(int month)
{
    return names[month - 1];
}

/* By a letter that is left out, added, changed, or swapped with the next. */
static gboolean is_misspelt(const char *word, const char *name)
{
    if (strlen(word) < SHORTEST_MISSPELT)
        return FALSE;
    while (*word != '\0' && *word == *name) {
        word++;
        name++;
    }
    if (*word == '\0' || *name == '\0')
        return strlen(word) + strlen(name) <= 1;
    if (word[0] == name[1] && word[1] == name[0] && g_str_equal(word + 2, name + 2))
        return TRUE;
    return g_str_equal(word, name + 1) || g_str_equal(word + 1, name) ||
           g_str_equal(word + 1, name + 1);
}

gboolean month_names_resemble(int month, const char *word)
{
    g_autofree char *folded = date_fold_letters(word);
    g_auto(GStrv) known = g_strsplit(month_names_get(month), ",", -1);
    for (char **each = known; *each != NULL; each++) {
        g_autofree char *name = date_fold_letters(*each);
        if (g_str_has_prefix(name, folded) || is_misspelt(folded, name))
            return TRUE;
    }
    return FALSE;
}
